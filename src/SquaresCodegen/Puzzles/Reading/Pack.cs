using SquaresCodegen.UserTables;

namespace SquaresCodegen.Puzzles.Reading;

/// <summary>One puzzle, or one solution, and the way to it.</summary>
/// <param name="Path">Its index or key in each list round it. It is empty where the value is the puzzle.</param>
/// <param name="Whole">Its cells, rows or text.</param>
internal sealed record PackItem(IReadOnlyList<PackKey> Path, Entry Whole)
{
    /// <summary>The same for a puzzle and its solution, however their keys were spelt.</summary>
    public string Address => string.Join(", ", Path.Select(key => Entry.Spell(key.Value)));

    /// <summary>Such as "'Easy'" or "puzzle 3 of 'Easy'".</summary>
    public string NameIn(string pack) => Path switch
    {
        [] => pack,
        [var only] => $"puzzle {only.Spelling} of {pack}",
        _ => $"puzzle ({string.Join(", ", Path.Select(key => key.Spelling))}) of {pack}",
    };
}

/// <summary>An index or a dictionary's key.</summary>
internal readonly record struct PackKey(object? Value, string Spelling);

/// <summary>Finds the puzzles in a value, which is one puzzle or lists of them.</summary>
internal static class Pack
{
    /// <summary>A list in a running program may hold itself.</summary>
    private const int DeepestNesting = 8;

    public static IEnumerable<PackItem> ItemsOf(Entry whole, SquareProperties rules) => ItemsOf(new PackItem([], whole), rules);

    /// <summary>Lists of 16 cells may be the rows of one puzzle, or puzzles of order 4. So may lists of 25, for order 5.</summary>
    public static bool AreRows(IReadOnlyList<Entry> parts, SquareProperties rules)
    {
        IEnumerable<Entry> sample = parts.Take(PuzzleRules.LargestOrder);
        IReadOnlyList<Entry>[] lists = [.. sample.Select(Nesting.CellsOf).OfType<IReadOnlyList<Entry>>()];
        if (lists.Length == 0)
        {
            return false;
        }

        int length = Shapes.UsualLength(lists);
        if (length > PuzzleRules.LargestOrder)
        {
            return false;
        }

        int order = Grid.ExactRoot(length);
        bool couldBePuzzles = PuzzleRules.IsOrder(order) && PuzzleRules.ExplainUnfit(rules, order) is null;
        bool hasLargerValue = lists.SelectMany(cells => cells).Any(cell => CellSymbols.ValueOf(cell) > order);
        return !couldBePuzzles || (IsAboutSquare(parts.Count, length) && hasLargerValue);
    }

    /// <summary>A board that has lost or gained a few rows is still a board, with a fault.</summary>
    public static bool IsAboutSquare(int rows, int width) => 2 * rows > width && 2 * width > rows;

    private static IEnumerable<PackItem> ItemsOf(PackItem item, SquareProperties rules)
    {
        if (item.Path.Count == DeepestNesting)
        {
            return [item];
        }

        IReadOnlyList<Entry> parts = Nesting.PartsOf(item.Whole) ?? [];
        bool isOnePuzzle = parts.Count == 0 || AreRows(parts, rules);
        if (isOnePuzzle)
        {
            return [item];
        }

        // Rows may end in empty lines, but an empty item in a list of puzzles is a missing puzzle.
        IReadOnlyList<Entry> members = item.Whole.Items ?? parts;
        PackItem Inner(Entry member, int index) => new([.. item.Path, KeyAt(index, item.Whole)], member);
        return members.Select(Inner).SelectMany(inner => ItemsOf(inner, rules));
    }

    private static PackKey KeyAt(int index, Entry list) =>
        list.Keys?[index] is { } key ? new(key.Value, key.Spelling) : new(index, Prose.Number(index));
}

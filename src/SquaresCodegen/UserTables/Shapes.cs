using SquaresCodegen.Verification;

namespace SquaresCodegen.UserTables;

/// <summary>What counting alone tells of cells whose rows are not marked.</summary>
internal static class Shapes
{
    /// <summary>Where a flat list need not be square, each row is taken to hold every value. 0 when no order fits.</summary>
    public static int OrderOfFlat(IReadOnlyList<Entry> cells, SquareProperties required)
    {
        if (NeedsMarkedRows(required))
        {
            return 0;
        }

        int values = required.HasFlag(SquareProperties.Paired) ? CountConditions(cells) : CountValues(cells);
        bool makesOrderings = PropertyRules.OfAnyShape.HasFlag(required) && values > 1 && cells.Count % values == 0;
        return makesOrderings ? values : Grid.ExactRoot(cells.Count);
    }

    /// <summary>Rows that hold every value are always PairBalanced, so whoever asks for that means shorter ones.</summary>
    public static bool NeedsMarkedRows(SquareProperties required) =>
        required.HasFlag(SquareProperties.PairBalanced) && (SquareProperties.PairBalanced | SquareProperties.PositionBalanced).HasFlag(required);

    /// <summary>Rare values are taken for typos, and are not counted.</summary>
    public static int CountValues(IEnumerable<Entry> cells) => CountUsual(cells.Select(cell => cell.Value));

    public static int CountDistinct(IEnumerable<Entry> cells) => Tally(cells).Length;

    /// <summary>Whether at most half of the cells are the only one of their value.</summary>
    public static bool Recur(IEnumerable<Entry> cells)
    {
        int[] counts = Tally(cells);
        return 2 * counts.Count(count => count == 1) <= counts.Sum();
    }

    /// <summary>Whether most rows of text hold the same symbols, each once.</summary>
    public static bool AreMostlyOrderings(IReadOnlyList<Entry>[] rows) =>
        2 * CountRearrangements(rows.Where(row => CountDistinct(row) == row.Count)) > rows.Length;

    /// <summary>The most rows of text that hold the same symbols, in whatever order.</summary>
    public static int CountRearrangements(IEnumerable<IReadOnlyList<Entry>> rows) =>
        rows.GroupBy(SortedSymbols).Select(alike => alike.Count()).DefaultIfEmpty().Max();

    public static bool Most<T>(IReadOnlyCollection<T> items, Func<T, bool> holds) => 2 * items.Count(holds) > items.Count;

    /// <summary>The commonest length. In a tie, it is the one that would make a square.</summary>
    public static int UsualLength(IReadOnlyList<Entry>[] rows) => rows
        .GroupBy(row => row.Count)
        .OrderByDescending(alike => (alike.Count(), alike.Key == rows.Length, alike.Key))
        .First().Key;

    /// <summary>A row of a Paired design has each condition once, but not each whole cell.</summary>
    private static int CountConditions(IEnumerable<Entry> cells)
    {
        static object? ConditionOf(Entry cell) => CellLevels.Of(cell)?.First.Value ?? cell.Value;
        return CountUsual(cells.Select(ConditionOf));
    }

    private static int CountUsual(IEnumerable<object?> values)
    {
        int[] counts = [.. values.GroupBy(value => value).Select(alike => alike.Count())];
        int most = counts.Max();
        return counts.Count(count => 2 * count >= most);
    }

    private static string SortedSymbols(IEnumerable<Entry> row) =>
        string.Join("\n", row.Select(symbol => Entry.Spell(symbol.Value)).OrderBy(text => text, StringComparer.Ordinal));

    private static int[] Tally(IEnumerable<Entry> cells) => [.. cells.GroupBy(cell => cell.Value).Select(alike => alike.Count())];
}

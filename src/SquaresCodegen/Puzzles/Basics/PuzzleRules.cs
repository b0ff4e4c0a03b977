using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Puzzles;

/// <summary>The properties that say "each value once in each region", and the orders that can have them.</summary>
internal static class PuzzleRules
{
    public const int SmallestOrder = 4;
    public const int LargestOrder = 25;

    public const SquareProperties Default = RectangularSudoku;
    public const SquareProperties All = Latin | Sudoku | RectangularSudoku | DiagonalLatin | KnutVik;

    public static bool IsOrder(int order) => order is >= SmallestOrder and <= LargestOrder;

    public static bool HaveBoxes(SquareProperties rules) => (rules & (Sudoku | RectangularSudoku)) != None;

    /// <summary>Whether this is the usual 9×9 sudoku. Rows and columns are regions under any rules, so naming Latin adds nothing.</summary>
    public static bool AreClassic(SquareProperties rules, int cells) =>
        cells == 81 && (rules & ~Latin) is Sudoku or RectangularSudoku or (Sudoku | RectangularSudoku);

    /// <summary>Null when the properties are one or more rules.</summary>
    public static string? ExplainNoRule(SquareProperties rules)
    {
        if (rules != None && All.HasFlag(rules))
        {
            return null;
        }

        SquareProperties other = PropertyRules.Split(rules & ~All).FirstOrDefault();
        string fault = other == None ? $"{Prose.Number((int)rules)} names no rules" : $"{other} is no rule of a puzzle";
        return $"{fault}. A rule puts each value once in each region: use {Prose.List(PropertyRules.Split(All), "or")}, or several.";
    }

    /// <summary>The rest of a sentence about a puzzle of this order. Null when some square of the order obeys the rules.</summary>
    public static string? ExplainUnfit(SquareProperties rules, int order)
    {
        if (rules.HasFlag(KnutVik) && (order % 2 == 0 || order % 3 == 0))
        {
            return $"has order {order}, but no square is KnutVik if 2 or 3 divides its order. For the two main diagonals, use DiagonalLatin.";
        }

        if (HaveBoxes(rules) && Grid.BoxOf(order).Height == 1)
        {
            return $"has order {order}, which is prime and so has no boxes. Name rules that need none, such as Latin.";
        }

        return rules.HasFlag(Sudoku) && Grid.ExactRoot(order) == 0
            ? $"has order {order}, but Sudoku has square boxes and so needs order 4, 9, 16 or 25. Use RectangularSudoku."
            : null;
    }

    public static IEnumerable<int> OrdersThatFit(SquareProperties rules) =>
        Enumerable.Range(1, LargestOrder).Where(order => IsOrder(order) && ExplainUnfit(rules, order) is null);

    /// <summary>The rest of a sentence about a puzzle of so many cells. Null when they make a square of some order.</summary>
    public static string? ExplainLength(int cells)
    {
        if (IsOrder(Grid.ExactRoot(cells)))
        {
            return null;
        }

        int rounded = (int)Math.Round(Math.Sqrt(cells));
        int nearest = Math.Max(SmallestOrder, Math.Min(rounded, LargestOrder));
        string limits = IsOrder(rounded) ? "" : $" Orders run from {SmallestOrder} to {LargestOrder}.";
        return $"has {Prose.Count(cells, "cell")}, but order {nearest} takes {nearest * nearest}.{limits}";
    }
}

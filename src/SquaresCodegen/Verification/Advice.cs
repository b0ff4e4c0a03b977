using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Verification;

/// <summary>Causes that lie in the table as a whole, where a witness alone would point the wrong way.</summary>
internal static class Advice
{
    public const string OnPuzzles = "Check a puzzle with [VerifyPuzzle] or Puzzle.Verify, and a file of puzzles with 'squares solve'.";

    private const int LargestBoard = 100;

    private static readonly string[] BlankMarks = ["0", "-1", ".", "_", "-", "?", "*", "", "None", "Empty", "Blank"];

    /// <summary>A sentence for a table that lacks some of the properties that were asked for, or null.</summary>
    public static string? For(Grid grid, Notation notation, SquareProperties asked, SquareProperties missing)
    {
        // Orders of conditions are no board, so a value that is too common in them is no blank.
        bool areOrders = PropertyRules.AskForOrders(asked);
        string? onValues = areOrders ? OnRepeats(grid) : OnBlanks(grid, notation);
        return onValues ?? OnFixedColumn(grid, notation, missing) ?? OnRows(grid, missing);
    }

    public static string RowsThatWouldDo(int rows, int unit)
    {
        long first = Math.Max(1, rows / unit) * unit;
        return $"{first} or {first + unit} rows would do, as would any multiple of {unit}";
    }

    /// <summary>A column with one value all the way down, beside at least two that vary.</summary>
    public static int? FindFixedColumn(Grid grid)
    {
        bool IsFixed(int column) => Enumerable.Range(1, grid.Rows - 1).All(row => grid[row, column] == grid[0, column]);
        int[] columns = [.. Enumerable.Range(0, grid.Order).Where(IsFixed)];
        return columns.Length > 0 && grid.Order - columns.Length >= 2 ? columns[0] : null;
    }

    public static string? OnBlanks(Grid grid, Notation notation)
    {
        if (!grid.IsSquare || grid.Order is < 3 or > LargestBoard)
        {
            return null;
        }

        ILookup<int, int> rowsByValue = Enumerable.Range(0, grid.Cells.Length).ToLookup(at => grid.Cells[at], at => at / grid.Order);
        int rarest = rowsByValue.Min(rows => rows.Count());

        // 0 is also an honest symbol, so a mark must be far too common, or be a value too many that is not spread like the others.
        bool IsBlank(IGrouping<int, int> rows)
        {
            int count = rows.Count();
            bool isUneven = count == rarest || rows.Distinct().Count() < count;
            return count > 1
                && (count >= 2 * grid.Order || (rowsByValue.Count > grid.Order && isUneven))
                && BlankMarks.Contains(notation.Value(rows.Key).Trim('"', '\'', ' '));
        }

        return rowsByValue.FirstOrDefault(IsBlank) is { } blanks
            ? $"It looks unsolved, with {blanks.Count()} blanks written as {notation.Value(blanks.Key)}. {OnPuzzles}"
            : null;
    }

    private static string? OnFixedColumn(Grid grid, Notation notation, SquareProperties missing) =>
        (missing & (Latin | PropertyRules.OfOrders)) != None && FindFixedColumn(grid) is { } column
            ? $"Every row has {notation.ValueAt(grid, 0, column)} in {notation.Column(column)}. "
                + "If that is a fixed step, such as training, leave it out and check the rest."
            : null;

    /// <summary>The witness shows one such row, which could be a typo. Several mean that the rows are something else.</summary>
    private static string? OnRepeats(Grid grid)
    {
        bool RepeatsAValue(int row) => new Alphabet(grid.Row(row), grid.Order).Count < grid.Order;
        return Enumerable.Range(0, grid.Rows).Where(RepeatsAValue).Skip(1).Any()
            ? "More than one row repeats a value, but an order of conditions has none twice."
            : null;
    }

    /// <summary>For the shapes in which positions can be balanced but neighbours cannot, whatever the cells.</summary>
    private static string? OnRows(Grid grid, SquareProperties missing)
    {
        bool isHopeless = grid.Order == 3 ? grid.Rows % 6 == 3 : grid.Order is 5 or 7 && grid.IsSquare;
        string wouldDo = RowsThatWouldDo(grid.Rows, BalanceCheck.RowsOfWilliamsDesign(grid.Order));
        return isHopeless && missing.HasFlag(Balanced) ? $"No {grid.Rows} rows of {grid.Order} values are Balanced: {wouldDo}." : null;
    }
}

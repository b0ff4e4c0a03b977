using SquaresCodegen.Verification;

namespace SquaresCodegen.UserTables;

/// <summary>Sentences for a table that failed and may have been meant another way. Each says what was taken for a cell, or is null.</summary>
internal static class Misreadings
{
    // What a file leaves on its lines when they are split by hand: a Windows line break's first half, and the byte order mark.
    private static readonly char[] Leftovers = ['\r', '\uFEFF'];

    public static string? OfTable(UserTable table) => OfLeftovers(table.Cells) ?? (table.IsFlat ? OfFlatCells(table.Cells) : OfRows(table));

    public static string? OfFlatCells(IReadOnlyList<Entry> cells) => OfObject(cells[0]) ?? OfItemsThatAreRows(cells) ?? OfTuples(cells);

    /// <param name="cell">What stands where a row may have been meant.</param>
    /// <param name="isKeyed">Whether it is a dictionary's value.</param>
    public static string? OfObject(Entry cell, bool isKeyed = false) =>
        cell.ObjectType is { } type ? $"Each {type} was taken for one cell. {SelectRows(type, isKeyed)}" : null;

    /// <summary>One null may be a slip, but several are the blanks of a board.</summary>
    public static string? OfNulls(IEnumerable<Entry> cells, SquareProperties required)
    {
        bool areOrders = PropertyRules.AskForOrders(required);
        return !areOrders && cells.Count(cell => cell.IsNull) > 1 ? Advice.OnPuzzles : null;
    }

    /// <summary>Also for the build, which sees the type of a table that it cannot read.</summary>
    public static string SelectRows(string type, bool isKeyed)
    {
        // Not by way of Values, which may come in the order of hash codes.
        string select = isKeyed ? "rows.OrderBy(row => row.Key).Select(row => row.Value.Cells)" : "rows.Select(row => row.Cells)";
        return $"If each {type} holds a row, pass {select}, where Cells is the member that holds it.";
    }

    private static string? OfRows(UserTable table) =>
        Margins.Find(table.Rows, table.Keys) ?? OfUnequalObjects(table.Cells) ?? OfSquares(table) ?? OfSortedKeys(table.SortedKeys);

    private static string? OfLeftovers(Entry[] cells) =>
        Array.Find(cells, cell => cell.Value is string text && text.Trim(Leftovers) != text) is { } cell
            ? $"All of {cell.Spelling} was taken for one cell, with a character that does not show. Trim it from the line."
            : null;

    private static string? OfItemsThatAreRows(IReadOnlyList<Entry> cells) => SecondReading.OfItems(cells) is { } rows
        ? $"All of {cells[IndexOfLongest(rows)].Spelling} was taken for one cell. If it is a row, write it as a list of its cells."
        : null;

    private static int IndexOfLongest(IReadOnlyList<Entry>[] rows) => Array.IndexOf(rows, rows.OrderByDescending(row => row.Count).First());

    private static string? OfTuples(IReadOnlyList<Entry> cells) =>
        cells[0].Value is TupleValue && !Shapes.Recur(cells) ? $"Each tuple was taken for one cell. {SelectRows("tuple", isKeyed: false)}" : null;

    private static string? OfSortedKeys(IReadOnlyList<Entry>? keys)
    {
        const int MostShown = 12;
        if (keys is null)
        {
            return null;
        }

        string shown = string.Join(", ", keys.Take(MostShown).Select(key => key.Spelling));
        return $"The dictionary keeps no order, so its keys were sorted: {shown}{(keys.Count > MostShown ? " and so on" : "")}.";
    }

    private static string? OfUnequalObjects(Entry[] cells) => cells[0].ObjectType is { } type && !Shapes.Recur(cells)
        ? $"Each {type} was taken for one cell, and few are equal. Override Equals, or select what names each {type}."
        : null;

    private static string? OfSquares(UserTable table) => table.Rows.All(NamesOrSquares.CouldBeSquare)
        ? $"All of {table.Cells[0].Spelling} was taken for one cell. If each list is a square, check each by itself, or write its rows as lists."
        : null;
}

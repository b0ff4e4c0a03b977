namespace SquaresCodegen.UserTables;

/// <summary>Sentences for a table that failed and may have been meant another way. Each says what was taken for a cell, or is null.</summary>
internal static class Misreadings
{
    // What a file leaves on its lines when they are split by hand: a Windows line break's first half, and the byte order mark.
    private static readonly char[] Leftovers = ['\r', '\uFEFF'];

    public static string? OfTable(UserTable table) => OfLeftovers(table.Cells) ?? (table.IsFlat ? OfFlatCells(table.Cells) : OfRows(table));

    public static string? OfFlatCells(IReadOnlyList<Entry> cells) => OfObject(cells[0]) ?? OfItemsThatAreRows(cells);

    /// <param name="cell">What stands where a row may have been meant.</param>
    /// <param name="isKeyed">Whether it is a dictionary's value.</param>
    public static string? OfObject(Entry cell, bool isKeyed = false) =>
        cell.ObjectType is { } type ? $"Each {type} was taken for one cell. {SelectRows(type, isKeyed)}" : null;

    /// <summary>Also for the build, which sees the type of a table that it cannot read.</summary>
    public static string SelectRows(string type, bool isKeyed) =>
        $"If each {type} holds a row, pass {(isKeyed ? "rows.Values" : "rows")}.Select(row => row.Cells), where Cells is the member that holds it.";

    private static string? OfRows(UserTable table) => Margins.Find(table.Rows, table.Keys) ?? OfUnequalObjects(table.Cells) ?? OfSquares(table);

    private static string? OfLeftovers(Entry[] cells) =>
        Array.Find(cells, cell => cell.Value is string text && text.Trim(Leftovers) != text) is { } cell
            ? $"All of {cell.Spelling} was taken for one cell, with a character that does not show. Trim it from the line."
            : null;

    private static string? OfItemsThatAreRows(IReadOnlyList<Entry> cells) => SecondReading.OfItems(cells) is not null
        ? $"All of {cells[0].Spelling} was taken for one cell. If it is a row, write it as a list of its cells."
        : null;

    private static string? OfUnequalObjects(Entry[] cells) => cells[0].ObjectType is { } type && !Shapes.Recur(cells)
        ? $"Each {type} was taken for one cell, and few are equal. Override Equals, or select what names each {type}."
        : null;

    private static string? OfSquares(UserTable table) => table.Rows.All(NamesOrRows.CouldBeSquare)
        ? $"All of {table.Cells[0].Spelling} was taken for one cell. If each list is a square, check each by itself, or write its rows as lists."
        : null;
}

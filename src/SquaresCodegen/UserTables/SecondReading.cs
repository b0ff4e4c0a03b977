namespace SquaresCodegen.UserTables;

/// <summary>Finds the rows that a table's cells could also be. A table that passes must not do so only by being misread.</summary>
internal static class SecondReading
{
    // A plus parts no row, since "pen+sit" is the usual name of a crossed condition. But it may have been meant to.
    private static readonly string[] Separators = [.. TextRows.ListSeparators, "+"];

    /// <summary>Strings that hold a separator, or tuples of one type, each as a row. Null for any other items.</summary>
    public static IReadOnlyList<Entry>[]? OfItems(IReadOnlyList<Entry> items)
    {
        if (items.All(item => item.Value is TupleValue { IsOfOneType: true }))
        {
            return [.. items.Select(item => ((TupleValue)item.Value!).Elements)];
        }

        if (items.All(item => item.Value is string) && TextRows.SeparatorOf(items, Separators) is { } separator)
        {
            return TextRows.Split(items, separator)!;
        }

        return null;
    }

    /// <summary>A column such as "ABC", "BCA", which is what lines with no separator give when they are split at one.</summary>
    public static IReadOnlyList<Entry>[]? OfColumn(IReadOnlyList<Entry> cells)
    {
        if (!cells.All(cell => cell.Value is string { Length: > 1 }))
        {
            return null;
        }

        IReadOnlyList<Entry>[] rows = TextRows.Split(cells, separator: null)!;
        bool areRearrangements = 2 * Shapes.CountRearrangements(rows) > rows.Length;
        return rows.Length > 1 && areRearrangements ? rows : null;
    }
}

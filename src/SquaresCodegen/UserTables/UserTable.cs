namespace SquaresCodegen.UserTables;

/// <summary>A user's cells, in rows of one length.</summary>
/// <param name="Cells">Row by row.</param>
/// <param name="Order">The number of cells in a row, as in <see cref="Grid"/>.</param>
internal sealed record UserTable(Entry[] Cells, int Order)
{
    public TableKeys Keys { get; init; }

    /// <summary>The keys of a dictionary that keeps no order, as we read them.</summary>
    public IReadOnlyList<Entry>? SortedKeys { get; init; }

    /// <summary>Whether the user gave one list, which we cut into rows.</summary>
    public bool IsFlat { get; init; }

    /// <summary>For a table written as a list of squares, each with its key or its index.</summary>
    public (string Key, UserTable Square)[] Squares { get; init; } = [];

    public bool HasOneColumn => Order == 1;

    /// <summary>The first cell of each value.</summary>
    public Entry[] Symbols => [.. Cells.GroupBy(cell => cell.Value).Select(alike => alike.First())];

    public IReadOnlyList<Entry>[] Rows =>
        [.. Enumerable.Range(0, Cells.Length / Order).Select(row => new ArraySegment<Entry>(Cells, row * Order, Order))];

    public Entry this[int row, int column] => Cells[(row * Order) + column];

    /// <param name="rows">At least one, and all of one length.</param>
    public static UserTable Of(IReadOnlyList<Entry>[] rows)
    {
        Entry[] cells = [.. rows.SelectMany(row => row)];
        int cellsPerRow = rows[0].Count;
        return new UserTable(cells, Order: cellsPerRow);
    }
}

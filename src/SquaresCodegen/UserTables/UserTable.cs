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
}

/// <summary>Names rows and columns by their keys where they have some, and else by their numbers.</summary>
internal readonly record struct TableKeys(IReadOnlyList<Entry>? OfRows, IReadOnlyList<Entry>? OfColumns)
{
    public static string Name(IReadOnlyList<Entry>? keys, int index) => keys?.ElementAtOrDefault(index)?.Spelling ?? Prose.Number(index);

    public string Row(int row) => $"row {Name(OfRows, row)}";

    public string Column(int column) => $"column {Name(OfColumns, column)}";

    public string Cell(int row, int column) => $"({Name(OfRows, row)}, {Name(OfColumns, column)})";
}

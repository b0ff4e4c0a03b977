namespace SquaresCodegen.UserTables;

/// <summary>A user's cells, in rows of one length.</summary>
internal sealed record UserTable(Entry[] Cells, int Order)
{
    /// <summary>The keys of a dictionary of rows.</summary>
    public IReadOnlyList<string>? RowKeys { get; init; }

    /// <summary>For a table written as a list of squares, each with its key or its index.</summary>
    public (string Key, UserTable Square)[] Squares { get; init; } = [];

    /// <summary>The first cell of each value.</summary>
    public Entry[] Symbols => [.. Cells.GroupBy(cell => cell.Value).Select(alike => alike.First())];

    public Entry this[int row, int column] => Cells[(row * Order) + column];
}

namespace SquaresCodegen.UserTables;

/// <summary>Names rows and columns by their keys where they have some, and else by their numbers.</summary>
internal readonly record struct TableKeys(IReadOnlyList<Entry>? OfRows, IReadOnlyList<Entry>? OfColumns)
{
    public static string Name(IReadOnlyList<Entry>? keys, int index) => keys?.ElementAtOrDefault(index)?.Spelling ?? Prose.Number(index);

    public string Row(int row) => $"row {Name(OfRows, row)}";

    public string Column(int column) => $"column {Name(OfColumns, column)}";

    public string Cell(int row, int column) => $"({Name(OfRows, row)}, {Name(OfColumns, column)})";
}

namespace SquaresCodegen.Verification;

/// <summary>How witnesses write values and places, so that they are quoted as their owner wrote them.</summary>
/// <param name="Value">Writes a cell.</param>
/// <param name="Sum">Writes a sum, given its number of terms.</param>
internal sealed record Notation(Func<long, string> Value, Func<long, int, string> Sum)
{
    public static Notation Plain { get; } = new(value => Prose.Number(value), (sum, _) => Prose.Number(sum));

    public Func<int, string> Row { get; init; } = row => $"row {row}";

    public Func<int, string> Column { get; init; } = column => $"column {column}";

    public Func<int, int, string> Cell { get; init; } = (row, column) => $"({row}, {column})";

    /// <summary>Names one square of a stack.</summary>
    public Func<int, string> Square { get; init; } = square => $"square {square}";

    /// <summary>Writes the cell at a row and a column, where equal cells may have been typed differently.</summary>
    public Func<int, int, string>? AsWritten { get; init; }

    public string ValueAt(Grid grid, int row, int column) => AsWritten?.Invoke(row, column) ?? Value(grid[row, column]);

    /// <summary>For a part of the table that starts at this row, so that places are still named as in the whole.</summary>
    public Notation From(int top) => this with
    {
        Row = row => Row(top + row),
        Cell = (row, column) => Cell(top + row, column),
        AsWritten = AsWritten is null ? null : (row, column) => AsWritten(top + row, column),
    };
}

using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>A rectangle of cells, with its edges. Rows count from 1, and columns from 0.</summary>
internal readonly record struct Area(int Top, int Left, int Bottom, int Right)
{
    /// <summary>From "B2:D5" or "B2". Null for anything else.</summary>
    public static Area? Parse(string? text)
    {
        string[] corners = (text ?? "").Split(':');
        (int? top, int? left) = (CellAddress.RowOf(corners[0]), CellAddress.ColumnOf(corners[0]));
        (int? bottom, int? right) = (CellAddress.RowOf(corners[^1]), CellAddress.ColumnOf(corners[^1]));
        return top <= bottom && left <= right ? new Area(top.Value, left.Value, bottom.Value, right.Value) : null;
    }
}

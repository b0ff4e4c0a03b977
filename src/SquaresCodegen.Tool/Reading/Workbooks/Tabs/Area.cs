using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks.Tabs;

/// <summary>A rectangle of cells, with its edges. Rows count from 1, and columns from 0.</summary>
internal readonly record struct Area(int Top, int Left, int Bottom, int Right)
{
    /// <summary>0 where the edges have crossed.</summary>
    public int Height => Math.Max(Bottom - Top + 1, 0);

    public int Width => Math.Max(Right - Left + 1, 0);

    /// <summary>From "B2:D5" or "B2". Null for anything else.</summary>
    public static Area? Parse(string? text)
    {
        string[] corners = (text ?? "").Split(':');
        return CornerAt(corners[0]) is (int top, int left) && CornerAt(corners[^1]) is (int bottom, int right)
            ? new Area(top, left, bottom, right)
            : null;
    }

    private static (int Row, int Column)? CornerAt(string address) =>
        (CellAddress.RowOf(address), CellAddress.ColumnOf(address)) is (int row, int column) ? (row, column) : null;
}

using System.Globalization;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Tool.Writing;

/// <summary>Draws a table with a colour for each value, or with one value picked out.</summary>
internal sealed class SvgWriter
{
    private const int Margin = 8;
    private const int CaptionHeight = 44;
    private const int CaptionWidth = 400;
    private const string Ink = "#1b1f24";

    private readonly ShownTable _table;
    private readonly Grid _grid;
    private readonly TextWriter _writer;
    private readonly int _side;

    /// <summary>The highlighted cell nearest the middle of the first square.</summary>
    private readonly (int Row, int Column)? _focus;

    private SvgWriter(ShownTable table, TextWriter writer)
    {
        (_table, _grid, _writer) = (table, table.Grid, writer);
        _side = Math.Max(26, (8 * table.CellWidth) + 10);
        int n = _grid.Order;
        _focus = table.Highlight is null
            ? null
            : Cells().Where(cell => _grid[cell.Row, cell.Column] == table.Highlight).MinBy(cell => Math.Abs((2 * cell.Row) + 1 - n) + Math.Abs((2 * cell.Column) + 1 - n));
    }

    public static Limits Limits { get; } = new(1024, 1 << 20, long.MaxValue, "a picture holds at most 1,048,576 cells");

    public static void Write(ShownTable table, TextWriter writer) => new SvgWriter(table, writer).Write();

    private void Write()
    {
        int width = Math.Max((2 * Margin) + (_side * _grid.Order), _focus is null ? 0 : CaptionWidth);
        int bottom = Margin + (_side * _grid.Rows);
        int height = bottom + Margin + (_focus is null ? 0 : CaptionHeight);
        Line($"""<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="sans-serif" font-size="12">""");
        Line($"<title>{_table.Kind.Id}, order {_grid.Order}</title>");
        Line($"""<rect width="{width}" height="{height}" fill="#fff"/>""");
        WriteCells();
        WriteFrames();
        if (_focus is { } focus)
        {
            WriteFocus(focus.Row, focus.Column, bottom);
        }

        Line($"</svg>");
    }

    private void WriteCells()
    {
        Line($"""<g text-anchor="middle" fill="{Ink}">""");
        foreach ((int row, int column) in Cells())
        {
            int value = _grid[row, column];
            bool picked = value == _table.Highlight;
            (byte red, byte green, byte blue) = _table.ColourOf(value, _focus is null ? 0.76 : 0.965);
            string fill = picked ? "#0b3d91" : IsInLineWithFocus(row, column) ? "#ffd166" : $"#{red:x2}{green:x2}{blue:x2}";
            string emphasis = picked ? " fill=\"#fff\" font-weight=\"bold\"" : _focus is null ? "" : " fill=\"#666\"";
            Line($"""<rect x="{At(column)}" y="{At(row)}" width="{_side}" height="{_side}" fill="{fill}" stroke="#fff"/><text x="{At(column) + (_side / 2)}" y="{At(row) + (_side / 2) + 4}"{emphasis}>{value}</text>""");
        }

        Line($"</g>");
    }

    private void WriteFrames()
    {
        int block = _table.Block;
        Line($"""<g fill="none" stroke="{Ink}" stroke-width="2">""");
        foreach ((int row, int column) in Cells().Where(cell => cell.Row % block == 0 && cell.Column % block == 0))
        {
            Line($"""<rect x="{At(column)}" y="{At(row)}" width="{block * _side}" height="{block * _side}"/>""");
        }

        Line($"</g>");
    }

    private void WriteFocus(int row, int column, int bottom)
    {
        int others = Cells().Count(cell => _grid[cell.Row, cell.Column] == _table.Highlight && IsInLineWithFocus(cell.Row, cell.Column)) - 1;
        string met = others == 0 ? "no other" : $"{others} more of";
        Line($"""<circle cx="{At(column) + (_side / 2)}" cy="{At(row) + (_side / 2)}" r="{_side * 3 / 4}" fill="none" stroke="#d1242f" stroke-width="3"/>""");
        Line($"""<text x="{Margin}" y="{bottom + 22}" fill="{Ink}">Blue: every {_table.Highlight}. Gold: the row, column and both</text>""");
        Line($"""<text x="{Margin}" y="{bottom + 40}" fill="{Ink}">broken diagonals of the ringed one, which meet {met} {_table.Highlight}.</text>""");
    }

    private bool IsInLineWithFocus(int row, int column)
    {
        int n = _grid.Order;
        return _focus is { } focus && row / n == focus.Row / n
            && (row == focus.Row || column == focus.Column || (row - focus.Row - column + focus.Column) % n == 0 || (row - focus.Row + column - focus.Column) % n == 0);
    }

    private IEnumerable<(int Row, int Column)> Cells() => Enumerable.Range(0, _grid.Cells.Length).Select(offset => Math.DivRem(offset, _grid.Order));

    private int At(int index) => Margin + (index * _side);

    private void Line(FormattableString text) => _writer.WriteLine(text.ToString(CultureInfo.InvariantCulture));
}

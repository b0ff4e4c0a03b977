using System.Globalization;
using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Making;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tool.Writing;

/// <summary>Draws one puzzle in black on white, with its rules under it, at a size that fits A4 and US Letter.</summary>
internal sealed class PuzzleSvgWriter(PackRequest request, ProvedPuzzle puzzle, TextWriter writer)
{
    // In tenths of a millimetre.
    private const int WidestGrid = 1750;
    private const int WidestCell = 180;
    private const int Margin = 25;
    private const int Width = WidestGrid + (2 * Margin);
    private const int CaptionLine = 55;

    private readonly int _order = request.Order;
    private readonly int _side = Math.Min(WidestCell, WidestGrid / request.Order);

    private int LeftEdge => (Width - (_order * _side)) / 2;

    private bool HasBoxes => PuzzleRules.HaveBoxes(request.Rules);

    private bool HasTwoDiagonals => request.Rules.HasFlag(DiagonalLatin) && !request.Rules.HasFlag(KnutVik);

    private string Title => $"{puzzle.Proof.Difficulty}, {_order}×{_order}, seed {Prose.Number(request.Seed)}";

    public void Write()
    {
        int bottom = Y(_order);
        int height = bottom + (3 * CaptionLine);
        FormattableString size = $"width=\"{Millimetres(Width)}mm\" height=\"{Millimetres(height)}mm\" viewBox=\"0 0 {Width} {height}\"";
        Line($"""<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" font-family="sans-serif" text-anchor="middle">""");
        Line($"<title>{Title}</title>");
        Line($"""<rect width="{Width}" height="{height}" fill="#fff"/>""");
        if (HasTwoDiagonals)
        {
            ShadeDiagonals();
        }

        WriteLines(down: 1, across: 1, thickness: 2);
        (int boxHeight, int boxWidth) = HasBoxes ? Grid.BoxOf(_order) : (_order, _order);
        WriteLines(boxHeight, boxWidth, thickness: 7);
        WriteGivens();
        Line($"""<text x="{Width / 2}" y="{bottom + Margin + CaptionLine}" font-size="32">{DescribeRules()}</text>""");
        Line($"""<text x="{Width / 2}" y="{bottom + Margin + (2 * CaptionLine)}" font-size="28" fill="#555">{Title}</text>""");
        Line($"</svg>");
    }

    private static decimal Millimetres(int tenths) => tenths / 10m;

    private void ShadeDiagonals()
    {
        for (int row = 0; row < _order; row++)
        {
            Shade(row, row);
            Shade(row, _order - 1 - row);
        }
    }

    private void Shade(int row, int column)
    {
        (int x, int y) = (X(column), Y(row));
        Line($"""<rect x="{x}" y="{y}" width="{_side}" height="{_side}" fill="#e2e2e2"/>""");
    }

    /// <summary>A line after every so many rows down, and every so many columns across.</summary>
    private void WriteLines(int down, int across, int thickness)
    {
        IEnumerable<int> edges = Enumerable.Range(0, _order + 1);
        IEnumerable<string> level = edges.Where(row => row % down == 0).Select(row => $"M{X(0)} {Y(row)}H{X(_order)}");
        IEnumerable<string> upright = edges.Where(column => column % across == 0).Select(column => $"M{X(column)} {Y(0)}V{Y(_order)}");
        Line($"""<path d="{string.Concat(level.Concat(upright))}" stroke="#000" stroke-width="{thickness}" stroke-linecap="square"/>""");
    }

    private void WriteGivens()
    {
        int fontSize = _side * 11 / 20;

        // Not every program that prints knows dominant-baseline. A digit is about 0.7 of the font's size in height.
        int baseline = (_side / 2) + (fontSize * 7 / 20);
        Line($"""<g font-size="{fontSize}">""");
        foreach (int cell in puzzle.Givens.FilledCells)
        {
            (int row, int column) = puzzle.Givens.PositionOf(cell);
            Line($"""<text x="{X(column) + (_side / 2)}" y="{Y(row) + baseline}">{puzzle.Givens[cell]}</text>""");
        }

        Line($"</g>");
    }

    private string DescribeRules()
    {
        string?[] regions =
        [
            "row",
            "column",
            HasBoxes ? "box" : null,
            HasTwoDiagonals ? "shaded diagonal" : null,
            request.Rules.HasFlag(KnutVik) ? "diagonal. Diagonals wrap round the edges" : null,
        ];
        return $"Put 1 to {_order} once in every {Prose.List(regions.OfType<string>())}.";
    }

    private int X(int column) => LeftEdge + (column * _side);

    private int Y(int row) => Margin + (row * _side);

    private void Line(FormattableString text) => writer.WriteLine(text.ToString(CultureInfo.InvariantCulture));
}

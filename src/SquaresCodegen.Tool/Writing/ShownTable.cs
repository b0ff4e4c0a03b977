using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Tool.Writing;

/// <summary>A built table with the measures that every format lays it out by.</summary>
internal sealed class ShownTable
{
    public ShownTable(SquareRequest request, Grid grid, int? highlight)
    {
        (Request, Grid, Highlight) = (request, grid, highlight);
        Kind = KindTable.Get(request.Kind);
        (Least, Greatest) = grid.Range();
        CellWidth = Prose.Number(Greatest).Length;
    }

    public SquareRequest Request { get; }

    public Grid Grid { get; }

    public int? Highlight { get; }

    public Kind Kind { get; }

    public int Least { get; }

    public int Greatest { get; }

    public int CellWidth { get; }

    public int Block => Kind.BlockSide(Grid);

    /// <summary>A colour for the value, from a wheel that stops short of meeting itself.</summary>
    public (byte Red, byte Green, byte Blue) ColourOf(int value, double lightness)
    {
        double hue = 10.5 * (value - Least) / (Greatest - Least);
        double reach = 0.7 * Math.Min(lightness, 1 - lightness);
        byte Channel(int phase)
        {
            double sector = (phase + hue) % 12;
            return (byte)Math.Round(255 * (lightness - (reach * Math.Clamp(Math.Min(sector - 3, 9 - sector), -1, 1))));
        }

        return (Channel(0), Channel(8), Channel(4));
    }
}

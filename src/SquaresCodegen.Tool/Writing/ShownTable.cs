using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Tool.Writing;

/// <summary>A built table with the measures that every format lays it out by.</summary>
internal sealed class ShownTable
{
    public ShownTable(SquareRequest request, Grid grid, (int Height, int Width) block, int? highlight)
    {
        (Request, Grid, Highlight) = (request, grid, highlight);
        Kind = KindTable.Get(request.Kind);
        Block = block;
        (Least, Greatest) = grid.Range();
    }

    public SquareRequest Request { get; }

    public Grid Grid { get; }

    public int? Highlight { get; }

    public Kind Kind { get; }

    public int Least { get; }

    public int Greatest { get; }

    /// <summary>The name of each value, from the least.</summary>
    public Label[]? Labels { get; init; }

    /// <summary>Whether the rows are numbered, under a row of headings.</summary>
    public bool HasParticipants { get; init; }

    public IEnumerable<string> Headings => Enumerable.Range(1, Grid.Order).Select(Ordinal).Prepend("participant");

    public int CellWidth => Labels?.Max(label => label.Text.Length) ?? Prose.Number(Greatest).Length;

    public (int Height, int Width) Block { get; }

    public string TextOf(int value) => Labels?[value - Request.Start].Text ?? Prose.Number(value);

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

    private static string Ordinal(int number) => (number % 100, number % 10) switch
    {
        (11 or 12 or 13, _) => $"{number}th",
        (_, 1) => $"{number}st",
        (_, 2) => $"{number}nd",
        (_, 3) => $"{number}rd",
        _ => $"{number}th",
    };
}

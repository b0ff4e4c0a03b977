using SquaresCodegen.Verification;

namespace SquaresCodegen.Puzzles;

/// <summary>Names the cells and regions of one board.</summary>
internal sealed class Wording(Regions regions, Notation notation)
{
    /// <summary>Players, and those who read a file, count rows and columns from 1.</summary>
    public static Notation FromOne { get; } = Notation.Plain with
    {
        Row = row => $"row {row + 1}",
        Column = column => $"column {column + 1}",
        Cell = (row, column) => $"(row {row + 1}, column {column + 1})",
    };

    public static Wording ForPlayers(Regions regions) => new(regions, FromOne);

    public static string Noun(Region region) => region.Kind switch
    {
        SquareRegion.Row => "row",
        SquareRegion.Column => "column",
        SquareRegion.Box => "box",
        _ => "diagonal",
    };

    public string Cell(int cell) => notation.Cell(cell / regions.Order, cell % regions.Order);

    public string Cells(IEnumerable<int> cells) => Prose.List(cells.Select(Cell));

    public string Region(Region region) => regions.Name(region, notation);

    public string Regions(IEnumerable<Region> several) => Prose.List(several.Select(Region));

    public string Value(int value) => notation.Value(value);
}

namespace SquaresCodegen.Puzzles;

/// <summary>n cells that must hold each value once.</summary>
/// <param name="Kind">Its family.</param>
/// <param name="Index">Its number in that family.</param>
/// <param name="Cells">Row-major offsets. A cell's index here is its place in the region.</param>
internal sealed record Region(SquareRegion Kind, int Index, int[] Cells);

/// <summary>Two cells of a region that hold the same value.</summary>
internal sealed record Clash(Region Region, int Earlier, int Later);

/// <summary>The cells of two regions that share more than one.</summary>
internal sealed record Overlap(Region First, Region Second, int[] Shared, int[] OnlyInFirst, int[] OnlyInSecond);

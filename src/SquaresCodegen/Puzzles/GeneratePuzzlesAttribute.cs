using System.Diagnostics;

namespace SquaresCodegen.Puzzles;

/// <summary>
/// Adds a pack of different puzzles to a partial type, as constant data. The build proves that each has one solution and exactly
/// this level. The type gains <c>{Name}Count</c>, <c>{Name}Order</c>, <c>{Name}Givens(index)</c> and <c>{Name}Solution(index)</c>.
/// </summary>
/// <param name="order">The number of cells in a row, from 4 to 25.</param>
/// <param name="difficulty">The level. All occur from order 6. <c>Expert</c> goes up to order 12, or 9 with diagonals.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface, AllowMultiple = true, Inherited = false)]
[Conditional("SQUARESCODEGEN_KEEP_ATTRIBUTES")]
public sealed class GeneratePuzzlesAttribute(int order, PuzzleDifficulty difficulty) : Attribute
{
    /// <summary>The number of cells in a row.</summary>
    public int Order { get; } = order;

    /// <summary>The level of every puzzle.</summary>
    public PuzzleDifficulty Difficulty { get; } = difficulty;

    /// <summary>How many puzzles: 1 by default. A larger count only adds to the end of the pack.</summary>
    public int Count { get; set; } = 1;

    /// <summary>Any integer: 0 by default. A seed gives the same puzzles everywhere and in every release.</summary>
    public int Seed { get; set; }

    /// <summary>The start of the members' names. The default is the level followed by the order, such as <c>Medium9</c>.</summary>
    public string? Name { get; set; }

    /// <inheritdoc cref="VerifyPuzzleAttribute.Rules"/>
    public SquareProperties Rules { get; set; } = PuzzleRules.Default;

    /// <summary>
    /// The fewest givens to leave, or 0 for as few as it can. Left unset, <c>Easy</c> keeps 4 in 9 of the cells, and the others as
    /// few as they can.
    /// </summary>
    public int Givens { get; set; }
}

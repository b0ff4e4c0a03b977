namespace SquaresCodegen.Puzzles;

/// <summary>The first level whose steps, with those before it, solve a puzzle. The number of givens plays no part.</summary>
public enum PuzzleDifficulty
{
    /// <summary>Asks for no level.</summary>
    Any = 0,

    /// <summary>A cell with one candidate, and a value with one place in a region.</summary>
    Easy = 1,

    /// <summary>A value whose places in one region all lie in another, and naked and hidden pairs.</summary>
    Medium = 2,

    /// <summary>Naked and hidden triples, X-wings and swordfish over rows and columns, and XY-wings.</summary>
    Hard = 3,

    /// <summary>The steps of the other levels do not finish it.</summary>
    Expert = 4,
}

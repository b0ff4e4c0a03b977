namespace SquaresCodegen.Puzzles;

/// <summary>
/// Fails the build unless each puzzle has exactly one solution. On a field or a property, it checks the puzzle or the list of
/// puzzles that is written out there. On a parameter, it checks every call whose argument is written out, in this project and in
/// those that reference it. For a puzzle that is loaded at run time, call <c>Puzzle.Verify</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter, Inherited = false)]
public sealed class VerifyPuzzleAttribute : Attribute
{
    /// <summary>The level that each puzzle must have. By default any will do.</summary>
    public PuzzleDifficulty Difficulty { get; set; }

    /// <summary>
    /// One or more of <c>Latin</c>, <c>Sudoku</c>, <c>RectangularSudoku</c> (the default), <c>DiagonalLatin</c> and <c>KnutVik</c>.
    /// </summary>
    public SquareProperties Rules { get; set; } = PuzzleRules.Default;

    /// <summary>The name of what holds the solutions: another field or property of the type, or another parameter.</summary>
    public string? Solution { get; set; }
}

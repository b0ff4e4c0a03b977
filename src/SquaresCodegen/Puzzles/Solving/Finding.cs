namespace SquaresCodegen.Puzzles.Solving;

/// <summary>What the solver makes of some givens.</summary>
internal abstract record Finding;

internal sealed record OneSolution(Board Solution, PuzzleDifficulty Difficulty) : Finding;

internal sealed record ClashingGivens(Clash Clash) : Finding;

internal sealed record NoSolution : Finding;

/// <param name="Differing">The cells in which two of them differ.</param>
/// <param name="Settler">A further given that would leave only one, if the solver found such a given.</param>
internal sealed record SeveralSolutions(int[] Differing, Candidate? Settler) : Finding;

/// <summary>The search used up its budget.</summary>
internal sealed record Undecided : Finding;

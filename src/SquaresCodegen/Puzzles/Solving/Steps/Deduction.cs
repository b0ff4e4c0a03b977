namespace SquaresCodegen.Puzzles.Solving.Steps;

/// <summary>One use of a step that strikes candidates out.</summary>
/// <param name="Struck">At least one candidate that is still marked.</param>
/// <param name="RestsOn">The candidates whose absence it takes for granted. A hint explains only the deductions that led to these.</param>
/// <param name="Reason">A sentence for a player.</param>
internal sealed record Deduction(Candidate[] Struck, IEnumerable<Candidate> RestsOn, string Reason);

namespace SquaresCodegen.Verification;

/// <summary>A promise about a table of two factors. The documentation prints the statement, so it lists just what was checked.</summary>
/// <param name="Statement">What holds, as a clause.</param>
/// <param name="FindWitness">What shows it to be false, at its place in the whole table, or null.</param>
internal sealed record FactorRule(string Statement, Func<FactorSubject, Fault?> FindWitness);

namespace SquaresCodegen.Verification;

/// <summary>A promise about a table of two factors. The documentation prints the statement, so it lists just what was checked.</summary>
/// <param name="Statement">What holds, as a clause.</param>
/// <param name="FindWitness">A clause that shows it to be false, or null.</param>
internal sealed record FactorRule(string Statement, Func<FactorSubject, string?> FindWitness);

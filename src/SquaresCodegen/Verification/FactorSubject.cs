namespace SquaresCodegen.Verification;

/// <summary>A table of two factors under test. Its cells number the pairs of levels from <c>start</c>.</summary>
internal sealed class FactorSubject(Grid grid, TwoFactors factors, int start, CancellationToken cancellation)
{
    public int Rows => grid.Rows;

    public int Width => grid.Order;

    public TwoFactors Factors => factors;

    public CancellationToken Cancellation => cancellation;

    /// <summary>How witnesses name the first factor's levels, and the table's places.</summary>
    public Notation First { get; init; } = Notation.Plain;

    /// <summary>The same for the second factor.</summary>
    public Notation Second { get; init; } = Notation.Plain;

    public int PairAt(int row, int column) => grid[row, column] - start;

    public int FirstAt(int row, int column) => factors.FirstOf(PairAt(row, column));

    public int SecondAt(int row, int column) => factors.SecondOf(PairAt(row, column));

    /// <summary>A sentence on the first rule that is broken, or null. The cells must be pairs of these factors.</summary>
    public string? FindFault(IEnumerable<FactorRule> rules)
    {
        foreach (FactorRule rule in rules)
        {
            if (rule.FindWitness(this) is { } witness)
            {
                return $"It is not true that {rule.Statement}: {witness}.";
            }
        }

        return null;
    }

    /// <summary>A sentence if some cell is no pair of these factors, or null.</summary>
    public string? FindStrayValue()
    {
        (int least, int greatest) = grid.Range();
        long last = start + factors.PairCount - 1;
        return least >= start && greatest <= last
            ? null
            : $"The values run from {Prose.Number(least)} to {Prose.Number(greatest)}, not from {start} to {last}.";
    }

    /// <summary>Why some orders that were taken from the table are not Balanced, or null.</summary>
    public string? FindImbalance(Grid orders, Notation notation) =>
        new Verifier(orders, notation, cancellation).FindFault(SquareProperties.Balanced)?.Clause;
}

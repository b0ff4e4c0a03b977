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

    public (int Row, int Column) FirstPlaceOf(int pair)
    {
        int offset = Array.IndexOf(grid.Cells, start + pair);
        return (offset / Width, offset % Width);
    }

    /// <summary>The first rule that is broken, with its witness, or null. The cells must be pairs of these factors.</summary>
    public Fault? FindFault(IEnumerable<FactorRule> rules) => rules
        .Select(rule => rule.FindWitness(this)?.After($"it is not true that {rule.Statement}:"))
        .FirstOrDefault(fault => fault is not null);

    public Fault OfShape(string clause) => Fault.OfShape(grid, clause);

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
    public Fault? FindImbalance(Grid orders, Notation notation) =>
        new Verifier(orders, notation, cancellation).FindFault(SquareProperties.Balanced);
}

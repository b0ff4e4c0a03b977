namespace SquaresCodegen.Verification;

/// <summary>What one check found. The clause has no capital and no full stop, so that it fits into other sentences.</summary>
internal sealed record Fault(SquareRegion Region, int Row, int Column, long Actual, long? Expected, string Clause)
{
    public string Sentence => Prose.Capitalised(Clause) + ".";

    /// <summary>The same, with words that say where it is or what it shows.</summary>
    public Fault After(string words) => this with { Clause = $"{words} {Clause}" };

    public static Fault OfShape(Grid grid, string clause) => new(SquareRegion.Table, 0, 0, grid.Order, null, clause);
}

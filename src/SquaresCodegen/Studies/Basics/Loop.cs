namespace SquaresCodegen.Studies;

internal enum LoopKind
{
    Between,
    Part,
    Within,
    Fixed,
    Repeat,
    Shuffled,
}

/// <summary>One of a design's nested loops. Its levels are the combinations of its factors, with the last running fastest.</summary>
internal sealed record Loop(LoopKind Kind)
{
    public Loop(LoopKind kind, Factor factor)
        : this(kind) => (Factors, LevelCount) = ([factor], factor.Count);

    public Factor[] Factors { get; private init; } = [];

    public int LevelCount { get; private init; } = 1;

    /// <summary>The factors that <c>PairedWith</c> added after this loop. They share their order.</summary>
    public Factor[] Stimuli { get; private init; } = [];

    /// <summary>Null unless <c>Shuffled</c> takes fewer than all its levels.</summary>
    public int? Take { get; init; }

    public bool IsWithin => Kind == LoopKind.Within;

    /// <summary>How many times it goes round.</summary>
    public int Length => Take ?? LevelCount;

    public IEnumerable<Factor> FactorsAndStimuli => Factors.Concat(Stimuli);

    /// <summary>How many times some nested loops go round in all. It stops at the greatest int, which is beyond every limit.</summary>
    public static int TotalLength(IEnumerable<Loop> loops)
    {
        int product = 1;
        foreach (Loop loop in loops)
        {
            product = TwoFactors.CappedProduct(product, loop.Length);
        }

        return product;
    }

    public Loop CrossedWith(Factor factor) =>
        this with { Factors = [.. Factors, factor], LevelCount = TwoFactors.CappedProduct(LevelCount, factor.Count) };

    public Loop PairedWith(Factor stimuli) => this with { Stimuli = [.. Stimuli, stimuli] };

    /// <summary>The level that one factor has in a combination.</summary>
    public int LevelOf(Factor factor, int combination)
    {
        for (int faster = Factors.Length - 1; Factors[faster] != factor; faster--)
        {
            combination /= Factors[faster].Count;
        }

        return combination % factor.Count;
    }
}

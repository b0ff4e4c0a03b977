namespace SquaresCodegen;

/// <summary>How many levels each of two factors has. Their pairs are numbered from 0, with the second running fastest.</summary>
internal readonly record struct TwoFactors(int FirstCount, int SecondCount)
{
    public long PairCount => (long)FirstCount * SecondCount;

    /// <summary>Of several factors, all but the first are crossed to make the second.</summary>
    public static TwoFactors Of(IReadOnlyList<int> levelCounts) => new(levelCounts[0], levelCounts.Skip(1).Aggregate(1, CappedProduct));

    /// <summary>It stops at the greatest int, which is beyond every limit on a table.</summary>
    public static int CappedProduct(int left, int right) => (int)Math.Min((long)left * right, int.MaxValue);

    public int Pair(int first, int second) => (first * SecondCount) + second;

    public int FirstOf(int pair) => pair / SecondCount;

    public int SecondOf(int pair) => pair % SecondCount;

    /// <summary>The levels of a pair, as numbers. Null for a number that is no pair.</summary>
    public LevelPair? LevelsOf(long pair)
    {
        static Level Numbered(int level) => new(level, () => Prose.Number(level));
        bool isAPair = pair >= 0 && pair < PairCount;
        return isAPair ? new LevelPair(Numbered(FirstOf((int)pair)), Numbered(SecondOf((int)pair))) : null;
    }

    public override string ToString() => $"{Prose.Number(FirstCount)} and {Prose.Number(SecondCount)}";
}

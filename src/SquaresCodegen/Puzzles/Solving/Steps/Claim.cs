namespace SquaresCodegen.Puzzles.Solving.Steps;

/// <summary>
/// Each of some takers needs an option of its own. If k takers have only k options between them, no other taker can have one of
/// those. Pairs, triples and fish are all this, and differ in what takes and what is taken.
/// </summary>
/// <param name="Takers">The k takers.</param>
/// <param name="Taken">Their k options.</param>
/// <param name="OptionsOf">What each taker, of these or the others, could have.</param>
internal sealed record Claim(Bits Takers, Bits Taken, Bits[] OptionsOf)
{
    /// <summary>The first claim of this size that costs another taker an option.</summary>
    public static Claim? Find(Bits[] optionsOf, int size)
    {
        var empty = new Claim(Takers: Bits.None, Taken: Bits.None, optionsOf);
        return empty.GrowTo(size, firstToTry: 0);
    }

    /// <param name="allOptions">Every option that there ever was.</param>
    /// <param name="candidateOf">What it means on the board for a taker to have an option.</param>
    /// <param name="reason">A sentence for a player.</param>
    public Deduction ToDeduction(Bits allOptions, Func<int, int, Candidate> candidateOf, string reason) => new(
        Struck: [.. from other in Others from option in OptionsOf[other] & Taken select candidateOf(other, option)],
        RestsOn: from taker in Takers from option in allOptions - Taken select candidateOf(taker, option),
        reason);

    private Bits Others => Bits.Range(0, OptionsOf.Length) - Takers;

    private Claim? GrowTo(int size, int firstToTry)
    {
        if (Takers.Count == size)
        {
            return Others.Any(LosesAnOption) ? this : null;
        }

        for (int taker = firstToTry; taker < OptionsOf.Length; taker++)
        {
            Bits taken = Taken | OptionsOf[taker];
            bool canJoin = !OptionsOf[taker].IsEmpty && taken.Count <= size;
            if (canJoin && JoinedBy(taker).GrowTo(size, firstToTry: taker + 1) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private Claim JoinedBy(int taker) => new(Takers | Bits.Of(taker), Taken | OptionsOf[taker], OptionsOf);

    private bool LosesAnOption(int other) => !(OptionsOf[other] & Taken).IsEmpty;
}

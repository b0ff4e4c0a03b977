namespace SquaresCodegen.Studies;

/// <summary>The loops from one <c>Then</c> to the next, the outermost first.</summary>
internal sealed class Part(params Loop[] loops)
{
    public Loop[] Loops => loops;

    public Loop[] Withins { get; } = Array.FindAll(loops, loop => loop.IsWithin);

    /// <summary>The loops down to the last <c>Within</c>. No promise is about those inside it.</summary>
    public Loop[] Counterbalanced => [.. loops.Take(LastWithin + 1)];

    /// <summary>The other loops that have a <c>Within</c> inside them.</summary>
    public Loop[] OuterLoops => Array.FindAll(Counterbalanced, loop => !loop.IsWithin);

    public IEnumerable<Factor> WithinFactors => Withins.SelectMany(loop => loop.Factors);

    public Factor[] Stimuli => [.. Withins.SelectMany(loop => loop.Stimuli)];

    public IEnumerable<Factor> FactorsAndStimuli => loops.SelectMany(loop => loop.FactorsAndStimuli);

    public int Combinations => Loop.TotalLength(Withins);

    public int Trials => Loop.TotalLength(loops);

    private int LastWithin => Array.FindLastIndex(loops, loop => loop.IsWithin);

    public Part With(Loop innermost) => new([.. loops, innermost]);

    public Part WithLastWithin(Loop changed)
    {
        Loop[] copy = [.. loops];
        copy[LastWithin] = changed;
        return new Part(copy);
    }
}

namespace SquaresCodegen.Studies;

/// <summary>All that the user's steps have said.</summary>
internal sealed record Plan(int FirstParticipant, int Seed)
{
    /// <summary>Each of its levels is a group. Without <c>Between</c>, there is one.</summary>
    public Loop Groups { get; init; } = new(LoopKind.Between);

    /// <summary>The parts that a <c>Then</c> has ended.</summary>
    public Part[] Ended { get; init; } = [];

    /// <summary>The part to which the next step adds.</summary>
    public Part Open { get; init; } = new();

    /// <summary>A final <c>Then</c> adds none. A study of groups alone has one without loops, which is one trial.</summary>
    public Part[] Parts => EndsWithThen ? Ended : [.. Ended, Open];

    public bool HasLoops => Ended.Length > 0 || Open.Loops.Length > 0;

    /// <summary>Of one participant.</summary>
    public long Trials => Parts.Sum(part => (long)part.Trials);

    /// <summary>Of all the factors in the order written, each once.</summary>
    public IEnumerable<string> Names => AllFactors.Select(factor => factor.Name).Distinct();

    public IEnumerable<Factor> AllFactors => Groups.Factors.Concat(Parts.SelectMany(part => part.FactorsAndStimuli));

    private bool EndsWithThen => Open.Loops.Length == 0 && Ended.Length > 0;
}

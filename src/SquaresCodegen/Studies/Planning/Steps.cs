namespace SquaresCodegen.Studies.Planning;

/// <summary>What each step does to a plan, and where it cannot stand.</summary>
internal static class Steps
{
    public static Plan Between(Plan plan, Factor factor)
    {
        if (plan.HasLoops)
        {
            throw new ArgumentException($"Between(\"{factor.Name}\") holds for the whole study, so move it before every other kind of step.");
        }

        return Checked(plan, factor, plan with { Groups = plan.Groups.CrossedWith(factor) });
    }

    public static Plan Within(Plan plan, Factor factor)
    {
        if (factor.Count < 2)
        {
            throw new ArgumentException($"Within(\"{factor.Name}\") has no order to balance. Give two or more levels, or write Fixed for one.");
        }

        if (Array.Find(plan.Open.Loops, outer => outer.Take is not null) is { } sample)
        {
            throw new ArgumentException(
                $"Within(\"{factor.Name}\") cannot be balanced for each level of '{sample.Factors[0].Name}', because each participant gets "
                    + "only some of them. Put the Within before the Shuffled, or take all the levels.");
        }

        return AddLoop(plan, new Loop(LoopKind.Within, factor));
    }

    public static Plan CrossedWith(Plan plan, Factor factor)
    {
        if (plan.Open.Loops is not [.., { IsWithin: true, Stimuli: [] } within])
        {
            throw new ArgumentException(
                $"CrossedWith(\"{factor.Name}\") must come straight after a Within or another CrossedWith. Move it there, or write Within.");
        }

        return Checked(plan, factor, plan with { Open = plan.Open.WithLastWithin(within.CrossedWith(factor)) });
    }

    public static Plan PairedWith(Plan plan, Factor stimuli)
    {
        Part part = plan.Open;
        if (part.Withins is not [.., var within])
        {
            throw new ArgumentException($"PairedWith(\"{stimuli.Name}\") needs conditions to pair with. Put a Within before it, in the same part.");
        }

        if (stimuli.Count != part.Combinations)
        {
            string conditions = Prose.List(part.WithinFactors.Select(factor => $"'{factor.Name}'"));
            string each = part.Withins is [{ Factors.Length: 1 }] ? "level" : "combination";
            string needed = $"{part.Combinations} stimuli, one for each {each} of {conditions}";
            throw new ArgumentException($"PairedWith(\"{stimuli.Name}\") takes {needed}, but the list has {stimuli.Count}.", nameof(stimuli));
        }

        return Checked(plan, stimuli, plan with { Open = part.WithLastWithin(within.PairedWith(stimuli)) });
    }

    public static Plan Shuffled(Plan plan, Factor factor, int? take)
    {
        RequireLevels(factor);
        if (take < 1 || take > factor.Count)
        {
            string given = $"Shuffled(\"{factor.Name}\") cannot take {Prose.Number(take.Value)} of {Prose.Count(factor.Count, "level")}";
            throw new ArgumentOutOfRangeException(nameof(take), $"{given}. Take from 1 to {factor.Count}, or leave it out to take all.");
        }

        return AddLoop(plan, new Loop(LoopKind.Shuffled, factor) { Take = take < factor.Count ? take : null });
    }

    public static Plan Fixed(Plan plan, Factor factor) => AddLoop(plan, new Loop(LoopKind.Fixed, factor));

    public static Plan Repeat(Plan plan, Factor rounds) => AddLoop(plan, new Loop(LoopKind.Repeat, rounds));

    public static Plan Then(Plan plan) => plan.Open.Loops.Length > 0
        ? plan with { Ended = [.. plan.Ended, plan.Open], Open = new Part() }
        : throw new ArgumentException("Then() ends a part, but this one is empty. Put a Within, Fixed, Repeat or Shuffled before it, or leave it out.");

    private static Plan AddLoop(Plan plan, Loop loop)
    {
        Plan extended = plan with { Open = plan.Open.With(loop) };
        return Checked(plan, added: loop.Factors[0], extended);
    }

    /// <summary>The rules for every step that adds a factor.</summary>
    private static Plan Checked(Plan before, Factor added, Plan after)
    {
        RequireLevels(added);
        bool HasItsName(Factor other) => other.Name == added.Name;
        if (before.Groups.Factors.Any(HasItsName))
        {
            throw new ArgumentException($"Every trial already has a factor '{added.Name}', from Between. Give this one another name.");
        }

        if (before.Open.FactorsAndStimuli.Any(HasItsName))
        {
            throw new ArgumentException(
                $"This part already has a factor '{added.Name}'. Put Then() between them to run one after the other, or give this one another name.");
        }

        return StudyLimits.FindExcess(after) is { } excess ? throw new ArgumentException($"With '{added.Name}', {excess}.") : after;
    }

    private static void RequireLevels(Factor factor)
    {
        if (factor.Count == 0)
        {
            throw new ArgumentException($"The list for '{factor.Name}' has no levels. Give one or more, or leave the step out.");
        }
    }
}

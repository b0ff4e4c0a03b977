using SquaresCodegen.Studies.Planning;

namespace SquaresCodegen.Studies.Writing;

/// <summary>A design in the words of a paper. No sentence starts with a user's name, whose case is not ours to change.</summary>
internal sealed class MethodParagraph(Schedule schedule)
{
    private static readonly string[] Ordinals = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];

    private readonly Plan _plan = schedule.Plan;
    private readonly Part[] _parts = schedule.Parts;

    private int Groups => _plan.Groups.LevelCount;

    private bool HasSeveralParts => _parts.Length > 1;

    private int CounterbalancedParts => _parts.Count(part => part.Withins.Length > 0);

    public string Write()
    {
        string?[] sentences =
        [
            KindOfDesign(),
            Assignment(),
            Cycle(),
            Size(),
            .. _parts.SelectMany(AboutPart),
            OrderOfParts(),
            LinksOfParts(),
        ];
        return string.Join(" ", sentences.OfType<string>());
    }

    private static string Opening(Part part, int index)
    {
        string which = index < Ordinals.Length ? Ordinals[index] : "next";
        return $"The {which} part had {Prose.Count(part.Trials, "trial")}{Phrases.Constants(part.Loops)}.";
    }

    private string? KindOfDesign()
    {
        string kind = Groups > 1 ? "mixed" : "within-subjects";
        return CounterbalancedParts > 0 ? $"The study used a {kind} design." : null;
    }

    private string? Assignment() => Groups > 1
        ? $"Participants were assigned in rotation to {Groups} between-subjects groups, one for each {Phrases.ListedLevelOf(_plan.Groups)}."
        : null;

    private string Cycle()
    {
        if (CounterbalancedParts == 0)
        {
            return "No order was counterbalanced.";
        }

        string share = Groups > 1 ? $" ({schedule.Cycle / Groups} in each group)" : "";
        string separately = Groups > 1 ? " in each group" : "";
        return $"The balance stated below applies to complete cycles of {schedule.Cycle} participants{share}, "
            + $"and was verified{separately} by counting over one cycle with SquaresCodegen.";
    }

    private string Size()
    {
        string parts = HasSeveralParts ? $" in {_parts.Length} parts" : "";
        Loop[] throughout = HasSeveralParts ? [_plan.Groups] : [_plan.Groups, .. _parts[0].Loops];
        return $"Each participant completed {Prose.Count(_plan.Trials, "trial")}{parts}{Phrases.Constants(throughout)}.";
    }

    private IEnumerable<string?> AboutPart(Part part, int index) =>
    [
        HasSeveralParts ? Opening(part, index) : null,
        .. LoopSentences.Of(part),
        .. BalanceSentences.Of(part, schedule.RowsOf(index)),
        NotBalanced.Sentence(part, _plan.Seed, where: HasSeveralParts ? " in this part" : ""),
    ];

    private string? OrderOfParts() => HasSeveralParts ? "The parts came in a fixed order, and carry-over between them was not balanced." : null;

    private string? LinksOfParts() => CounterbalancedParts > 1
        ? "Within a cycle, a participant's sequences in different parts were linked, and not crossed with each other."
        : null;
}

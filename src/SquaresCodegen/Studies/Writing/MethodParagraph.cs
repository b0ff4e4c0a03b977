using SquaresCodegen.Studies.Planning;

namespace SquaresCodegen.Studies.Writing;

/// <summary>A design in the words of a paper. No sentence starts with a user's name, whose case is not ours to change.</summary>
internal sealed class MethodParagraph(Schedule schedule)
{
    private readonly Plan _plan = schedule.Plan;
    private readonly Part[] _parts = schedule.Parts;

    private int Groups => _plan.Groups.LevelCount;

    private bool IsCounterbalanced => _parts.Any(part => part.Withins.Length > 0);

    public string Write()
    {
        string?[] sentences =
        [
            KindOfDesign(),
            Assignment(),
            Size(),
            .. _parts.SelectMany((_, index) => AboutPart(index)),
            Cycle(),
            NotBalanced.Sentence(_plan),
        ];
        return string.Join(" ", sentences.OfType<string>());
    }

    private string? KindOfDesign() => IsCounterbalanced ? $"The study used a {(Groups > 1 ? "mixed" : "within-subjects")} design." : null;

    private string? Assignment() => Groups > 1
        ? $"Participants were assigned in rotation to {Groups} between-subjects groups, one for each {Phrases.ListedLevelOf(_plan.Groups)}."
        : null;

    private string Size()
    {
        string parts = _parts.Length > 1 ? $" in {_parts.Length} parts" : "";
        Loop[] throughout = _parts is [var only] ? [_plan.Groups, .. only.Loops] : [_plan.Groups];
        return $"Each participant completed {Prose.Count(_plan.Trials, "trial")}{parts}{Phrases.Constants(throughout)}.";
    }

    private IEnumerable<string> AboutPart(int index)
    {
        Part part = _parts[index];
        string which = index == 0 ? "first" : index == _parts.Length - 1 ? "last" : "next";
        string[] opening = _parts.Length > 1 ? [$"The {which} part had {Prose.Count(part.Trials, "trial")}{Phrases.Constants(part.Loops)}."] : [];
        return [.. opening, .. LoopSentences.Of(part), .. BalanceSentences.Of(part, schedule.RowsOf(index))];
    }

    private string Cycle()
    {
        if (!IsCounterbalanced)
        {
            string equalGroups = Groups > 1 ? $"The groups were equal in size after every {Groups} participants. " : "";
            return $"{equalGroups}No order was counterbalanced.";
        }

        string inEachGroup = Groups > 1 ? $" ({schedule.Cycle / Groups} in each group), for each group separately" : "";
        return $"This balance was verified with SquaresCodegen by counting over a cycle of {schedule.Cycle} participants{inEachGroup}, "
            + "and applies to complete cycles.";
    }
}

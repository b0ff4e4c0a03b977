using SquaresCodegen.Studies.Dealing;

namespace SquaresCodegen.Studies.Planning;

/// <summary>How large a design may be. Its first trial waits for a count of a whole cycle, which these keep to seconds.</summary>
internal static class StudyLimits
{
    /// <summary>Of one participant, or on one sheet. A spreadsheet holds few more.</summary>
    public const int Trials = 1_000_000;

    public const int Levels = 1_000_000;

    private const int ParticipantsInACycle = 100_000;
    private const int TrialsInACycle = 10_000_000;

    /// <summary>Which limit the plan is past and what to do about it, or null.</summary>
    public static string? FindExcess(Plan plan)
    {
        if (plan.Trials > Trials)
        {
            return $"a participant would have more than {Prose.Grouped(Trials)} trials, which is the limit. Use fewer levels or repetitions";
        }

        const string Remedy = "which is the limit. Use fewer levels, or write Shuffled for any large Within";
        int cycle = new Dealer(plan).Cycle;
        if (cycle > ParticipantsInACycle)
        {
            return $"a cycle would have more than {Prose.Grouped(ParticipantsInACycle)} participants, {Remedy}";
        }

        return cycle * plan.Trials > TrialsInACycle
            ? $"a cycle of {Prose.Grouped(cycle)} participants would have more than {Prose.Grouped(TrialsInACycle)} trials, {Remedy}"
            : null;
    }
}

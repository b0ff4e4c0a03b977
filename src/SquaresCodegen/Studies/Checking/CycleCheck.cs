namespace SquaresCodegen.Studies.Checking;

/// <summary>The blocks of a part's last <c>Within</c>, in the order in which one participant runs them. Both count from 0.</summary>
internal delegate IReadOnlyList<Block> BlocksOf(int participant, int part);

/// <summary>Counts a design's promises over one cycle. It sees only the levels that each participant gets, and in what order.</summary>
internal sealed class CycleCheck(Plan plan, int participants, BlocksOf blocksOf)
{
    private readonly Part[] _parts = plan.Parts;
    private readonly int _groups = plan.Groups.LevelCount;

    /// <summary>What is wrong, or null.</summary>
    public string? FindFault()
    {
        var membersOf = new List<int>[_groups];
        for (int participant = 0; participant < participants; participant++)
        {
            Block study = blocksOf(participant, part: 0)[0].Study;
            List<int> members = membersOf[SeenLevels.Of(study)] ??= [];
            members.Add(participant);

            int fairShare = (participant / _groups) + 1;
            if (members.Count > fairShare)
            {
                return $"After {Prose.Count(participant + 1, "participant")}, two groups differ in size by more than one.";
            }
        }

        bool groupsAreEqual = participants % _groups == 0;
        return groupsAreEqual ? membersOf.Select(FindFaultInGroup).FirstOrDefault(IsAFault) : "The groups differ in size after a cycle.";
    }

    private static bool IsAFault(string? finding) => finding is not null;

    private string? FindFaultInGroup(List<int> members)
    {
        for (int part = 0; part < _parts.Length; part++)
        {
            if (_parts[part].Withins.Length > 0 && FindFaultInPart(members, part) is { } fault)
            {
                return $"In part {part}, {fault}.";
            }
        }

        return null;
    }

    private string? FindFaultInPart(List<int> members, int part)
    {
        var tables = new SeenTables(_parts[part]);
        foreach (int member in members)
        {
            IReadOnlyList<Block> blocks = blocksOf(member, part);
            if (Nesting.FindBrokenLoop(blocks) is { } loop)
            {
                return $"{loop.Factors[0].Name} changes inside its block";
            }

            if (!tables.TryAddRow(blocks))
            {
                return "a participant has too many blocks or too few";
            }
        }

        string? BrokenPromiseOf(SeenTable table) => new Promises(_parts[part], table).FindBroken();
        return tables.All.Select(BrokenPromiseOf).FirstOrDefault(IsAFault);
    }
}

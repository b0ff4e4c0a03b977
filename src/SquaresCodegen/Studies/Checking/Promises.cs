namespace SquaresCodegen.Studies.Checking;

/// <summary>The promises of one table. A fault can only be ours, so none names a cell.</summary>
internal sealed class Promises(Part part, SeenTable table)
{
    private readonly int _width = part.Combinations;

    /// <summary>What is wrong, as a clause, or null.</summary>
    public string? FindBroken()
    {
        string? fault = FindInCombinations();
        for (int factor = 0; factor < part.Withins.Length; factor++)
        {
            Loop loop = part.Withins[factor];
            int blockLength = Loop.TotalLength(part.Withins.Skip(factor + 1));
            fault ??= FindInOrder(loop, blockLength) ?? FindInStimuli(loop, blockLength);
        }

        return fault;
    }

    private string? FindInCombinations()
    {
        if (!HasOneOwnerInEachRow(CombinationAt, ownerAt: PositionAt))
        {
            return "a participant has a combination twice";
        }

        return MeetEquallyOften(CombinationAt, _width, PositionAt) ? null : "the combinations are not equally often in each position";
    }

    /// <summary>
    /// The order is Balanced for each combination outside it. Blocks are whole and the combinations' positions are even, so its
    /// levels' positions are too. That leaves each level to follow each other one equally often.
    /// </summary>
    private string? FindInOrder(Loop loop, int blockLength)
    {
        int levels = loop.Length;
        int CombinationOf(int block) => CombinationAt(block * blockLength) / blockLength;

        var followers = new Tally(_width / blockLength, levels - 1);
        for (int block = 0; block < table.CellCount / blockLength; block++)
        {
            bool startsAnOrder = block % levels == 0;
            if (!startsAnOrder)
            {
                int before = CombinationOf(block - 1);
                int distance = (CombinationOf(block) - before + levels) % levels;
                followers.Add(before, distance - 1);
            }
        }

        return followers.IsEven() ? null : $"the levels of {loop.Factors[0].Name} do not follow each other equally often";
    }

    private string? FindInStimuli(Loop loop, int blockLength)
    {
        if (loop.Stimuli is not [var stimuli, ..])
        {
            return null;
        }

        List<int> seen = table.StimuliAfter(loop);
        int StimulusAt(int cell) => seen[cell];
        if (!HasOneOwnerInEachRow(StimulusAt, ownerAt: cell => CombinationAt(cell) / blockLength))
        {
            return $"a participant has one {stimuli.Name} with two combinations";
        }

        if (!MeetEquallyOften(StimulusAt, stimuli.Count, CombinationAt))
        {
            return $"each {stimuli.Name} is not equally often with each combination";
        }

        return MeetEquallyOften(StimulusAt, stimuli.Count, PositionAt) ? null : $"each {stimuli.Name} is not equally often in each position";
    }

    /// <summary>Whether, in each row, all the cells that have one value have one owner.</summary>
    private bool HasOneOwnerInEachRow(Func<int, int> valueAt, Func<int, int> ownerAt)
    {
        var owners = new Dictionary<int, int>();
        for (int cell = 0; cell < table.CellCount; cell++)
        {
            if (PositionAt(cell) == 0)
            {
                owners.Clear();
            }

            if (owners.TryGetValue(valueAt(cell), out int owner) && owner != ownerAt(cell))
            {
                return false;
            }

            owners[valueAt(cell)] = ownerAt(cell);
        }

        return true;
    }

    /// <summary>Whether each of some values meets each position, or each combination, equally often.</summary>
    private bool MeetEquallyOften(Func<int, int> valueAt, int values, Func<int, int> otherAt)
    {
        var meetings = new Tally(values, _width);
        for (int cell = 0; cell < table.CellCount; cell++)
        {
            meetings.Add(valueAt(cell), otherAt(cell));
        }

        return meetings.IsEven();
    }

    private int CombinationAt(int cell) => table.Combinations[cell];

    private int PositionAt(int cell) => cell % _width;
}

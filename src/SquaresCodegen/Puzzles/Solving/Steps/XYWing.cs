namespace SquaresCodegen.Puzzles.Solving.Steps;

/// <summary>
/// A pivot has the candidates x and y. One of its peers has x and z, and another y and z. Either way one of those two wings
/// is z, so no peer of both is.
/// </summary>
internal static class XYWing
{
    public static Deduction? Find(PencilMarks marks)
    {
        bool HasTwoCandidates(int cell) => marks[cell].Count == 2;
        bool IsWing(int peer, int pivot) => HasTwoCandidates(peer) && (marks[peer] & marks[pivot]).HasOneMember;
        Bits ZOf(int wing, int pivot) => marks[wing] - marks[pivot];

        IEnumerable<Deduction?> tries =
            from pivot in Enumerable.Range(0, marks.CellCount).Where(HasTwoCandidates)
            let wings = Array.FindAll(marks.Regions.Peers[pivot], peer => IsWing(peer, pivot))
            from left in wings
            from right in wings
            where marks[left] != marks[right] && ZOf(left, pivot) == ZOf(right, pivot)
            select Deduce(marks, pivot, left, right);
        return tries.FirstOrDefault(found => found is not null);
    }

    private static Deduction? Deduce(PencilMarks marks, int pivot, int left, int right)
    {
        int z = (marks[left] - marks[pivot]).Least;
        IEnumerable<int> peersOfBoth = marks.Regions.Peers[left].Intersect(marks.Regions.Peers[right]);
        Candidate[] struck = [.. peersOfBoth.Select(cell => new Candidate(cell, z)).Where(marks.Has)];
        if (struck.Length == 0)
        {
            return null;
        }

        IEnumerable<Candidate> RuledOutIn(int cell)
        {
            Bits struckValues = marks.AllValues - marks[cell];
            return struckValues.Select(value => new Candidate(cell, value));
        }

        Wording wording = marks.Wording;
        string choice = $"Whether {wording.Cell(pivot)} is {Prose.List(marks[pivot], "or")}";
        string outcome = $"one of {wording.Cells([left, right])} is {z}";
        return new Deduction(
            struck,
            RestsOn: [.. RuledOutIn(pivot), .. RuledOutIn(left), .. RuledOutIn(right)],
            $"{choice}, {outcome}, so no cell that sees both is {z}.");
    }
}

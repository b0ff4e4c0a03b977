namespace SquaresCodegen.Puzzles.Solving.Steps;

/// <summary>A value whose places in one region all lie in another has no place in the rest of that other.</summary>
internal static class LockedValue
{
    public static Deduction? Find(PencilMarks marks)
    {
        foreach (Overlap overlap in marks.Regions.Overlaps)
        {
            Bits locked = marks.CandidatesIn(overlap.Shared) - marks.CandidatesIn(overlap.OnlyInFirst);
            Bits useful = locked & marks.CandidatesIn(overlap.OnlyInSecond);
            if (!useful.IsEmpty)
            {
                return Deduce(marks, overlap, useful.Least);
            }
        }

        return null;
    }

    private static Deduction Deduce(PencilMarks marks, Overlap overlap, int value)
    {
        IEnumerable<Candidate> ValueIn(int[] cells) => cells.Select(cell => new Candidate(cell, value));

        string first = marks.Wording.Region(overlap.First);
        string second = marks.Wording.Region(overlap.Second);
        return new Deduction(
            Struck: [.. ValueIn(overlap.OnlyInSecond).Where(marks.Has)],
            RestsOn: ValueIn(overlap.OnlyInFirst),
            $"Every place for {value} in {first} lies in {second}, so the rest of that {Wording.Noun(overlap.Second)} has no {value}.");
    }
}

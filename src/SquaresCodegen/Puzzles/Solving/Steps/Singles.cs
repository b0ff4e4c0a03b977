namespace SquaresCodegen.Puzzles.Solving.Steps;

/// <summary>A value that must stand in a cell.</summary>
/// <param name="Candidate">The cell and the value.</param>
/// <param name="OnlyPlaceIn">The region that has no other place for the value. Null where the cell has no other value.</param>
internal readonly record struct Placement(Candidate Candidate, Region? OnlyPlaceIn);

/// <summary>The two steps that fill a cell. Each looks at the marks as they are when it reaches a cell, so a caller may place as it goes.</summary>
internal static class Singles
{
    public static IEnumerable<Placement> Find(PencilMarks marks) => CellsWithOneCandidate(marks).Concat(ValuesWithOnePlace(marks));

    public static void PlaceAll(PencilMarks marks)
    {
        int blanksBefore;
        do
        {
            blanksBefore = marks.Blanks;
            foreach (Placement single in Find(marks))
            {
                marks.Place(single.Candidate);
            }
        }
        while (marks.Blanks > 0 && marks.Blanks < blanksBefore);
    }

    public static IEnumerable<Placement> CellsWithOneCandidate(PencilMarks marks)
    {
        for (int cell = 0; cell < marks.CellCount; cell++)
        {
            if (marks[cell].HasOneMember)
            {
                yield return new Placement(new Candidate(cell, marks[cell].Least), OnlyPlaceIn: null);
            }
        }
    }

    public static IEnumerable<Placement> ValuesWithOnePlace(PencilMarks marks)
    {
        foreach (Region region in marks.Regions.All)
        {
            foreach (int value in MarkedOnce(marks, region))
            {
                // The value before may have taken its place.
                if (marks.PlacesOf(value, region) is { IsEmpty: false } places)
                {
                    yield return new Placement(new Candidate(region.Cells[places.Least], value), region);
                }
            }
        }
    }

    private static Bits MarkedOnce(PencilMarks marks, Region region)
    {
        Bits marked = Bits.None;
        Bits markedAgain = Bits.None;
        foreach (int cell in region.Cells)
        {
            markedAgain |= marked & marks[cell];
            marked |= marks[cell];
        }

        return marked - markedAgain;
    }
}

namespace SquaresCodegen.Puzzles.Solving.Steps;

/// <summary>
/// If a value's places in k rows lie in only k columns, the rest of those columns does not have it. The same holds with rows and
/// columns exchanged. For k = 2 this is an X-wing, and for k = 3 a swordfish.
/// </summary>
internal static class Fish
{
    public static Deduction? Find(PencilMarks marks, int size)
    {
        Region[] rows = marks.Regions.Rows;
        Region[] columns = marks.Regions.Columns;
        Deduction? InRows(int value) => FindOf(value, rows, columns, marks, size);
        Deduction? InColumns(int value) => FindOf(value, columns, rows, marks, size);
        return marks.AllValues
            .Select(value => InRows(value) ?? InColumns(value))
            .FirstOrDefault(found => found is not null);
    }

    private static Deduction? FindOf(int value, Region[] lines, Region[] crossLines, PencilMarks marks, int size)
    {
        Bits[] placesInLines = Array.ConvertAll(lines, line => marks.PlacesOf(value, line));
        if (Claim.Find(placesInLines, size) is not { } claim)
        {
            return null;
        }

        string takers = marks.Wording.Regions(claim.Takers.Select(line => lines[line]));
        string taken = marks.Wording.Regions(claim.Taken.Select(place => crossLines[place]));
        return claim.ToDeduction(
            marks.AllPlaces,
            (line, place) => new Candidate(lines[line].Cells[place], value),
            $"In {takers}, {value} fits only in {taken}, so the rest of those {Wording.Noun(crossLines[0])}s has no {value}.");
    }
}

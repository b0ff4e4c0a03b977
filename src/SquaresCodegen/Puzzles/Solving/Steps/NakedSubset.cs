namespace SquaresCodegen.Puzzles.Solving.Steps;

/// <summary>If k cells of a region have only k candidates between them, the rest of the region has none of those.</summary>
internal static class NakedSubset
{
    public static Deduction? Find(PencilMarks marks, int size) =>
        marks.Regions.All.Select(region => FindIn(region, marks, size)).FirstOrDefault(found => found is not null);

    private static Deduction? FindIn(Region region, PencilMarks marks, int size)
    {
        Bits[] valuesOfPlaces = Array.ConvertAll(region.Cells, cell => marks[cell]);
        if (Claim.Find(valuesOfPlaces, size) is not { } claim)
        {
            return null;
        }

        string cells = marks.Wording.Cells(claim.Takers.Select(place => region.Cells[place]));
        return claim.ToDeduction(
            marks.AllValues,
            (place, value) => new Candidate(region.Cells[place], value),
            $"The cells {cells} can hold only {Prose.List(claim.Taken)}, so the rest of {marks.Wording.Region(region)} has none of these.");
    }
}

namespace SquaresCodegen.Puzzles.Solving.Steps;

/// <summary>If k values have only k places between them in a region, those cells have no other candidates.</summary>
internal static class HiddenSubset
{
    public static Deduction? Find(PencilMarks marks, int size) =>
        marks.Regions.All.Select(region => FindIn(region, marks, size)).FirstOrDefault(found => found is not null);

    private static Deduction? FindIn(Region region, PencilMarks marks, int size)
    {
        var placesOfValues = new Bits[marks.Regions.Order + 1];
        foreach (int value in marks.CandidatesIn(region.Cells))
        {
            placesOfValues[value] = marks.PlacesOf(value, region);
        }

        if (Claim.Find(placesOfValues, size) is not { } claim)
        {
            return null;
        }

        string cells = marks.Wording.Cells(claim.Taken.Select(place => region.Cells[place]));
        return claim.ToDeduction(
            marks.AllPlaces,
            (value, place) => new Candidate(region.Cells[place], value),
            $"In {marks.Wording.Region(region)}, {Prose.List(claim.Takers)} fit only at {cells}, so those cells hold nothing else.");
    }
}

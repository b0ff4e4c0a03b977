using SquaresCodegen.Puzzles.Solving.Steps;

namespace SquaresCodegen.Puzzles.Solving;

/// <summary>Finds every solution by trial: place the singles, and then try each way of settling what has the fewest.</summary>
internal static class Search
{
    /// <summary>Each solution once, and only as many as are asked for. It fills in <paramref name="start"/> as it goes.</summary>
    public static IEnumerable<Board> Solutions(PencilMarks start, Budget budget)
    {
        var untried = new Stack<PencilMarks>([start]);
        while (untried.Count > 0)
        {
            budget.SpendOn(start.Regions);
            PencilMarks marks = untried.Pop();
            Singles.PlaceAll(marks);
            if (marks.Blanks == 0)
            {
                yield return marks.ToBoard();
            }
            else if (!HasValueWithNoPlace(marks))
            {
                foreach (Candidate choice in FewestChoices(marks).Reverse())
                {
                    untried.Push(marks.With(choice));
                }
            }
        }
    }

    private static bool HasValueWithNoPlace(PencilMarks marks) =>
        Array.Exists(marks.Regions.All, region => marks.MissingFrom(region) != marks.CandidatesIn(region.Cells));

    /// <summary>Candidates of which every solution has exactly one: those of a cell, or the two places of a value in a region.</summary>
    private static IEnumerable<Candidate> FewestChoices(PencilMarks marks)
    {
        int cell = marks.BlankWithFewestCandidates();
        IEnumerable<Candidate> ofCell = marks[cell].Select(value => new Candidate(cell, value));
        return marks[cell].Count <= 2 ? ofCell : ValueWithTwoPlaces(marks) ?? ofCell;
    }

    private static IEnumerable<Candidate>? ValueWithTwoPlaces(PencilMarks marks)
    {
        foreach (Region region in marks.Regions.All)
        {
            foreach (int value in marks.MissingFrom(region))
            {
                if (marks.PlacesOf(value, region) is { Count: 2 } places)
                {
                    return places.Select(place => new Candidate(region.Cells[place], value));
                }
            }
        }

        return null;
    }
}

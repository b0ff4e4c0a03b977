using SquaresCodegen.Puzzles.Reading;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Puzzles.Checking;

/// <summary>Checks a value that is one puzzle or lists of them, beside another that holds the solutions in the same places.</summary>
/// <param name="check">What each puzzle must pass.</param>
/// <param name="name">How messages call the value.</param>
internal sealed class PackCheck(PuzzleCheck check, string name)
{
    /// <summary>How messages call a puzzle that was passed as an argument.</summary>
    public const string Nameless = "the puzzle";

    /// <summary>A verdict for each puzzle. Where the solutions do not line up with them, one more says so, and they are checked alone.</summary>
    public IEnumerable<PuzzleVerdict> OfEach(Entry puzzles, Entry? solutions)
    {
        PackItem[] items = [.. Pack.ItemsOf(puzzles, check.Rules)];
        if (solutions is null)
        {
            return items.Select(item => Run(item, solution: null));
        }

        IEnumerable<PackItem> stored = Pack.ItemsOf(solutions, check.Rules);
        ILookup<string, Entry> solutionsAt = stored.ToLookup(item => item.Address, item => item.Whole);
        return FindMismatch(items, solutionsAt, solutions) is { } mismatch
            ? [new PuzzleVerdict(new WrittenPuzzle(name, puzzles, solutions), mismatch), .. OfEach(puzzles, solutions: null)]
            : items.Select(item => Run(item, solutionsAt[item.Address].First()));
    }

    /// <summary>For a caller that takes only one puzzle.</summary>
    public PuzzleVerdict OfOne(Entry puzzle, Entry? solution)
    {
        int count = Pack.ItemsOf(puzzle, check.Rules).Count();
        if (count > 1)
        {
            var several = new Complaint(Cause.NoShape, puzzle, $"{name} reads as a list of {count} puzzles. Verify them one by one.");
            return new PuzzleVerdict(new WrittenPuzzle(name, puzzle, solution), several);
        }

        return OfEach(puzzle, solution).First();
    }

    private PuzzleVerdict Run(PackItem item, Entry? solution)
    {
        var puzzle = new WrittenPuzzle(item.NameIn(name), item.Whole, solution);
        return check.Run(puzzle);
    }

    private Complaint? FindMismatch(PackItem[] puzzles, ILookup<string, Entry> solutionsAt, Entry solutions)
    {
        bool countsDiffer = puzzles.Length != solutionsAt.Count;
        Entry? unknown = solutionsAt.SelectMany(here => here).FirstOrDefault(each => !each.IsKnown);
        if (countsDiffer && unknown is not null)
        {
            return new Complaint(Cause.NotKnown, unknown, $"the solutions of {name} are not all written out, so the build cannot check them.");
        }

        if (countsDiffer)
        {
            string counts = $"{name} has {Prose.Count(puzzles.Length, "puzzle")}, but {Prose.Count(solutionsAt.Count, "solution")}.";
            return new Complaint(Cause.NoShape, solutions, $"{counts} Give each puzzle a solution, in the same order.");
        }

        return Array.Find(puzzles, puzzle => !solutionsAt.Contains(puzzle.Address)) is { } unsolved
            ? new Complaint(Cause.NoShape, solutions, $"{unsolved.NameIn(name)} has no stored solution in the same place, or under the same key.")
            : null;
    }
}

using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Puzzles;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>The puzzles that each list has had so far.</summary>
internal sealed class PuzzleLists
{
    private readonly Dictionary<(object List, Board Givens), PastedPuzzle> _firsts = [];

    /// <summary>Adds puzzles to a list. Returns the fault of each, and a warning for each that the list had already.</summary>
    /// <param name="list">Anything that equals only what stands for the same list.</param>
    /// <param name="puzzles">In the order in which they are written.</param>
    public Problem[] Add(object list, IEnumerable<PastedPuzzle> puzzles)
    {
        List<Problem?> problems = [];
        foreach (PastedPuzzle puzzle in puzzles)
        {
            Problem? repeat = AddOne(list, puzzle);
            problems.Add(puzzle.Problem);
            problems.Add(repeat);
        }

        return [.. problems.OfType<Problem>()];
    }

    private Problem? AddOne(object list, PastedPuzzle puzzle)
    {
        if (puzzle.Givens is not { } givens)
        {
            return null;
        }

        if (!_firsts.TryGetValue((list, givens), out PastedPuzzle? first))
        {
            _firsts.Add((list, givens), puzzle);
            return null;
        }

        int line = first.Place.GetMappedLineSpan().StartLinePosition.Line + 1;
        string earlier = first.Name == puzzle.Name ? "the puzzle" : first.Name;
        string message = $"{Prose.Capitalised(puzzle.Name)} is the same as {earlier} on line {line}.";
        return new Problem(Rules.SamePuzzle, message) { Elsewhere = puzzle.Place };
    }
}

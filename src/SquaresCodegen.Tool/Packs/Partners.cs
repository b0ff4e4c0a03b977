using System.Text.RegularExpressions;

namespace SquaresCodegen.Tool.Packs;

/// <summary>Some puzzles, and the solutions that stand beside them.</summary>
internal sealed partial record Partners(BoardGroup Puzzles, BoardGroup Solutions)
{
    /// <summary>For the items of a list. None unless they match one to one.</summary>
    public static Partners[] ByPosition(BoardGroup[] puzzles, BoardGroup[] solutions)
    {
        IEnumerable<Partners> matches = puzzles.Zip(solutions, (puzzle, solution) => new Partners(puzzle, solution));
        return puzzles.Length == solutions.Length ? AllOrNone([.. matches]) : [];
    }

    /// <summary>
    /// For the members of an object, whose order means nothing. Keys match by the words that both sides use, so "easySolved" goes with
    /// "easy" alone, and "solution" serves both "easy" and "hard". None unless every solution finds its puzzles.
    /// </summary>
    public static Partners[] ByKey(BoardGroup[] puzzles, BoardGroup[] solutions)
    {
        HashSet<string> sharedWords = [.. puzzles.SelectMany(WordsOf).Intersect(solutions.SelectMany(WordsOf))];
        string SharedPartOf(BoardGroup member) => string.Join(' ', WordsOf(member).Where(sharedWords.Contains));

        ILookup<string, BoardGroup> puzzlesByKey = puzzles.ToLookup(SharedPartOf);
        bool FindsItsPuzzles(BoardGroup solution) => puzzlesByKey[SharedPartOf(solution)].Count() switch
        {
            0 => false,
            1 => true,

            // Beside several puzzles, a board that is merely full may be one more.
            _ => solution.IsNamedASolution,
        };

        IEnumerable<Partners> matches =
            from solution in solutions
            from puzzle in puzzlesByKey[SharedPartOf(solution)]
            select new Partners(puzzle, solution);
        bool haveTheirOwnKeys = solutions.DistinctBy(SharedPartOf).Count() == solutions.Length;
        return haveTheirOwnKeys && solutions.All(FindsItsPuzzles) ? AllOrNone([.. matches]) : [];
    }

    private static Partners[] AllOrNone(Partners[] matches) => matches.All(match => match.Puzzles.LinesUpWith(match.Solutions)) ? matches : [];

    private static IEnumerable<string> WordsOf(BoardGroup member) => Word().Matches(member.Key!).Select(word => word.Value.ToUpperInvariant());

    /// <summary>Each of the four in "veryHard_SET2".</summary>
    [GeneratedRegex(@"\p{Lu}?[\p{Ll}\p{Lo}]+|\p{Lu}+(?!\p{Ll})|\d+")]
    private static partial Regex Word();
}

using System.Text.RegularExpressions;

namespace SquaresCodegen.Tool.Packs;

/// <summary>Some puzzles, and the solutions that stand beside them.</summary>
internal sealed partial record Partners(BoardGroup Puzzles, BoardGroup Solutions)
{
    private bool LineUp => Puzzles.LinesUpWith(Solutions);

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
        List<Partners> matches = [];
        foreach (IGrouping<string, BoardGroup> claimants in solutions.GroupBy(SharedPartOf))
        {
            BoardGroup[] claimed = [.. puzzlesByKey[claimants.Key]];
            if (claimants.ToArray() is not [var solution] || !CanServe(solution, claimed))
            {
                return [];
            }

            matches.AddRange(claimed.Select(puzzle => new Partners(puzzle, solution)));
        }

        return AllOrNone([.. matches]);
    }

    /// <summary>Beside several puzzles, a board that is merely full may be one more.</summary>
    private static bool CanServe(BoardGroup solution, BoardGroup[] puzzles) =>
        solution.IsNamedASolution ? puzzles.Length > 0 : puzzles.Length == 1;

    private static Partners[] AllOrNone(Partners[] matches) => matches.All(match => match.LineUp) ? matches : [];

    private static IEnumerable<string> WordsOf(BoardGroup member)
    {
        MatchCollection words = Word().Matches(member.Key!);
        return words.Select(word => word.Value.ToUpperInvariant());
    }

    /// <summary>Each of the four in "veryHard_SET2".</summary>
    [GeneratedRegex(@"\p{Lu}?[\p{Ll}\p{Lo}]+|\p{Lu}+(?!\p{Ll})|\d+")]
    private static partial Regex Word();
}

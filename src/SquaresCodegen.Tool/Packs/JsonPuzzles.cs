using System.Text.RegularExpressions;
using SquaresCodegen.Puzzles.Reading;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.UserTables;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Packs;

/// <summary>
/// Gives each solution in a JSON document to the puzzle beside it. A solution is a board whose key says so, or that has no blank.
/// Boards are paired in the innermost list or object that has both sorts.
/// </summary>
internal sealed partial class JsonPuzzles(JsonBoards boards, Notes notes)
{
    private readonly List<FoundBoard> _found = [];

    public static IEnumerable<FilePuzzle> Find(FileEntry root, SquareProperties rules, Notes notes)
    {
        var document = new JsonPart(root);
        var finder = new JsonPuzzles(new JsonBoards(document, rules), notes);
        if (finder.PairWithin(document).Find(board => board is { IsNamedASolution: true, IsFull: true }) is { } stray)
        {
            throw Unpaired(stray);
        }

        return finder._found.Where(board => !board.IsTaken).Select(board => board.ToPuzzle());
    }

    /// <summary>Returns the boards in the part that are still alone.</summary>
    private List<FoundBoard> PairWithin(JsonPart part)
    {
        List<FoundBoard> alone = boards.IsBoard(part) ? [Note(part)] : PairChildren(part);
        if (part.Entry.Key is { } key && SolutionKey().IsMatch(key))
        {
            alone.ForEach(board => board.IsNamedASolution = true);
        }

        return alone;
    }

    private FoundBoard Note(JsonPart board)
    {
        _found.Add(new FoundBoard(board));
        return _found[^1];
    }

    private List<FoundBoard> PairChildren(JsonPart part)
    {
        if (boards.IsLabel(part))
        {
            notes.Skip("text with no puzzle", part.Entry.Line);
        }

        List<FoundBoard>[] groups = [.. part.Children.Select(PairWithin).Where(group => group.Count > 0)];
        List<FoundBoard>[] named = Array.FindAll(groups, group => group.TrueForAll(board => board.IsNamedASolution));
        List<FoundBoard>[] solutions = named.Length > 0 ? named : Array.FindAll(groups, group => group.TrueForAll(board => board.IsFull));
        List<FoundBoard>[] puzzles = [.. groups.Except(solutions)];

        // One solution may serve a puzzle's easy and hard forms.
        List<FoundBoard>[] partners = named is [var shared] ? Array.ConvertAll(puzzles, _ => shared) : solutions;
        if (puzzles.Length > 0 && puzzles.Select(group => group.Count).SequenceEqual(partners.Select(group => group.Count)))
        {
            Pair(puzzles.SelectMany(group => group), partners.SelectMany(group => group));
            return [];
        }

        if (named is [[var firstSolution, ..], ..] && puzzles.Length > 0)
        {
            throw Unpaired(firstSolution);
        }

        return [.. groups.SelectMany(group => group)];
    }

    private static void Pair(IEnumerable<FoundBoard> puzzles, IEnumerable<FoundBoard> solutions)
    {
        foreach ((FoundBoard puzzle, FoundBoard solution) in puzzles.Zip(solutions))
        {
            puzzle.Solution = solution.IsEmpty ? null : solution.Part.Entry;
            solution.IsTaken = true;
        }
    }

    private static BadInputException Unpaired(FoundBoard solution) =>
        new($"line {solution.Part.Entry.Line}: the solutions from {solution.Part.Path} on do not match the puzzles beside them, one to one.");

    [GeneratedRegex("solution|(?<!un_?)solved|answer|^sol$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SolutionKey();

    private sealed class FoundBoard(JsonPart part)
    {
        public JsonPart Part => part;

        public bool IsFull { get; } = new BoardReader("", Notation.Plain).Read(part.Entry).Written?.Board.IsFull == true;

        /// <summary>As a solution that has not been stored is.</summary>
        public bool IsEmpty => part.Entry is { Value: null or "", Children: null or [] };

        public bool IsNamedASolution { get; set; }

        /// <summary>Whether it is the solution of another.</summary>
        public bool IsTaken { get; set; }

        public Entry? Solution { get; set; }

        public FilePuzzle ToPuzzle() => new(part.Entry.Line, part.Path, part.Entry, Solution);
    }
}

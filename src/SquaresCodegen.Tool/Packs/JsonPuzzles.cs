using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Records;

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
        var boards = new JsonBoards(document, rules);
        var finder = new JsonPuzzles(boards, notes);
        FoundBoard[] alone = finder.PairWithin(document);
        if (Array.Find(alone, board => board.IsNamedASolution && boards.IsFull(board.Part)) is { } stray)
        {
            throw Unpaired(stray);
        }

        return finder._found.Where(board => !board.IsTaken).Select(board => board.ToPuzzle());
    }

    /// <summary>Returns the boards in the part that are still alone.</summary>
    private FoundBoard[] PairWithin(JsonPart part)
    {
        int foundBefore = _found.Count;
        FoundBoard[] alone = boards.IsBoard(part) ? [Keep(part)] : PairChildren(part);
        if (_found.Count == foundBefore)
        {
            NoteSkipped(part);
        }

        if (part.Entry.Key is { } key && SolutionKey().IsMatch(key))
        {
            Array.ForEach(alone, board => board.IsNamedASolution = true);
        }

        return alone;
    }

    private FoundBoard Keep(JsonPart board)
    {
        _found.Add(new FoundBoard(board));
        return _found[^1];
    }

    private void NoteSkipped(JsonPart part)
    {
        bool hasContent = part.Entry is { Value: string and not "" } or { Children: [_, ..] };
        if (hasContent && "solution".Equals(part.Entry.Key, StringComparison.OrdinalIgnoreCase))
        {
            notes.Skip("a solution that is no board", part.Entry.Line);
        }
        else if (boards.IsLabel(part))
        {
            notes.Skip("text with no puzzle", part.Entry.Line);
        }
    }

    private FoundBoard[] PairChildren(JsonPart part)
    {
        BoardGroup[] groups = [.. part.Children.Select(GroupIn).Where(group => group.Boards.Length > 0)];
        BoardGroup[] solutions = FindSolutions(groups);
        BoardGroup[] puzzles = [.. groups.Except(solutions)];
        if (puzzles.Length == 0 || solutions.Length == 0)
        {
            return BoardGroup.Merge(groups);
        }

        Partners[] partners = part.Entry.IsObject ? Partners.ByKey(puzzles, solutions) : Partners.ByPosition(puzzles, solutions);
        if (partners.Length == 0)
        {
            return solutions[0].IsNamedASolution ? throw Unpaired(solutions[0].Boards[0]) : BoardGroup.Merge(groups);
        }

        Array.ForEach(partners, each => each.Puzzles.Take(each.Solutions));
        return BoardGroup.Merge([.. puzzles.Except(partners.Select(each => each.Puzzles))]);
    }

    private BoardGroup GroupIn(JsonPart child) => new(child.Entry.Key, PairWithin(child));

    private BoardGroup[] FindSolutions(BoardGroup[] groups)
    {
        BoardGroup[] named = Array.FindAll(groups, group => group.IsNamedASolution);
        return named.Length > 0 ? named : Array.FindAll(groups, LooksSolved);
    }

    /// <summary>A solution with a blank by mistake is known by its key. In a list, puzzles and solutions have the same role.</summary>
    private bool LooksSolved(BoardGroup group)
    {
        bool HasASolutionsRole(JsonPart board) => group.Key is not null && boards.AreMostlyFull(board.Role);
        return group.Boards.All(board => boards.IsFull(board.Part) || HasASolutionsRole(board.Part));
    }

    private static BadInputException Unpaired(FoundBoard solution) => new(
        $"line {solution.Part.Entry.Line}: the solutions from {solution.Part.Path} on do not match the puzzles beside them, one to one. "
            + "Lists are matched by position, and objects by key.");

    [GeneratedRegex("solution|(?<!(un|not)[_ -]?)solved|answer|^sol$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SolutionKey();
}

using SquaresCodegen.Puzzles.Reading;
using SquaresCodegen.UserTables;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Packs;

/// <summary>Says which parts of a JSON document are boards: those that look like one, and any other in the same role, however damaged.</summary>
internal sealed class JsonBoards
{
    private const string RowsInObjects = "this board has its rows in objects. Write it as a string, a flat list or a list of lists.";

    private readonly SquareProperties _rules;
    private readonly HashSet<FileEntry> _likeBoards;
    private readonly HashSet<FileEntry> _full;
    private readonly HashSet<string> _roles;
    private readonly HashSet<string> _mostlyFullRoles;

    public JsonBoards(JsonPart document, SquareProperties rules)
    {
        _rules = rules;
        JsonPart[] found = [.. Survey(document)];
        _likeBoards = [.. found.Select(part => part.Entry)];
        _full = [.. _likeBoards.Where(HasNoBlank)];

        IGrouping<string, JsonPart>[] roles = [.. found.GroupBy(part => part.Role)];
        _roles = [.. roles.Select(role => role.Key)];
        bool IsMostlyFull(IEnumerable<JsonPart> role) => Shapes.Most([.. role], IsFull);
        _mostlyFullRoles = [.. roles.Where(IsMostlyFull).Select(role => role.Key)];
    }

    public bool IsBoard(JsonPart part) => _likeBoards.Contains(part.Entry) || StandsInForABoard(part);

    public bool IsFull(JsonPart board) => _full.Contains(board.Entry);

    public bool AreMostlyFull(string role) => _mostlyFullRoles.Contains(role);

    /// <summary>An id or a name in a list that also has boards, as in [7, "easy", "53..7..."].</summary>
    public bool IsLabel(JsonPart part) => HasABoardsRole(part) && part.Entry.Key is null && IsNameOrId(part.Entry.Value);

    private static bool IsNameOrId(object? value) => value switch
    {
        string text => 2 * text.Count(char.IsLetter) > text.Length,
        _ => value is decimal or bool,
    };

    private bool StandsInForABoard(JsonPart part) => HasABoardsRole(part) && !part.Entry.IsObject && !IsLabel(part);

    private bool HasABoardsRole(JsonPart part) => _roles.Contains(part.Role);

    private IEnumerable<JsonPart> Survey(JsonPart part)
    {
        if (IsLikeABoard(part.Entry))
        {
            return [part];
        }

        return HasRowsInObjects(part.Entry)
            ? throw new BadInputException($"line {part.Entry.Line}: {RowsInObjects}")
            : part.Children.SelectMany(Survey);
    }

    private bool IsLikeABoard(FileEntry entry) => entry switch
    {
        { Value: string text } => Likeness.IsLikeABoard(text),
        _ when Nesting.CellsOf(entry) is { } cells => Likeness.IsLikeABoard(cells),
        _ => Nesting.PartsOf(entry) is { } rows && Pack.AreRows(rows, _rules) && AreRowsOfABoard(rows),
    };

    /// <summary>As in {"row1": […], "row2": […]}, or in [{"cells": […]}, {"cells": […]}].</summary>
    private bool HasRowsInObjects(FileEntry entry)
    {
        static FileEntry Unwrapped(FileEntry row) => row is { IsObject: true, Children: [var only] } ? only : row;

        FileEntry[] rows = [.. (entry.Children ?? []).Select(Unwrapped)];
        bool isSquare = rows.All(row => Nesting.CellsOf(row)?.Count == rows.Length);
        return isSquare && Pack.AreRows(rows, _rules) && AreRowsOfABoard(rows);
    }

    private static bool HasNoBlank(FileEntry entry)
    {
        BoardResult read = new BoardReader(name: "", Notation.Plain).Read(entry);
        return read.Written is { Board.IsFull: true };
    }

    private static bool AreRowsOfABoard(IReadOnlyList<Entry> rows)
    {
        Entry[] cells = [.. rows.SelectMany(row => Nesting.CellsOf(row) ?? [])];
        return Pack.IsAboutSquare(rows.Count, cells.Length / rows.Count) && Likeness.IsLikeABoard(cells);
    }
}

using SquaresCodegen.Puzzles.Reading;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Tool.Packs;

/// <summary>Says which parts of a JSON document are boards: those that look like one, and any other in the same role, however damaged.</summary>
internal sealed class JsonBoards
{
    private readonly SquareProperties _rules;
    private readonly HashSet<FileEntry> _likeBoards = [];
    private readonly HashSet<string> _roles = [];

    public JsonBoards(JsonPart document, SquareProperties rules)
    {
        _rules = rules;
        Survey(document);
    }

    public bool IsBoard(JsonPart part) => _likeBoards.Contains(part.Entry) || StandsInForABoard(part);

    /// <summary>An id or a name in a list that also has boards, as in [7, "easy", "53..7..."].</summary>
    public bool IsLabel(JsonPart part) => HasABoardsRole(part) && part.Entry.Key is null && part.Entry.Value switch
    {
        string text => 2 * text.Count(char.IsLetter) > text.Length,
        var other => other is decimal or bool,
    };

    private bool StandsInForABoard(JsonPart part) => HasABoardsRole(part) && !part.Entry.IsObject && !IsLabel(part);

    private bool HasABoardsRole(JsonPart part) => _roles.Contains(part.Role);

    private void Survey(JsonPart part)
    {
        if (IsLikeABoard(part.Entry))
        {
            _likeBoards.Add(part.Entry);
            _roles.Add(part.Role);
            return;
        }

        foreach (JsonPart child in part.Children)
        {
            Survey(child);
        }
    }

    private bool IsLikeABoard(FileEntry entry) => entry switch
    {
        { Value: string text } => Likeness.IsLikeABoard(text),
        _ when Nesting.CellsOf(entry) is { } cells => Likeness.IsLikeABoard(cells),
        _ => Nesting.PartsOf(entry) is { } rows && Pack.AreRows(rows, _rules) && AreRowsOfABoard(rows),
    };

    private static bool AreRowsOfABoard(IReadOnlyList<Entry> rows)
    {
        Entry[] cells = [.. rows.SelectMany(row => Nesting.CellsOf(row) ?? [])];
        return Pack.IsAboutSquare(rows.Count, cells.Length / rows.Count) && Likeness.IsLikeABoard(cells);
    }
}

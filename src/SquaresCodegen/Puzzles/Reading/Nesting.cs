using SquaresCodegen.UserTables;

namespace SquaresCodegen.Puzzles.Reading;

/// <summary>Lets a text be read as lists are: its lines are its items, and a line is a flat list of cells.</summary>
internal static class Nesting
{
    /// <summary>The cells of a flat list or of one line. Null for anything else.</summary>
    public static IReadOnlyList<Entry>? CellsOf(Entry entry) => entry switch
    {
        { Value: string text } => HasSeveralLines(text) ? null : TextCells.Of(entry, text),
        { Items: { } items } when IsFlat(items) => items,
        _ => null,
    };

    /// <summary>The items of a list, or the lines of a text, but no empty lines. Null for a cell, a flat list and one line.</summary>
    public static IReadOnlyList<Entry>? PartsOf(Entry entry) => entry switch
    {
        { Value: string text } => HasSeveralLines(text) ? FilledLines(entry, text) : null,
        { Keys: not null } => entry.Items,
        { Items: { } items } => CellsOf(entry) is null ? TextLines.WithoutEmptyEnd(items) : null,
        _ => null,
    };

    private static bool IsFlat(IReadOnlyList<Entry> items) => items.Count == 0 || Shapes.Most(items, CellSymbols.IsCell);

    private static TextPart[] FilledLines(Entry whole, string text)
    {
        IEnumerable<TextPart> lines = TextLines.Cut(whole, text);
        return [.. lines.Where(line => !TextLines.IsEmpty(line))];
    }

    private static bool HasSeveralLines(string text) => text.Trim().IndexOfAny(TextLines.Breaks) >= 0;
}

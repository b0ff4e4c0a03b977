using SquaresCodegen.UserTables;

namespace SquaresCodegen.Puzzles.Reading;

/// <summary>
/// Cuts one line of a puzzle into cells, as in "53..7", "10, 0, 12" or "53. | .7.". A table's text is cut by other rules, since
/// there a dash separates, and a word is one cell.
/// </summary>
internal static class TextCells
{
    // The outermost first: rows, boxes, cells.
    private const string Separators = "/|;\t, ";
    private const char NoSeparator = default;

    private static readonly char[] Padding = [.. Separators, .. TextLines.Breaks];

    /// <summary>A group of another length than its fellows is left uncut, and so is no cell. It would shift all that follow it.</summary>
    public static IReadOnlyList<Entry> Of(Entry line, string text)
    {
        TextPart trimmed = Trimmed(line, 0, text);
        char separator = Separators.FirstOrDefault(each => trimmed.Text.Contains(each));
        if (separator == NoSeparator)
        {
            return Characters(trimmed);
        }

        TextPart[] parts = [.. Split(trimmed, separator)];
        if (parts.Length >= PuzzleRules.SmallestOrder && Shapes.Most(parts, IsOneCell))
        {
            return parts;
        }

        IReadOnlyList<Entry>[] groups = [.. parts.Select(part => Of(part, part.Text))];
        int usual = Shapes.UsualLength(groups);
        IEnumerable<Entry> CellsOrUncut(IReadOnlyList<Entry> group, int index) => group.Count == usual ? group : [parts[index]];
        return [.. groups.SelectMany(CellsOrUncut)];
    }

    public static string WithoutSeparators(string text) => string.Concat(text.Split(Padding));

    private static bool IsOneCell(TextPart part) => part.Text.Length <= 1 || CellSymbols.ValueOf(part.Text) <= PuzzleRules.LargestOrder;

    private static TextPart[] Characters(TextPart run)
    {
        var cells = new TextPart[run.Text.Length];
        for (int index = 0; index < cells.Length; index++)
        {
            cells[index] = TextPart.Line(run, index, run.Text.Substring(index, 1));
        }

        return cells;
    }

    private static IEnumerable<TextPart> Split(TextPart line, char separator)
    {
        int start = 0;
        foreach (string part in line.Text.Split(separator))
        {
            if (!TextRows.IsPadding(part, $"{separator}"))
            {
                yield return Trimmed(line, start, part);
            }

            start += part.Length + 1;
        }
    }

    private static TextPart Trimmed(Entry parent, int start, string text)
    {
        int padding = text.Length - text.TrimStart(Padding).Length;
        return TextPart.Line(parent, start + padding, text.Trim(Padding));
    }
}

using System.Buffers;

namespace SquaresCodegen.Tool.Reading;

/// <summary>Finds the rows of a table that is written one row to a line.</summary>
internal static class LineLayout
{
    public const string PackedNote = "Read each character as one cell.";

    private const string EmptyRow = " \t\u00A0\uFEFF\u001A\f,;\"" + LineSplitter.Bars;

    private static readonly SearchValues<char> EmptyRowCharacters = SearchValues.Create(EmptyRow);
    private static readonly SearchValues<char> RuleCharacters =
        SearchValues.Create(EmptyRow + "+-=:_~*.'" + new string([.. Enumerable.Range(0x2500, 0x80).Select(code => (char)code)]));

    /// <summary>Every line that may be a row. Titles are still among them.</summary>
    public static (List<Row> Rows, bool IsPacked) Read(Source source)
    {
        List<Piece> lines = ContentLines(source);
        bool isPacked = IsPacked(source, lines);
        if (isPacked)
        {
            source.Notes.Add(PackedNote);
        }

        var rows = new RowList(source);
        lines.ForEach(line => rows.Add(line, isPacked ? LineSplitter.SplitPacked : LineSplitter.Split));
        return (rows.Rows, isPacked);
    }

    private static List<Piece> ContentLines(Source source)
    {
        List<Piece> content = [];
        List<int> empty = [], rules = [], markup = [];
        foreach (Piece line in source.Lines())
        {
            ReadOnlySpan<char> text = source[source.Trim(line)];
            if (text.IsEmpty)
            {
                continue;
            }

            List<int>? skipped = !text.ContainsAnyExcept(EmptyRowCharacters) ? empty : IsRule(text) ? rules : IsMarkup(text) ? markup : null;
            if (skipped is null)
            {
                content.Add(line);
            }

            skipped?.Add(line.Start);
            if ((skipped?.Count ?? content.Count) > RowList.MaxLines)
            {
                throw RowList.TooLarge(source, line.Start);
            }
        }

        source.NoteSkipped("empty rows", empty);
        source.NoteSkipped("grid lines", rules);
        source.NoteSkipped("comments or markup", markup);
        return content;
    }

    private static bool IsRule(ReadOnlySpan<char> text) =>
        !text.ContainsAnyExcept(RuleCharacters) && (text.ContainsAny("-=_~") || text.ContainsAnyInRange('\u2500', '\u257F'));

    // "#N/A" and "#REF!" are a spreadsheet's broken cells, not comments.
    private static bool IsMarkup(ReadOnlySpan<char> text) =>
        text is ['#'] or ['#', ' ' or '#', ..] or ['%', ..] or ['/', '/', ..] or ['`', '`', '`', ..] or ['$', '$'] or ['s', 'e', 'p', '=', _]
        || (text[0] == '\\' && !text.Contains('&'));

    /// <summary>
    /// Packed rows are single runs of characters, or k runs of k characters in a table of k² rows. Most lines must be so,
    /// or the last two, since titles may outnumber a small table's rows.
    /// </summary>
    private static bool IsPacked(Source source, List<Piece> lines)
    {
        List<Piece> fields = [];
        bool LooksPacked(Piece line)
        {
            fields.Clear();
            LineSplitter.Split(source, line, fields);
            string[] runs = [.. fields.Where(field => field.Length > 0).Take(8).Select(field => source[field][..Math.Min(field.Length, 64)].Trim('"').ToString())];
            if (runs is [[.., ':'] or [_], { Length: > 2 } afterHeading] && lines.Count >= afterHeading.Length)
            {
                runs = [afterHeading];
            }

            int k = runs.Length;
            return runs.All(run => run.Length > 1 && run.All(each => char.IsAsciiLetterOrDigit(each) || each == '.'))
                && (k == 1 || (k > 1 && lines.Count >= k * k && runs.All(run => run.Length == k) && string.Concat(runs).Distinct().Count() == k * k));
        }

        bool[] votes = [.. lines.TakeLast(9).Select(LooksPacked)];
        return votes is [.., true, true] || 2 * votes.Count(vote => vote) > votes.Length;
    }
}

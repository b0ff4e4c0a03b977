using System.Buffers;
using System.Text.RegularExpressions;

namespace SquaresCodegen.Tool.Reading;

/// <summary>Cuts a line of a table into fields. Each line shows its own separator, so a title cannot mislead the rest.</summary>
internal static partial class LineSplitter
{
    public const string Bars = "|│┃║┆┇┊┋╎╏";

    private static readonly SearchValues<char> BarValues = SearchValues.Create(Bars);

    public static void Split(Source source, Piece line, List<Piece> fields)
    {
        line = TakeLabel(source, line, fields);
        ReadOnlySpan<char> text = source[source.Trim(line)];
        if (HasUnquoted(text, "&") && (text.EndsWith(@"\\") || text.EndsWith(@"\hline") || !text.ContainsAny(",;\t|")))
        {
            SplitAt(source, WithoutTexRules(source, line), "&", fields);
        }
        else if (HasUnquoted(text, Bars))
        {
            SplitGridLine(source, source.Trim(line), fields);
        }
        else if (Separator(text) is { } separator)
        {
            SplitAt(source, line, separator, fields);
        }
        else
        {
            SplitAtBlanks(source, line, fields);
        }
    }

    /// <summary>Each character is a cell, as in 185369AB742.</summary>
    public static void SplitPacked(Source source, Piece line, List<Piece> fields)
    {
        line = TakeLabel(source, line, fields);
        int end = line.Start + source[line].TrimEnd(",; \t").Length;
        for (int at = line.Start; at < end; at++)
        {
            if (!Source.IsBlank(source.Text[at]) && source.Text[at] != '"' && !BarValues.Contains(source.Text[at]))
            {
                Add(source, fields, new Piece(at, at + 1));
            }
        }
    }

    /// <summary>
    /// Commas also occur within numbers, so a tab or a semicolon goes first, unless it is so rare that it must be part
    /// of a heading. A tab that follows a comma only pads it.
    /// </summary>
    private static string? Separator(ReadOnlySpan<char> text)
    {
        int tabs = text.Contains(",\t", StringComparison.Ordinal) || text.Contains(";\t", StringComparison.Ordinal) ? 0 : CountUnquoted(text, "\t");
        int semicolons = CountUnquoted(text, ";");
        int commas = CountUnquoted(text, ",");
        return tabs > 0 && 2 * tabs >= Math.Max(semicolons, commas) ? "\t" : semicolons > 0 && 2 * semicolons >= commas ? ";" : commas > 0 ? "," : null;
    }

    /// <summary>"Ann: 4 9 2", "Row 1 4 9 2" and R's "[1,] 4 9 2" start with a heading that is one field, whatever is in it.</summary>
    private static Piece TakeLabel(Source source, Piece line, List<Piece> fields)
    {
        Piece trimmed = source.Trim(line);
        ReadOnlySpan<char> text = source[trimmed];
        foreach (ValueMatch label in Label().EnumerateMatches(text))
        {
            fields.Add(new Piece(trimmed.Start, trimmed.Start + label.Length));
            return line with { Start = trimmed.Start + label.Length };
        }

        return line;
    }

    [GeneratedRegex($@"^(?:\[\d+,\]|[^,;:\t""{Bars}]{{1,80}}:|[Rr]ow \d+)(?= +[^ ,;{Bars}])")]
    private static partial Regex Label();

    private static Piece WithoutTexRules(Source source, Piece line)
    {
        line = source.Trim(line);
        foreach (string ending in (string[])[@"\hline", @"\\"])
        {
            line = source[line].EndsWith(ending) ? source.Trim(line with { End = line.End - ending.Length }) : line;
        }

        return source[line].StartsWith(@"\hline") ? line with { Start = line.Start + @"\hline".Length } : line;
    }

    /// <summary>Bars may stand between all cells, or only between boxes.</summary>
    private static void SplitGridLine(Source source, Piece line, List<Piece> fields)
    {
        List<Piece> parts = [];
        SplitAt(source, BarValues.Contains(source.Text[line.Start]) ? line with { Start = line.Start + 1 } : line, Bars, parts);
        if (parts.Skip(1).Any(part => part.Length > 0 && !source[part].Contains(' ')))
        {
            parts.ForEach(part => Add(source, fields, part));
            return;
        }

        foreach (Piece part in parts)
        {
            int before = fields.Count;
            SplitAtBlanks(source, part, fields);
            if (fields.Count == before || Cell.Parse(source[fields[before]]).Kind == CellKind.Word)
            {
                fields.RemoveRange(before, fields.Count - before);
                Add(source, fields, part);
            }
        }
    }

    private static void SplitAt(Source source, Piece line, string separators, List<Piece> fields)
    {
        for (int start = line.Start; start <= line.End;)
        {
            int end = IndexOfUnquoted(source[line with { Start = start }], separators) is >= 0 and int length ? start + length : line.End;
            Add(source, fields, source.Trim(new Piece(start, end)));
            start = end + 1;
        }
    }

    private static void SplitAtBlanks(Source source, Piece line, List<Piece> fields)
    {
        string text = source.Text;
        for (int at = line.Start; at < line.End; at++)
        {
            int start = at;
            for (bool quoted = false; at < line.End && (quoted || !Source.IsBlank(text[at])); at++)
            {
                quoted ^= text[at] == '"';
            }

            if (at > start)
            {
                Add(source, fields, new Piece(start, at));
            }
        }
    }

    private static bool HasUnquoted(ReadOnlySpan<char> text, string separators) => text.ContainsAny(separators) && IndexOfUnquoted(text, separators) >= 0;

    private static int CountUnquoted(ReadOnlySpan<char> text, string separator)
    {
        if (!text.Contains('"'))
        {
            return text.Count(separator);
        }

        int count = 0;
        for (; IndexOfUnquoted(text, separator) is >= 0 and int at; text = text[(at + 1)..])
        {
            count++;
        }

        return count;
    }

    private static int IndexOfUnquoted(ReadOnlySpan<char> text, string separators)
    {
        bool quoted = false;
        for (int at = 0; at < text.Length; at++)
        {
            quoted ^= text[at] == '"';
            if (!quoted && !char.IsAsciiDigit(text[at]) && separators.Contains(text[at], StringComparison.Ordinal))
            {
                return at;
            }
        }

        return -1;
    }

    private static void Add(Source source, List<Piece> fields, Piece field) =>
        fields.Add(fields.Count < RowList.MaxFields ? field : throw RowList.TooLarge(source, field.Start));
}

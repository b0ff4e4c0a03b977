namespace SquaresCodegen.UserTables;

/// <summary>A string with line breaks is rows, one to a line. Empty lines at the end are no rows.</summary>
internal static class TextLines
{
    public static readonly char[] Breaks = ['\r', '\n'];

    /// <summary>Null for what is no string.</summary>
    public static IReadOnlyList<Entry>? Of(Entry whole)
    {
        if (whole.Value is not string text)
        {
            return null;
        }

        TextPart[] lines = [.. Cut(whole, text)];
        TextPart[] filled = [.. lines.Where(line => !IsEmpty(line))];
        return (lines.Length > 1 ? SeparatorAtEveryBreak(whole, text) : null) switch
        {
            // As in an indented literal, where empty lines only set boxes apart.
            " " => filled,

            // As in "1, 2,\n2, 1", which is one list that was too long for a line.
            not null when filled.Length > 1 => [TextPart.Line(whole, 0, text)],
            _ => WithoutEmptyEnd(lines),
        };
    }

    /// <summary>Where an empty string also comes earlier, it is a name or a fault, and all of them stay.</summary>
    public static IReadOnlyList<Entry> WithoutEmptyEnd(IReadOnlyList<Entry> lines)
    {
        Entry[] filled = [.. lines.TakeWhile(line => !IsEmpty(line))];
        return lines.Skip(filled.Length).All(IsEmpty) ? filled : lines;
    }

    /// <summary>A blank string, or what splitting one gives.</summary>
    public static bool IsEmpty(Entry line) => IsBlank(line) || (line is { Keys: null, Items: [var only] } && IsBlank(only));

    /// <summary>Every line, empty or not.</summary>
    public static IEnumerable<TextPart> Cut(Entry whole, string text)
    {
        int start = 0;
        while (text.IndexOfAny(Breaks, start) is >= 0 and int end)
        {
            yield return TextPart.Line(whole, start, text.Substring(start, end - start));
            bool isWindowsBreak = string.CompareOrdinal(text, end, "\r\n", 0, 2) == 0;
            start = end + (isWindowsBreak ? 2 : 1);
        }

        yield return TextPart.Line(whole, start, text.Substring(start));
    }

    private static bool IsBlank(Entry entry) => entry.Value is string text && string.IsNullOrWhiteSpace(text);

    /// <summary>The text's separator, if splitting at that alone gives all its cells, so that the line breaks are only layout.</summary>
    private static string? SeparatorAtEveryBreak(Entry whole, string text)
    {
        if (TextRows.SeparatorOf([whole]) is not { } separator)
        {
            return null;
        }

        IEnumerable<string> symbols = text.Split([separator], StringSplitOptions.None).Select(part => part.Trim());
        bool IsCell(string symbol) => symbol.Length > 0 && symbol.IndexOfAny(Breaks) < 0;
        return symbols.All(symbol => IsCell(symbol) || TextRows.IsPadding(symbol, separator)) ? separator : null;
    }
}

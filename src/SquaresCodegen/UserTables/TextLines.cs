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
        return lines.Length > 1 && TextRows.SeparatorOf([whole]) is { } separator && IsOneList(text, separator)
            ? [.. lines.Where(line => !IsEmpty(line)).Select(line => WithoutEnding(line, separator))]
            : WithoutEmptyEnd(lines);
    }

    /// <summary>Where an empty string also comes earlier, it is a name or a fault, and all of them stay.</summary>
    public static IReadOnlyList<Entry> WithoutEmptyEnd(IReadOnlyList<Entry> lines)
    {
        Entry[] filled = [.. lines.TakeWhile(line => !IsEmpty(line))];
        return lines.Skip(filled.Length).All(IsEmpty) ? filled : lines;
    }

    /// <summary>A blank string, or what splitting one gives.</summary>
    public static bool IsEmpty(Entry line) => IsBlank(line) || (line is { Keys: null, Items: [var only] } && IsBlank(only));

    private static bool IsBlank(Entry entry) => entry.Value is string text && string.IsNullOrWhiteSpace(text);

    private static IEnumerable<TextPart> Cut(Entry whole, string text)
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

    /// <summary>
    /// Whether the separator parts the lines too, as in an indented literal, or in "1, 2,\n2, 1". The program may then split
    /// the text at that alone, and never meets an empty line or an empty last cell.
    /// </summary>
    private static bool IsOneList(string text, string separator) => text
        .Split([separator], StringSplitOptions.None)
        .Select(part => part.Trim())
        .Where(symbol => !TextRows.IsPadding(symbol, separator))
        .All(symbol => symbol.Length > 0 && symbol.IndexOfAny(Breaks) < 0);

    private static TextPart WithoutEnding(TextPart line, string separator)
    {
        (string text, string ending) = (line.Text.TrimEnd(), separator.TrimEnd());
        return TextPart.Line(line, 0, text.EndsWith(ending, StringComparison.Ordinal) ? text.Substring(0, text.Length - ending.Length) : text);
    }
}

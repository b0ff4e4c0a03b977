namespace SquaresCodegen.UserTables;

/// <summary>Cuts rows written as strings, such as "ABDC" or "pen, gaze", into their cells.</summary>
internal static class TextRows
{
    /// <summary>The separators that a name seldom holds.</summary>
    public static readonly string[] ListSeparators = [",", ";", "|", "\t", "->", "\u2192", ">"];

    // The earlier wins, so that "eye gaze, pen" and "-1 0 1" keep their symbols whole.
    private static readonly string[] Separators = [.. ListSeparators, " - ", " ", "/", "-", "_"];

    /// <summary>Each row's cells: a list's items, or a string's symbols. Null for a row that is neither.</summary>
    public static IReadOnlyList<Entry>?[] Split(IReadOnlyList<Entry> rows) => Split(rows, SeparatorOf(rows));

    /// <summary>With no separator, each character is a symbol.</summary>
    public static IReadOnlyList<Entry>?[] Split(IReadOnlyList<Entry> rows, string? separator) =>
        [.. rows.Select(row => row.Value is string text ? SymbolsOf(row, text, separator) : row.Items)];

    /// <summary>The first separator that most of the strings hold, or null.</summary>
    public static string? SeparatorOf(IEnumerable<Entry> rows, string[]? among = null)
    {
        string[] texts = [.. rows.Select(row => row.Value).OfType<string>().Where(text => !string.IsNullOrWhiteSpace(text))];
        return Array.Find(among ?? Separators, separator => Shapes.Most(texts, text => Separates(separator, text)));
    }

    /// <summary>Whether most of the strings hold a separator that a name would not.</summary>
    public static bool AreLists(IEnumerable<Entry> strings) => SeparatorOf(strings, ListSeparators) is not null;

    /// <summary>Spaces may line up columns, so a run of them parts only two symbols.</summary>
    public static bool IsPadding(string symbol, string? separator) => separator == " " && symbol.Length == 0;

    /// <summary>A dash or an underscore may also be a blank on a board, so it separates only from between two symbols.</summary>
    private static bool Separates(string separator, string text)
    {
        string[] parts = text.Trim().Split([separator], StringSplitOptions.None);
        bool mayBeBlanks = separator is "-" or "_" && parts.Contains("");
        return parts.Length > 1 && !mayBeBlanks;
    }

    private static List<Entry> SymbolsOf(Entry row, string text, string? separator)
    {
        // Split('\n') leaves the rest of a Windows line break on each line.
        string line = text.TrimEnd(TextLines.Breaks);
        List<Entry> symbols = [];
        int start = 0;
        foreach (string part in separator is null ? CharactersOf(line) : line.Split([separator], StringSplitOptions.None))
        {
            string symbol = separator is null ? part : part.Trim();
            if (!IsPadding(symbol, separator))
            {
                symbols.Add(TextPart.Symbol(row, start + part.IndexOf(symbol, StringComparison.Ordinal), symbol));
            }

            start += part.Length + (separator?.Length ?? 0);
        }

        return symbols;
    }

    // Not StringInfo, whose rules differ between the compiler's runtime and the program's.
    private static IEnumerable<string> CharactersOf(string text) =>
        from index in Enumerable.Range(0, text.Length)
        where index == 0 || !char.IsSurrogatePair(text, index - 1)
        select text.Substring(index, char.IsSurrogatePair(text, index) ? 2 : 1);
}

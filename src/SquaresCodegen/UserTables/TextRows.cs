using System.Globalization;
using SquaresCodegen.Verification;

namespace SquaresCodegen.UserTables;

/// <summary>Rows written as strings, such as "ABDC" or "pen, gaze", and how they are told from names.</summary>
internal static class TextRows
{
    // The earlier wins, so that "eye gaze, pen" and "-1 0 1" keep their symbols whole.
    private static readonly string[] Separators = [",", ";", "|", "\t", "->", "\u2192", ">", " - ", " ", "/", "-", "_"];

    /// <summary>Whether the items of a flat list are rows. Where neither reading fits, this picks the likelier error.</summary>
    public static bool AreRows(IReadOnlyList<Entry> items, SquareProperties required)
    {
        if (!items.All(item => item.Value is string))
        {
            return false;
        }

        IReadOnlyList<Entry>[] rows = Split(items)!;
        int width = Shapes.UsualLength(rows);
        if (width < 2)
        {
            return false;
        }

        bool canBeCells = CanBeCells(items, required);
        Entry[] symbols = [.. rows.SelectMany(row => row)];
        bool canBeRows = PropertyRules.ShapeCanHave(required, rows.Length, width, Shapes.CountValues(symbols))
            && (PropertyRules.OfAnySymbols.HasFlag(required) || Most(symbols, symbol => symbol.Integer is not null));
        bool areOrderings = AreMostlyOrderings(rows);
        bool lookLikeRows = areOrderings || (!Recur(items) && rows.All(row => row.Count == width));

        // A study may have any number of participants. A number that cannot be balanced is the fault to report.
        bool anyShapeWillDo = PropertyRules.OfOrders.HasFlag(required);
        return canBeCells ? areOrderings && (canBeRows || anyShapeWillDo) : canBeRows || lookLikeRows;
    }

    /// <summary>Each row's cells: a list's items, or a string's symbols. Null for a row that is neither.</summary>
    public static IReadOnlyList<Entry>?[] Split(IReadOnlyList<Entry> rows)
    {
        string[] texts = [.. rows.Select(row => row.Value).OfType<string>()];
        string? separator = Array.Find(Separators, each => Most(texts, text => Separates(each, text)));
        return [.. rows.Select(row => row.Value is string text ? SymbolsOf(row, text, separator) : row.Items)];
    }

    /// <summary>Names have no sum, and in a table they recur.</summary>
    private static bool CanBeCells(IReadOnlyList<Entry> names, SquareProperties required) => PropertyRules.OfAnySymbols.HasFlag(required)
        && Recur(names)
        && Shapes.OrderOfFlat(names, required) is > 0 and int order
        && PropertyRules.ShapeCanHave(required, names.Count / order, order, Shapes.CountValues(names));

    private static bool Recur(IReadOnlyList<Entry> names) =>
        2 * names.GroupBy(name => name.Value).Count(alike => alike.Count() == 1) <= names.Count;

    private static bool AreMostlyOrderings(IReadOnlyList<Entry>[] rows) => rows
        .Where(row => row.Select(symbol => symbol.Value).Distinct().Count() == row.Count)
        .GroupBy(row => string.Join("\n", row.Select(symbol => Entry.Spell(symbol.Value)).OrderBy(text => text, StringComparer.Ordinal)))
        .Any(alike => 2 * alike.Count() > rows.Length);

    /// <summary>A dash or an underscore may also be a blank on a board, so it separates only from between two symbols.</summary>
    private static bool Separates(string separator, string text) =>
        text.Trim().Split([separator], StringSplitOptions.None) is { Length: > 1 } parts && !(separator is "-" or "_" && parts.Contains(""));

    private static List<Entry> SymbolsOf(Entry row, string text, string? separator)
    {
        List<Entry> symbols = [];
        int start = 0;
        foreach (string part in separator is null ? CharactersOf(text) : text.Split([separator], StringSplitOptions.None))
        {
            string symbol = separator is null ? part : part.Trim();
            bool isPadding = separator == " " && symbol.Length == 0;
            if (!isPadding)
            {
                symbols.Add(new TextSymbol(row, start + part.IndexOf(symbol, StringComparison.Ordinal), symbol));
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

    private static bool Most<T>(T[] items, Func<T, bool> holds) => 2 * items.Count(holds) > items.Length;
}

/// <summary>A cell that is a part of a string. Digits make a number.</summary>
internal sealed class TextSymbol(Entry row, int start, string text)
    : Entry(long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number) ? number : text)
{
    public Entry Row => row;

    /// <summary>Where it begins in the row's string.</summary>
    public int Start => start;

    public string Text => text;

    public override string Spelling => Integer is not null ? text : text is [var letter] ? Spell(letter) : Spell(text);
}

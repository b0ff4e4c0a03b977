using System.Buffers;
using System.Globalization;

namespace SquaresCodegen.Tool;

/// <summary>The ways in which people and programs write one field.</summary>
internal static class FieldText
{
    public const int LongestName = 40;

    /// <summary>Shorter than a sudoku of order 4 with one blank.</summary>
    private const int LongestDecimal = 15;

    // Quotes, and the marks of Markdown's emphasis and code and of TeX's mathematics.
    private const string Wrappers = "\"'*_`$";

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789+-.,eE");

    public static ReadOnlySpan<char> UnwrapAll(ReadOnlySpan<char> text)
    {
        while (Unwrap(text) is var inner && inner.Length < text.Length)
        {
            text = inner;
        }

        return text;
    }

    /// <summary>Takes off one layer of blanks or wrappers, or the apostrophe that keeps a spreadsheet's cell as text.</summary>
    public static ReadOnlySpan<char> Unwrap(ReadOnlySpan<char> text) => text switch
    {
        _ when text.Trim().Length < text.Length => text.Trim(),
        ['"', .. var quoted, '"'] => quoted.Contains('"') ? quoted.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : quoted,
        [var first, .. var inner, var last] when first == last
            && Wrappers.Contains(first, StringComparison.Ordinal)
            && inner.ContainsAnyExcept(first) =>
            inner,
        ['\'', '=' or '+' or '-' or '@' or (>= '0' and <= '9'), ..] => text[1..],
        _ => text,
    };

    public static int? ParseInteger(ReadOnlySpan<char> text) => text switch
    {
        _ when int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value) => value,
        ['0', 'x' or 'X', .. var hex] =>
            int.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value) && value >= 0 ? value : null,
        _ => LooksLikeNumber(text) ? ParseWholeDecimal(text) : null,
    };

    public static bool LooksLikeNumber(ReadOnlySpan<char> text) =>
        text.Length <= 40 && text.ContainsAnyInRange('0', '9') && !text.ContainsAnyExcept(NumberCharacters);

    /// <summary>As in 0.5 or x1.25. Its one dot stands between digits, so it marks no blank in a row of cells.</summary>
    public static bool HasADecimalPoint(string text)
    {
        int dot = text.IndexOf('.', StringComparison.Ordinal);
        bool isTheOnlyDot = text.Length <= LongestDecimal && dot == text.LastIndexOf('.');
        bool isInside = dot > 0 && dot < text.Length - 1;
        return isTheOnlyDot && isInside && char.IsAsciiDigit(text[dot - 1]) && char.IsAsciiDigit(text[dot + 1]);
    }

    public static bool MarksAGap(string text) =>
        text is "." or "?" or "-" or "_" or "*" or "..." or "…"
            or "NA" or "<NA>" or "N/A" or "NaN" or "nan" or "null" or "NULL" or "#N/A" or ['#', .., '!' or '?'];

    /// <summary>The text with nothing in it that a terminal would obey.</summary>
    public static string Harmless(string text, int longest)
    {
        string shown = new([.. text.Take(longest).Select(each => IsInvisible(each) ? '?' : each)]);
        return text.Length > longest ? shown + "..." : shown;
    }

    /// <summary>A name as messages show it.</summary>
    public static string Quoted(string name) => $"\"{Harmless(name, LongestName)}\"";

    /// <summary>Control characters, and the marks that turn the direction of text.</summary>
    public static bool IsInvisible(char each) =>
        char.IsControl(each) || each is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE';

    /// <summary>Programs write 7 as 7.0 or 7e+00. But 7.000 is seven thousand in much of the world.</summary>
    private static int? ParseWholeDecimal(ReadOnlySpan<char> text)
    {
        bool mayBeThousands = text is [_, .., '.', _, _, _] && !text[^3..].ContainsAnyExceptInRange('0', '9');
        if (mayBeThousands || !decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value))
        {
            return null;
        }

        bool wasRoundedToZero = value == 0 && text.ContainsAnyInRange('1', '9');
        return decimal.IsInteger(value) && value is >= int.MinValue and <= int.MaxValue && !wasRoundedToZero ? (int)value : null;
    }
}

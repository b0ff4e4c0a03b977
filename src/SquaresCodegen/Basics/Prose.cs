using System.Globalization;

namespace SquaresCodegen;

/// <summary>Pieces of messages that read the same under every culture.</summary>
internal static class Prose
{
    /// <summary>Needed wherever a number can be negative: cultures differ in their minus sign.</summary>
    public static string Number(decimal value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Grouped(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>Such as "1 row" and "6 rows".</summary>
    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public static string Shape(int rows, int width) => $"{Count(rows, "row")} of {Count(width, "cell")}";

    public static string Capitalised(string clause) => char.ToUpperInvariant(clause[0]) + clause.Substring(1);

    public static string List<T>(IEnumerable<T> items, string conjunction = "and")
    {
        string[] words = [.. items.Select(item => $"{item}")];
        return words.Length < 2
            ? string.Concat(words)
            : $"{string.Join(", ", words, 0, words.Length - 1)} {conjunction} {words[words.Length - 1]}";
    }
}

using System.Text.RegularExpressions;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>Inputs that look like tables but do not hold one whole, each with its cause.</summary>
internal static partial class Unreadable
{
    /// <summary>A console says what it left out in its last lines, with the names of the lost columns.</summary>
    private const int LongestClosingRemark = 500;

    public static string? Explain(Sample sample)
    {
        if (sample.Text.StartsWith("<svg", StringComparison.Ordinal))
        {
            return "This is an SVG picture, which cannot be read back. Save the table as CSV.";
        }

        string last = sample.Unquoted is [.., var line] ? line : "";
        string tail = sample.Text[Math.Max(0, sample.Text.Length - LongestClosingRemark)..];
        if (last.Contains("  ...  ", StringComparison.Ordinal) || CutShort().IsMatch(tail))
        {
            return "This print leaves out some rows or columns. Print the whole table, or save it as CSV.";
        }

        if (last.Contains(')', StringComparison.Ordinal)
            && sample.Unquoted.Any(RVector().IsMatch)
            && !last.Contains(']', StringComparison.Ordinal))
        {
            return "This is R code, whose cells may run by row or by column. Run it, and give what it prints or what write.csv saves.";
        }

        return null;
    }

    [GeneratedRegex(@"^# .* \d+ more (?:row|variable)|\[ reached .*max\.print", RegexOptions.Multiline)]
    private static partial Regex CutShort();

    [GeneratedRegex(@"\bc\(\w+ ?,")]
    private static partial Regex RVector();
}

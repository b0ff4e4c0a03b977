using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>The parts of a page that its markup sets off from the prose: code blocks, pipe tables and tabulars.</summary>
internal static partial class Fences
{
    private const string Rule = @"(?=.*\|)(?=.*-)[-:|\t\x20]+$";

    /// <summary>None where one of them is all that there is.</summary>
    public static IEnumerable<LineRange> In(string page)
    {
        string text = page.ReplaceLineEndings("\n");
        int LineAt(int index) => 1 + text.AsSpan(0, index).Count('\n');
        return from fence in Fence().Matches(text)
               let inside = fence.Groups["inside"]
               where inside.ValueSpan.Trim().Length is > 0 and int length && length < text.AsSpan().Trim().Length
               select new LineRange(LineAt(inside.Index), LineAt(inside.Index + inside.ValueSpan.TrimEnd().Length));
    }

    public static bool IsMarkdownRule(ReadOnlySpan<char> line) => MarkdownRule().IsMatch(line);

    // A pipe table runs to the next blank line, and on over it if rows follow that have no rule of their own.
    [GeneratedRegex($$"""
        ^[ ]*(?<mark>```|~~~).*\n(?<inside>(?:.*\n)*?)[ ]*\k<mark>
        | ^(?<inside>.*\|.*\n{{Rule}}(?:\n(?!\#[ ]|```).*\S.*|\n\s*\|.*(?!.|\n{{Rule}}))*)
        | ^(?<inside>.*?\\begin\{(?<table>tabular|longtable)[\s\S]*?\\end\{\k<table>.*)
        """, RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Fence();

    [GeneratedRegex($"^{Rule}")]
    private static partial Regex MarkdownRule();
}

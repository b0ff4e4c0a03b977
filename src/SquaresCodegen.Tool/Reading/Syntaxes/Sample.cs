using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Bytes;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>The head of the input, by which a syntax knows its own.</summary>
internal sealed partial class Sample
{
    /// <summary>More than any title has, and few enough for every syntax to look at.</summary>
    private const int MostLines = 100;

    public Sample(Input input)
    {
        (Text, IsWhole) = (input.Head, input.IsAllInHead);
        string[] lines = Text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        lines = IsWhole || lines.Length < 2 ? lines : lines[..^1];
        Prompts = new Prompts(lines);
        Lines = [.. lines.Select(line => Prompts.Strip(line).ToString()).Where(line => Decoration.NameOf(line) is null).Take(MostLines)];
        Unquoted = [.. Lines.Select(WithoutQuotedText)];
    }

    public string Text { get; }

    public bool IsWhole { get; }

    public Prompts Prompts { get; }

    /// <summary>The first lines with content, without their prompts.</summary>
    public string[] Lines { get; }

    /// <summary>The same, with each quoted text and colour code cut down to a word, since what it holds is no syntax.</summary>
    public string[] Unquoted { get; }

    public static string WithoutQuotedText(string text) => text.AsSpan().ContainsAny('"', '\e') ? Quoted().Replace(text, "text") : text;

    /// <summary>A quote after a letter or a digit is an inch mark, and opens nothing.</summary>
    [GeneratedRegex("(?<!\\w)\"[^\"]*\"|\e\\[")]
    private static partial Regex Quoted();
}

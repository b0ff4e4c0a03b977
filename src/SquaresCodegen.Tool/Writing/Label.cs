using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using SquaresCodegen.Csv;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Syntaxes;

namespace SquaresCodegen.Tool.Writing;

/// <summary>A label, and how each of the other formats keeps it as text.</summary>
internal sealed partial class Label(string[] names) : CsvLabel(names)
{
    /// <summary>Whether a reader would take only a part of the first name for the first factor.</summary>
    public bool PartsWrongly => Names.Length > 1 && JoinedName.Parse(Text)?.First != Names[0];

    public string AsJson() => $"\"{JsonEncodedText.Encode(Text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    public string AsMarkdown() => string.Join(JoinedName.Joiner, Names.Select(InMarkdown));

    public string AsLatex() => string.Concat(Text.Select(InLatex));

    private static string InMarkdown(string name) => Integer().IsMatch(name) ? name : MarkdownSyntax().Replace(name, @"\$0");

    /// <summary>Braces keep a leading [ or * from the line break before it, and -- from becoming a dash.</summary>
    private static string InLatex(char each) => each switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{each}",
        '[' or '*' or '-' or '`' => $"{{{each}}}",
        _ => LatexSyntax.NamedCharacters.TryGetValue(each, out string? name) ? $"\\{name}{{}}" : $"{each}",
    };

    [GeneratedRegex("^(?:0|-?[1-9][0-9]{0,8})$")]
    private static partial Regex Integer();

    [GeneratedRegex(@"[!-/:-@\[-`{-~" + LineSplitter.Bars + "]")]
    private static partial Regex MarkdownSyntax();
}

using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Syntaxes;

namespace SquaresCodegen.Tool.Writing;

/// <summary>The user's name for a value, or one name for each factor, and how each format keeps it as text.</summary>
internal sealed partial class Label(string[] names)
{
    public string[] Names => names;

    public string Text { get; } = string.Join(JoinedName.Joiner, names);

    /// <summary>In CSV, only a leading apostrophe stops a spreadsheet from taking it for a formula, a date or another number.</summary>
    public bool NeedsApostrophe => !HasOnlyPlainNumbers && SpreadsheetWouldChange().IsMatch(PlainText.Of(Text));

    /// <summary>Whether a reader would take only a part of the first name for the first factor.</summary>
    public bool PartsWrongly => names.Length > 1 && JoinedName.Parse(Text)?.First != names[0];

    /// <summary>A spreadsheet leaves 1+2 as it is, but takes -1+2 for a formula.</summary>
    private bool HasOnlyPlainNumbers => names.All(PlainNumber().IsMatch) && !IsASumWithASign;

    private bool IsASumWithASign => names.Length > 1 && Text.StartsWith('-');

    public string AsText() => names.All(PlainWord().IsMatch) ? Text : Quoted(Text);

    public string AsCsv() => NeedsApostrophe ? Quoted("'" + Text) : HasOnlyPlainNumbers ? Text : AsText();

    public string AsJson() => $"\"{JsonEncodedText.Encode(Text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    public string AsMarkdown() => string.Join(JoinedName.Joiner, names.Select(InMarkdown));

    public string AsLatex() => string.Concat(Text.Select(InLatex));

    private static string InMarkdown(string name) => Integer().IsMatch(name) ? name : MarkdownSyntax().Replace(name, @"\$0");

    /// <summary>Braces keep a leading [ or * from the line break before it, and -- from becoming a dash.</summary>
    private static string InLatex(char each) => each switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{each}",
        '[' or '*' or '-' or '`' => $"{{{each}}}",
        _ => LatexSyntax.NamedCharacters.TryGetValue(each, out string? name) ? $"\\{name}{{}}" : $"{each}",
    };

    private static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    [GeneratedRegex("^[A-Za-z0-9\\p{L}-[\\uFF00-\\uFFEF]]+$")]
    private static partial Regex PlainWord();

    [GeneratedRegex("^(?:0|-?[1-9][0-9]{0,8})$")]
    private static partial Regex Integer();

    /// <summary>As a spreadsheet would write it: no spare zeros, at most 15 digits, and not so small that it gets an exponent.</summary>
    [GeneratedRegex(@"^(?:0|-?[1-9][0-9]{0,8}|-?(?=.{3,16}$)(?!0\.0{9})(?:0|[1-9][0-9]{0,8})\.[0-9]*[1-9])$")]
    private static partial Regex PlainNumber();

    [GeneratedRegex(@"^(?:[=+\-@]|[0-9][-0-9eE+/:.% ]*$)")]
    private static partial Regex SpreadsheetWouldChange();

    [GeneratedRegex(@"[!-/:-@\[-`{-~" + LineSplitter.Bars + "]")]
    private static partial Regex MarkdownSyntax();
}

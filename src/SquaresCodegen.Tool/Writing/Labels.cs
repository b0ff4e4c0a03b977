using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Syntaxes;

namespace SquaresCodegen.Tool.Writing;

/// <summary>The user's names for a table's values, and how each format keeps them as text.</summary>
internal static partial class Labels
{
    private const int Longest = 200;

    /// <summary>Refuses labels that could not be told apart again when the sheet is read.</summary>
    public static string[] Parse(string list, SquareRequest request)
    {
        string[] labels = list.Split(',', StringSplitOptions.TrimEntries);
        int needed = KindTable.Get(request.Kind).ValueCount(request);
        if (labels.Length != needed)
        {
            throw new BadInputException(
                $"--labels gives {Prose.Count(labels.Length, "name")}, but the table has {needed} values. Put commas between the names.");
        }

        var vocabulary = new Vocabulary();
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string label in labels)
        {
            Field read = label.Any(FieldText.IsInvisible) ? Field.Empty : vocabulary.Parse(PlainText.Of(label));
            string identity = vocabulary.KindOf(read) == FieldKind.Number
                ? Prose.Number(vocabulary.ValueOf(read))
                : vocabulary.TextOf(read);
            string? fault = vocabulary.KindOf(read) switch
            {
                _ when label.Length > Longest => $"is longer than {Longest} characters",
                FieldKind.Empty => "is empty or holds a control character",
                FieldKind.Missing => "reads as a missing cell, so give it another name",
                _ => seen.Add(identity) ? null : "is there twice, if case and quotes are set aside",
            };
            if (fault is not null)
            {
                throw new BadInputException($"--labels: '{FieldText.Harmless(label, 40)}' {fault}.");
            }
        }

        return labels;
    }

    public static string AsText(string label) => PlainWord().IsMatch(label) ? label : Quoted(label);

    public static string AsCsv(string label) =>
        NeedsApostrophe(label) ? Quoted("'" + label) : PlainNumber().IsMatch(label) ? label : AsText(label);

    /// <summary>In CSV, only a leading apostrophe stops a spreadsheet from taking it for a formula, a date or another number.</summary>
    public static bool NeedsApostrophe(string label) => !PlainNumber().IsMatch(label) && SpreadsheetWouldChange().IsMatch(PlainText.Of(label));

    public static string AsJson(string label) => $"\"{JsonEncodedText.Encode(label, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    public static string AsMarkdown(string label) => Integer().IsMatch(label) ? label : MarkdownSyntax().Replace(label, @"\$0");

    /// <summary>Braces keep a leading [ or * from the line break before it, and -- from becoming a dash.</summary>
    public static string AsLatex(string label) => string.Concat(label.Select(each => each switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{each}",
        '[' or '*' or '-' or '`' => $"{{{each}}}",
        _ => LatexSyntax.NamedCharacters.TryGetValue(each, out string? name) ? $"\\{name}{{}}" : $"{each}",
    }));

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

using System.Text;
using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>The rows of a tabular or a matrix, without rules, comments and styling.</summary>
internal static partial class LatexSyntax
{
    // In the order of the letters from α. The final sigma has a place of its own.
    private static readonly string[] Greek =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega".Split(' ');

    /// <summary>The characters that have no escape of the form \&amp;.</summary>
    public static IReadOnlyDictionary<char, string> NamedCharacters { get; } = new Dictionary<char, string>
    {
        ['\\'] = "textbackslash",
        ['~'] = "textasciitilde",
        ['^'] = "textasciicircum",
        ['<'] = "textless",
        ['>'] = "textgreater",
        ['|'] = "textbar",
    };

    public static SyntaxReader? Recognise(Sample sample)
    {
        bool IsRow(string line) =>
            line.Contains('&', StringComparison.Ordinal) && (RowEnd().IsMatch(line) || !line.AsSpan().ContainsAny(",;\t|"));
        int rows = sample.Unquoted.Count(IsRow);
        bool isInAnEnvironment = sample.Text.Contains(@"\begin{", StringComparison.Ordinal)
            && sample.Text.Contains('&', StringComparison.Ordinal);
        return isInAnEnvironment || (rows > 0 && 2 * rows >= sample.Lines.Length) ? Read : null;
    }

    private static Misfit? Read(Input input, Sheet sheet, LineHandler handler)
    {
        sheet.IsDelimited = true;
        var lines = new LineReader(input);
        while (lines.TryRead(out ReadOnlySpan<char> line))
        {
            ILookup<bool, string> hasFields = RowsOn(line.ToString()).ToLookup(HasFields);
            if (!hasFields[true].Any() && !line.IsWhiteSpace())
            {
                sheet.Notes.Skip("comments or markup", lines.Number);
            }

            foreach (string row in hasFields[true])
            {
                Pass(row, lines.Number, handler);
            }

            // Text without an ampersand is skipped as markup. But it may be a row that stops after one cell, so the audit gets it.
            IEnumerable<string> texts = hasFields[false].Select(Plain).Where(text => !string.IsNullOrWhiteSpace(text));
            sheet.Margin.AddRange(texts.Select(text => new TextLine(lines.Number, text, IsProse: false)));
        }

        return null;
    }

    private static IEnumerable<string> RowsOn(string line) =>
        EnvironmentEnd().Split(Comment().Replace(line, "")).SelectMany(part => RowEnd().Split(Markup().Replace(part, "")));

    private static bool HasFields(string row) => Separator().IsMatch(row) || FieldText.LooksLikeNumber(row.Trim());

    private static void Pass(string row, int line, LineHandler handler)
    {
        var text = new StringBuilder();
        List<Piece> fields = [];
        foreach (string cell in Separator().Split(row).Select(Plain))
        {
            fields.Add(new Piece(text.Length, text.Length + cell.Length));
            text.Append(cell).Append('&');
        }

        handler(line, text.ToString(), [.. fields]);
    }

    private static string Plain(string cell) => Token().Replace(cell, token => token.Value switch
    {
        ['\\', var escaped] when !char.IsAsciiLetter(escaped) => "&%$#_{}".Contains(escaped, StringComparison.Ordinal) ? $"{escaped}" : " ",
        ['\\', .. var name] => CharacterCalled(name.TrimEnd()),
        "~" => " ",
        _ => "",
    });

    /// <summary>Any other command only styles its argument, unless it has none.</summary>
    private static string CharacterCalled(string name)
    {
        if (Array.IndexOf(Greek, name.Replace("varepsilon", "epsilon", StringComparison.Ordinal)) is >= 0 and int letter)
        {
            return $"{(char)('α' + letter)}";
        }

        char named = NamedCharacters.FirstOrDefault(each => each.Value == name).Key;
        return named != default ? $"{named}" : Styling().IsMatch(name) ? "" : name;
    }

    [GeneratedRegex(@"\\\\\*?(?:\[[^\]]*\])?|\\tabularnewline|\\cr\b")]
    private static partial Regex RowEnd();

    [GeneratedRegex(@"(?<!(?<!\\)\\)%.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\\end\{[^}]*\}")]
    private static partial Regex EnvironmentEnd();

    [GeneratedRegex(@"(?<!\\)&")]
    private static partial Regex Separator();

    [GeneratedRegex("""
        ^.*?\\begin\{(?:tabular|array|longtable)\*?\}(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\}
        | ^.*?\\begin\{[\w*]+\} | \\caption.*
        | \\(?:hline|toprule|midrule|bottomrule|addlinespace)
        | \\(?:cline|cmidrule(?:\(\w*\))?|(?:cell|row|text)?color(?:\[\w+\])?|multicolumn\{\d+\})\{[^{}]*\}
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Markup();

    [GeneratedRegex(@"\\[A-Za-z]+ ?|\\.|[{}$~]")]
    private static partial Regex Token();

    [GeneratedRegex("^(?:text|math|bold|bf|it|rm|sf|tt|sc|em|bm|underline|mbox|fbox|boxed|small|large)")]
    private static partial Regex Styling();
}

using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>Fields between commas, semicolons or tabs, quoted as in RFC 4180.</summary>
internal static partial class CsvSyntax
{
    /// <summary>The last of the sample, which are the least likely to be titles.</summary>
    private const int LinesThatVote = 20;

    public static SyntaxReader? Recognise(Sample sample)
    {
        bool quotesLineBreaks = !sample.Text.Contains('"', StringComparison.Ordinal) || ClosesEveryQuote(sample);
        string[] lines = quotesLineBreaks ? UnquotedAcrossLines(sample) : sample.Unquoted;
        char? winner = SeparatorOfHeadings(lines) ?? SeparatorOfMostLines(lines);
        return winner is { } found && !sample.Prompts.AreThere
            ? (input, sheet, handler) => Read(input, sheet, handler, new CsvDialect(found, quotesLineBreaks, lines))
            : null;
    }

    private static string[] UnquotedAcrossLines(Sample sample)
    {
        string text = string.Join('\n', sample.Lines);
        return Sample.WithoutQuotedText(text).Split('\n');
    }

    /// <summary>Under "id,order", the semicolons of 1,A;B;C lie within a field.</summary>
    private static char? SeparatorOfHeadings(string[] lines) => lines is [var top, _, ..] && SeparatorOf(top) is { } separator
        && top.Split(separator).Any(ColumnNames.IsNoCell)
        && lines.All(line => line.AsSpan().Count(separator) == top.AsSpan().Count(separator))
            ? separator
            : null;

    /// <summary>Or that of the last two, since titles may outnumber a small table's rows.</summary>
    private static char? SeparatorOfMostLines(string[] lines)
    {
        char?[] votes = [.. lines.TakeLast(LinesThatVote).Select(SeparatorOf)];
        bool Wins(char? separator) =>
            2 * votes.Count(vote => vote == separator) > votes.Length || votes.TakeLast(2).SequenceEqual([separator, separator]);
        return Array.Find<char?>([',', ';', '\t'], Wins);
    }

    /// <summary>If not, a lone quote, such as a ditto mark, would swallow the lines below it.</summary>
    private static bool ClosesEveryQuote(Sample sample)
    {
        string rest = QuotedField().Replace(sample.Text, "");
        IEnumerable<string> lines = rest.Split('\r', '\n').SkipLast(sample.IsWhole ? 0 : 1);
        return !lines.Any(OpenQuote().IsMatch);
    }

    /// <summary>
    /// Commas also occur within numbers, so a tab or a semicolon goes first, unless it is so rare that it must be part
    /// of a heading. A tab that follows a comma only pads it.
    /// </summary>
    private static char? SeparatorOf(string line)
    {
        ReadOnlySpan<char> text = line.AsSpan().ContainsAny('[', '(') ? Bracketed().Replace(line, "") : line;
        bool isPadding = text.Contains(",\t", StringComparison.Ordinal) || text.Contains(";\t", StringComparison.Ordinal);
        (int tabs, int semicolons, int commas) = (isPadding ? 0 : text.Count('\t'), text.Count(';'), text.Count(','));
        int bars = text.ToArray().Count(each => LineSplitter.Bars.Contains(each, StringComparison.Ordinal));
        return text switch
        {
            _ when bars > 0 && (text.TrimStart()[0] == '|' || tabs > 0 || commas + semicolons == 0) => null,
            _ when commas > 0 && LineSplitter.IsRowOfPairs(text) => null,
            _ when tabs > 0 && 2 * tabs >= Math.Max(semicolons, commas) => '\t',
            _ when semicolons > 0 && 2 * semicolons >= commas => ';',
            _ => commas > 0 ? ',' : null,
        };
    }

    private static Misfit? Read(Input input, Sheet sheet, LineHandler handler, CsvDialect dialect)
    {
        sheet.IsDelimited = true;
        var rows = new CsvRows(input, dialect);
        while (rows.TryRead(out ReadOnlySpan<char> row))
        {
            if (rows.RunawayQuote is { } column)
            {
                return sheet.MisfitAt(rows.Line, $"the quote in column {column + 1} is not closed.");
            }

            if (!Decoration.Skip(row, rows.Line, sheet.Notes))
            {
                bool hasASeparator = rows.Fields.Length > 1;
                ReadOnlySpan<Piece> fields = hasASeparator ? rows.Fields : dialect.FieldsWithoutSeparator(row.ToString());
                handler(rows.Line, row, fields);
            }
        }

        return null;
    }

    [GeneratedRegex("""(?<=^|[,;\t\r]) *"(?:[^"]|"")*" *(?=[,;\t\r\n]|\z)""", RegexOptions.Multiline)]
    private static partial Regex QuotedField();

    [GeneratedRegex("""(?:^|[,;\t]) *"[^"]*$""")]
    private static partial Regex OpenQuote();

    /// <summary>R's [1,] and pairs such as (1,2).</summary>
    [GeneratedRegex(@"\[\d*,\d*\]|\(\w+, ?\w+\)")]
    private static partial Regex Bracketed();
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using nietras.SeparatedValues;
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
        // A lone quote, as in a title about 5" pots, would swallow the lines below it.
        bool hasQuoting = !sample.Text.Contains('"', StringComparison.Ordinal) || HasOnlyWholeQuotes(sample);
        string[] lines = hasQuoting ? Sample.WithoutQuotedText(string.Join('\n', sample.Lines)).Split('\n') : sample.Unquoted;
        char? winner = SeparatorOfHeadings(lines) ?? SeparatorOfMostLines(lines);
        return winner is { } found && !sample.Prompts.AreThere
            ? (input, sheet, handler) => Read(input, sheet, handler, new CsvDialect(found, hasQuoting, lines))
            : null;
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

    private static bool HasOnlyWholeQuotes(Sample sample)
    {
        string rest = QuotedField().Replace(sample.Text, "");
        IEnumerable<string> lines = rest.Split('\r', '\n').SkipLast(sample.IsWhole ? 0 : 1);
        return lines.All(line => line.AsSpan().Count('"') % 2 == 0);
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
        List<Piece> fields = [];
        int line = input.FirstLine;
        try
        {
            using SepReader reader = dialect.Options.From(input.OpenText());
            foreach (SepReader.Row row in reader)
            {
                if (!Decoration.Skip(row.Span, line, sheet.Notes))
                {
                    Split(row, fields, dialect);
                    if (FindRunawayQuote(row.Span, fields) is { } column)
                    {
                        return sheet.MisfitAt(line, $"the quote in column {column + 1} is not closed.");
                    }

                    handler(line, row.Span, CollectionsMarshal.AsSpan(fields));
                }

                line = input.FirstLine - 1 + row.LineNumberToExcl;
            }

            return null;
        }
        catch (NotSupportedException)
        {
            return sheet.MisfitAt(line, "this row is too long. Is a quote never closed?");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Split(SepReader.Row row, List<Piece> fields, CsvDialect dialect)
    {
        fields.Clear();
        if (row.ColCount == 1)
        {
            fields.AddRange(dialect.FieldsWithoutSeparator(row.Span.ToString()));
            return;
        }

        int start = row[0].Span.Contains(' ') ? LineSplitter.TakeLabel(row[0].Span, fields) : 0;
        for (int column = 0, end = -1; column < row.ColCount; column++, start = end + 1)
        {
            end += 1 + row[column].Span.Length;
            fields.Add(new Piece(start, end));
        }
    }

    private static int? FindRunawayQuote(ReadOnlySpan<char> row, List<Piece> fields)
    {
        if (!row.ContainsAny('\r', '\n'))
        {
            return null;
        }

        for (int index = 0; index < fields.Count; index++)
        {
            if (fields[index].Of(row).Trim() is var field and not ['"', .., '"'] && field.ContainsAny('\r', '\n'))
            {
                return index;
            }
        }

        return null;
    }

    [GeneratedRegex("""(?<=^|[,;\t\r]) *"(?:[^"]|"")*" *(?=[,;\t\r\n]|\z)""", RegexOptions.Multiline)]
    private static partial Regex QuotedField();

    /// <summary>R's [1,] and pairs such as (1,2).</summary>
    [GeneratedRegex(@"\[\d*,\d*\]|\(\w+, ?\w+\)")]
    private static partial Regex Bracketed();
}

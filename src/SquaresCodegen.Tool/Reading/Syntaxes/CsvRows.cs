using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>
/// Cuts a CSV file into rows and fields. As in a spreadsheet, only a quote at the start of a field quotes it. Any other is text,
/// like the inch mark in <c>10" tablet</c>.
/// </summary>
internal sealed class CsvRows(Input input, CsvDialect dialect)
{
    private const int NotClosed = -1;

    /// <summary>One too many is enough to have the line refused.</summary>
    private const int MostFields = ReadLimits.FieldsInALine + 1;

    private readonly LineReader _lines = new(input);
    private readonly List<Piece> _fields = [];

    // Holds the row, once it has run over a line break.
    private readonly ArrayBufferWriter<char> _joinedLines = new();

    /// <summary>The line on which the last row starts.</summary>
    public int Line { get; private set; }

    /// <summary>Of the last row, with their quotes.</summary>
    public ReadOnlySpan<Piece> Fields => CollectionsMarshal.AsSpan(_fields);

    /// <summary>The column, from 0, of a quote that took in the lines below it, and did not end a field there.</summary>
    public int? RunawayQuote { get; private set; }

    /// <summary>The row is valid until the next one is read.</summary>
    public bool TryRead(out ReadOnlySpan<char> row)
    {
        if (!_lines.TryRead(out row))
        {
            return false;
        }

        Line = _lines.Number;
        _joinedLines.ResetWrittenCount();
        _fields.Clear();
        int start = TakeLabel(row);
        if (row.Contains('"'))
        {
            SplitOutsideQuotes(ref row, start);
        }
        else
        {
            SplitAtEverySeparator(row, start);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SplitAtEverySeparator(ReadOnlySpan<char> row, int start)
    {
        char separator = dialect.Separator;
        int taken = _fields.Count;
        int fieldsLeft = row[start..].Count(separator) + 1;
        CollectionsMarshal.SetCount(_fields, Math.Min(taken + fieldsLeft, MostFields));
        Span<Piece> fields = CollectionsMarshal.AsSpan(_fields);
        for (; taken < fields.Length; taken++)
        {
            int end = start;
            while (end < row.Length && row[end] != separator)
            {
                end++;
            }

            fields[taken] = new Piece(start, end);
            start = end + 1;
        }
    }

    private void SplitOutsideQuotes(ref ReadOnlySpan<char> row, int start)
    {
        while (start <= row.Length && _fields.Count < MostFields)
        {
            int afterQuotes = SkipQuotedText(ref row, start);
            int length = row[afterQuotes..].IndexOf(dialect.Separator);
            int end = length < 0 ? row.Length : afterQuotes + length;
            _fields.Add(new Piece(start, end));
            start = end + 1;
        }
    }

    /// <summary>As in "Ann: pen, gaze". Returns where the rest starts.</summary>
    private int TakeLabel(ReadOnlySpan<char> row)
    {
        int separator = row.IndexOf(dialect.Separator);
        ReadOnlySpan<char> first = separator < 0 ? [] : row[..separator];
        return first.Contains(' ') ? LineSplitter.TakeLabel(first, _fields) : 0;
    }

    /// <summary>Returns the place after the closing quote, or the field's start if it is not quoted.</summary>
    private int SkipQuotedText(ref ReadOnlySpan<char> row, int start)
    {
        if (row[start..].TrimStart(' ') is not ['"', .. var inside])
        {
            return start;
        }

        int end = AfterClosingQuote(row, row.Length - inside.Length);
        if (end != NotClosed)
        {
            return end;
        }

        return dialect.QuotesLineBreaks ? SkipQuotedLines(ref row) : start;
    }

    private int SkipQuotedLines(ref ReadOnlySpan<char> row)
    {
        int end = NotClosed;
        if (_joinedLines.WrittenCount == 0)
        {
            _joinedLines.Write(row);
        }

        while (end == NotClosed && _lines.TryRead(out ReadOnlySpan<char> line) && HasRoomFor(line))
        {
            int lineStart = _joinedLines.WrittenCount + 1;
            _joinedLines.Write("\n");
            _joinedLines.Write(line);
            end = AfterClosingQuote(_joinedLines.WrittenSpan, lineStart);
        }

        row = _joinedLines.WrittenSpan;
        if (end == NotClosed || !EndsAField(row[end..]))
        {
            RunawayQuote ??= _fields.Count;
            return row.Length;
        }

        return end;
    }

    private bool HasRoomFor(ReadOnlySpan<char> line) => _joinedLines.WrittenCount + line.Length < ReadLimits.LongestLine;

    /// <summary>A doubled quote closes nothing. Nor do the two round a quotation, which programs leave single if they are curly.</summary>
    private int AfterClosingQuote(ReadOnlySpan<char> row, int at)
    {
        bool isInAQuotation = false;
        while (row[at..].IndexOf('"') is >= 0 and int distance)
        {
            at += distance + 1;
            char beforeTheQuote = row[at - 2];
            bool startsAWord = beforeTheQuote is ' ' or '(' && !EndsAField(row[at..]);
            if (row[at..] is ['"', ..] && !isInAQuotation)
            {
                at++;
            }
            else if (startsAWord || isInAQuotation)
            {
                isInAQuotation = !isInAQuotation;
            }
            else
            {
                return at;
            }
        }

        return NotClosed;
    }

    private bool EndsAField(ReadOnlySpan<char> rest)
    {
        ReadOnlySpan<char> afterSpaces = rest.TrimStart(' ');
        return afterSpaces.IsEmpty || afterSpaces[0] == dialect.Separator;
    }
}

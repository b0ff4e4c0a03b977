using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Parts;

/// <summary>Turns each line of a long list into a square's cells, straight from its text, and hands them on. A fault ends the run.</summary>
internal sealed class StreamedLines
{
    private const byte NoValue = byte.MaxValue;

    private readonly LineForm _form;
    private readonly IStreamedListHandler _handler;
    private readonly Notes _notes;
    private readonly int _width;
    private readonly string _alphabet;
    private readonly byte[] _cells;

    // The digits, and the squares' letters in either case.
    private readonly SearchValues<char> _symbols;

    // By ASCII code.
    private readonly byte[] _values = new byte[128];

    private StreamedLines(LinesSelection head, IStreamedListHandler handler)
    {
        Frame lines = head.Frame;
        (Head, _form, _handler, _notes) = (head, head.Form, handler, lines.Sheet.Notes);
        _width = Record.UsualWidth(lines.Records);
        _cells = new byte[_form.CellCount];

        string last = string.Concat(lines.Row(lines.Rows - 1).Select(lines.Vocabulary.TextOf));
        _symbols = SearchValues.Create($"0123456789{last.ToUpperInvariant()}{last.ToLowerInvariant()}");

        bool hasLowerCase = last.Any(char.IsAsciiLetterLower);
        _alphabet = "0123456789" + (hasLowerCase ? "abcdefghijklmnopqrstuvwxyz" : "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
        for (int code = 0; code < _values.Length; code++)
        {
            _values[code] = (byte)_alphabet.IndexOf((char)code, StringComparison.Ordinal);
        }
    }

    /// <summary>The lines that were held before streaming began.</summary>
    public LinesSelection Head { get; }

    /// <summary>Of the squares so far.</summary>
    public int Count { get; private set; }

    /// <summary>Each cell must fit a byte.</summary>
    public static bool CanRead(LinesSelection head) =>
        head.Form.IsPacked || head.Frame.Row(head.Frame.Rows - 1).All(cell => cell.Code is >= 0 and < NoValue);

    /// <summary>Passes the squares that were held so far.</summary>
    public static StreamedLines Start(LinesSelection head, IStreamedListHandler handler)
    {
        var stream = new StreamedLines(head, handler);
        handler.Start(head.Form.Order, Places.Counting(Notation.Plain with { Value = stream.Spell }));
        foreach (Record record in head.Frame.Records)
        {
            string[] texts = [.. record.Fields.Select(head.Frame.Vocabulary.TextOf)];
            int end = 0;
            stream.Pass(record.Line, string.Concat(texts), Array.ConvertAll(texts, text => new Piece(end, end += text.Length)));
        }

        return stream;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pass(int line, ReadOnlySpan<char> text, ReadOnlySpan<Piece> fields)
    {
        LineForm form = _form;
        Piece start = fields.IsEmpty ? default : fields[Math.Min(form.Columns[0], fields.Length - 1)];
        if (start.Of(text).ContainsAnyExcept(_symbols) && IsText(text, start))
        {
            _notes.Skip("titles or other text", line);
            return;
        }

        int count = 0;
        foreach (int column in form.Columns)
        {
            ReadOnlySpan<char> field = column < fields.Length ? Bare(fields[column].Of(text)) : [];
            count += form.IsPacked ? TakeRun(field, count, line) : TakeNumber(field, count, line);
        }

        for (int extra = _width; extra < fields.Length; extra++)
        {
            count += form.CellsInAFurtherField(Bare(fields[extra].Of(text)).Length, _width);
        }

        if (count != _cells.Length)
        {
            throw new BadInputException(LinesLayout.WrongLength(line, count, form));
        }

        _handler.Take(_cells, line);
        Count++;
    }

    private string Spell(long value) => _form.IsPacked && value < _alphabet.Length ? $"{_alphabet[(int)value]}" : Prose.Number(value);

    /// <summary>
    /// These lines are gone before the audit, so only plain text is skipped: a line with a word where the square starts, with no id
    /// before that, and with less than half of a square's symbols.
    /// </summary>
    private bool IsText(ReadOnlySpan<char> text, Piece start)
    {
        ReadOnlySpan<char> field = start.Of(text).Trim();
        ReadOnlySpan<char> word = field.Contains(' ') ? field[..field.IndexOf(' ')] : field;
        bool hasANumber = word.ContainsAnyInRange('0', '9') || text[..start.Start].ContainsAnyInRange('0', '9');
        bool IsForeignLetter(char each) => char.IsLetter(each) && !_symbols.Contains(each);
        return !hasANumber && 2 * text.CountAny(_symbols) < _cells.Length && word.ToArray().Any(IsForeignLetter);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int TakeRun(ReadOnlySpan<char> run, int first, int line)
    {
        (byte[] values, byte[] cells) = (_values, _cells);
        int digits = TakeDigits(run, cells.AsSpan(Math.Min(first, cells.Length)));
        for (int index = digits; index < run.Length && first + index < cells.Length; index++)
        {
            byte value = run[index] < values.Length ? values[run[index]] : NoValue;
            cells[first + index] = value != NoValue ? value : throw BadCell(run.Slice(index, 1), first + index, line);
        }

        return run.Length;
    }

    /// <summary>Takes sixteen at a time for as long as all are digits, and returns how many that was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TakeDigits(ReadOnlySpan<char> run, Span<byte> cells)
    {
        ReadOnlySpan<ushort> codes = MemoryMarshal.Cast<char, ushort>(run);
        int taken = 0;
        for (; taken + 16 <= Math.Min(codes.Length, cells.Length); taken += 16)
        {
            Vector128<ushort> former = Vector128.Create(codes[taken..]) - Vector128.Create((ushort)'0');
            Vector128<ushort> latter = Vector128.Create(codes[(taken + 8)..]) - Vector128.Create((ushort)'0');
            if (Vector128.GreaterThanAny(Vector128.Max(former, latter), Vector128.Create((ushort)9)))
            {
                break;
            }

            Vector128.Narrow(former, latter).CopyTo(cells[taken..]);
        }

        return taken;
    }

    private int TakeNumber(ReadOnlySpan<char> field, int index, int line)
    {
        if (field.IsEmpty)
        {
            return 0;
        }

        _cells[index] = FieldText.ParseInteger(field) is >= 0 and < NoValue and int value ? (byte)value : throw BadCell(field, index, line);
        return 1;
    }

    private static ReadOnlySpan<char> Bare(ReadOnlySpan<char> field)
    {
        // A field with a digit at each end has nothing to trim, and nearly all are such.
        bool isBareAlready = field.Length > 1 && char.IsAsciiDigit(field[0]) && char.IsAsciiDigit(field[^1]);
        return isBareAlready ? field : field.Trim().Trim('"');
    }

    private static BadInputException BadCell(ReadOnlySpan<char> text, int index, int line)
    {
        string cell = FieldText.Harmless(text.ToString(), 20);
        string cause = FieldText.MarksAGap(cell)
            ? $"this cell is not filled in: it holds '{cell}'. {Advice.OnPuzzles}"
            : $"'{cell}' is not a symbol like those on the lines above.";
        return new BadInputException($"line {line}, column {index + 1}: {cause}");
    }
}

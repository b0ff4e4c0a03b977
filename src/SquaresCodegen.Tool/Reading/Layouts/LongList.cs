using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>Takes the squares of a list that is too long to hold.</summary>
internal interface ILongListHandler
{
    void Start(int order, Notation notation);

    /// <summary>The cells are valid only during the call.</summary>
    void Take(ReadOnlySpan<byte> cells, int line);

    void End(IEnumerable<string> notes);
}

/// <summary>
/// Stands between a syntax and the sheet. Once enough lines have shown that each is a square of digits or letters, it
/// passes them and all later ones on, so that memory does not grow with the list.
/// </summary>
internal sealed class LongList(Sheet sheet, ReadOptions options, ILongListHandler handler)
{
    public const int MostLinesToHold = 1000;

    private const byte NoValue = byte.MaxValue;

    private readonly byte[] _values = new byte[128];
    private LineForm? _form;
    private byte[] _cells = [];
    private int _width;

    public void Add(int line, ReadOnlySpan<char> text, ReadOnlySpan<Piece> fields)
    {
        if (_form is not null)
        {
            Pass(_form, line, text, fields);
            return;
        }

        sheet.Add(line, text, fields);
        if (sheet.Records.Count == MostLinesToHold + 1 && sheet.Records[^1].Line == line && FindForm() is { } form)
        {
            Start(form);
        }
    }

    /// <summary>Whether the input was such a list.</summary>
    public bool Finish()
    {
        if (_form is not null)
        {
            handler.End(sheet.Notes.Sentences);
        }

        return _form is not null;
    }

    private LineForm? FindForm()
    {
        bool mayBeAList = options.Layout is null or Layout.Lines && sheet.Records[^1].Count <= NoValue;
        List<LineForm> forms = mayBeAList ? LinesLayout.FindForms(sheet, options) : [];
        if (forms.Count > 1)
        {
            // This asks which, before the rest is read.
            LinesLayout.Claim(sheet, options);
        }

        bool HasValues(LineForm form) => form.IsPacked || form.Columns.All(column => sheet.Records[^1][column].Code is >= 0 and < NoValue);
        return forms is [var only] && HasValues(only) ? only : null;
    }

    private void Start(LineForm form)
    {
        sheet.Notes.Add(form.Note);
        List<Record> held = [.. LinesLayout.SquaresIn(sheet, form, sheet.Notes).Select(square => square.Record)];
        bool hasLowerCase = form.Columns.Any(column => sheet.Vocabulary.TextOf(held[^1][column]).Any(char.IsAsciiLetterLower));
        string symbols = "0123456789" + (hasLowerCase ? "abcdefghijklmnopqrstuvwxyz" : "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
        for (int code = 0; code < _values.Length; code++)
        {
            _values[code] = (byte)symbols.IndexOf((char)code, StringComparison.Ordinal);
        }

        (_form, _cells, _width) = (form, new byte[form.CellCount], Record.UsualWidth(sheet.Records));
        string Spell(long value) => form.IsPacked && value < symbols.Length ? $"{symbols[(int)value]}" : Prose.Number(value);
        Notation values = Notation.Plain with { Value = Spell };
        handler.Start(form.Order, Places.ByCount(values));
        foreach (Record record in held)
        {
            string[] texts = [.. record.Fields.Select(sheet.Vocabulary.TextOf)];
            int end = 0;
            Pass(form, record.Line, string.Concat(texts), Array.ConvertAll(texts, text => new Piece(end, end += text.Length)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pass(LineForm form, int line, ReadOnlySpan<char> text, ReadOnlySpan<Piece> fields)
    {
        if (IsText(fields[Math.Min(form.Columns[0], fields.Length - 1)].Of(text)))
        {
            sheet.Notes.Skip(LineForm.Text, line);
            return;
        }

        int count = 0;
        foreach (int column in form.Columns)
        {
            ReadOnlySpan<char> field = column < fields.Length ? Bare(fields[column].Of(text)) : [];
            count += form.IsPacked ? TakeRun(field, count, line) : TakeNumber(field, count, line);
        }

        for (int extra = _width; extra < fields.Length && form.EndsTheLine(_width); extra++)
        {
            count += fields[extra].Of(text).IsWhiteSpace() ? 0 : 1;
        }

        handler.Take(count == _cells.Length ? _cells : throw form.WrongLength(line, count), line);
    }

    /// <summary>A word that is too short for a square, and has no digit and some letter that is no symbol.</summary>
    private bool IsText(ReadOnlySpan<char> field) => field.Length < _cells.Length / 2
        && !field.ContainsAnyInRange('0', '9')
        && field.ToArray().Any(each => char.IsLetter(each) && (each >= _values.Length || _values[each] == NoValue));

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

    private static ReadOnlySpan<char> Bare(ReadOnlySpan<char> field) =>
        field is [>= '0' and <= '9', .., >= '0' and <= '9'] ? field : field.Trim().Trim('"');

    private static BadInputException BadCell(ReadOnlySpan<char> text, int index, int line)
    {
        string cell = FieldText.Harmless(text.ToString(), 20);
        string cause = FieldText.MarksAGap(cell)
            ? $"this cell is not filled in: it holds '{cell}'."
            : $"'{cell}' is not a symbol like those on the lines above.";
        return new BadInputException($"line {line}, column {index + 1}: {cause}");
    }
}

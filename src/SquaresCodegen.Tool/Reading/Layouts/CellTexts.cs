using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>The cells of a frame that are not plain numbers: how often each text occurs, and where first.</summary>
internal sealed class CellTexts
{
    private readonly Frame _frame;

    // By the index of a text. A cell's offset counts row by row.
    private readonly (int Count, int FirstOffset)[] _uses;

    /// <summary>A large table is walked only once, so this also copies its plain numbers to their offsets.</summary>
    public CellTexts(Frame frame, int[] numbers)
    {
        _frame = frame;
        _uses = new (int, int)[frame.Vocabulary.Count];
        for (int row = 0; row < frame.Rows; row++)
        {
            TakeRow(row, numbers.AsSpan(row * frame.Order, frame.Order));
        }

        IEnumerable<int> used = Enumerable.Range(0, _uses.Length).Where(text => _uses[text].Count > 0);
        All = [.. used.OrderBy(text => _uses[text].FirstOffset).Select(Field.OfText)];
        Words = Array.FindAll(All, frame.Vocabulary.IsWord);
        Letters = Array.FindAll(All, text => frame.Vocabulary.KindOf(text) == FieldKind.Letter);
    }

    /// <summary>In the order in which they first occur.</summary>
    public Field[] All { get; }

    public Field[] Words { get; }

    public Field[] Letters { get; }

    public int CountOf(params Field[] texts) => texts.Sum(text => _uses[text.TextIndex].Count);

    public int FirstOffsetOf(Field text) => _uses[text.TextIndex].FirstOffset;

    public Field FieldAt(int offset) => _frame[offset / _frame.Order, offset % _frame.Order];

    private void TakeRow(int row, Span<int> codes)
    {
        Record record = _frame.Records[row];
        record.CopyTo(codes, _frame.Columns);
        if (record.HasOnlyNaturalNumbers && record.Count > _frame.Columns[^1])
        {
            return;
        }

        for (int column = 0; column < codes.Length; column++)
        {
            var field = new Field(codes[column]);
            if (!field.IsText)
            {
                codes[column] = field.Number;
            }
            else if (_uses[field.TextIndex].Count++ == 0)
            {
                _uses[field.TextIndex].FirstOffset = (row * _frame.Order) + column;
            }
        }
    }
}

using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>Every row must reach the last cell, and may go on past the other rows only with a note.</summary>
internal sealed class RaggedRows
{
    private readonly Frame _frame;
    private readonly int _usualWidth;
    private readonly int _pastTheCells;
    private readonly int _end;

    private RaggedRows(Frame frame)
    {
        _frame = frame;
        _usualWidth = Record.UsualWidth(frame.Records);
        _pastTheCells = frame.Columns.Max() + 1;
        _end = Math.Max(_usualWidth, _pastTheCells);
    }

    /// <summary>Blanks alone do not show which field a shorter row lacks. Separators and headings do.</summary>
    private bool MayHaveNotes => _frame.Sheet.IsDelimited || _frame.Header.Count > _pastTheCells;

    private HashSet<Field> Cells => field ??= [.. _frame.Columns.SelectMany(_frame.Down)];

    private HashSet<int> NumberedColumns => field ??= [.. _frame.Header.AllSeries.SelectMany(series => series)];

    public static Misfit? Find(Frame frame) => new RaggedRows(frame).Find();

    public static bool AreIn(Frame frame) => Find(frame) is not null;

    private Misfit? Find()
    {
        if (_frame.Records.Find(row => IsShort(row) || IsLong(row)) is not { } ragged)
        {
            return null;
        }

        string others = _end == _usualWidth ? "most rows have" : "the table needs";
        string cause = $"this row has {Prose.Count(ragged.Count, "cell")}, but {others} {_end}.";
        return _frame.Sheet.MisfitAt(ragged, Math.Min(ragged.Count, _end), cause);
    }

    private bool IsShort(Record row) => row.Count < (MayHaveNotes ? _pastTheCells : _end);

    private bool IsLong(Record row) => row.Count > _end && !EndsInNotes(row);

    private bool EndsInNotes(Record row) => MayHaveNotes && Enumerable.Range(_end, row.Count - _end).All(column => IsNote(row, column));

    private bool IsNote(Record row, int column)
    {
        bool hasAHeadingOfItsOwn = _frame.Header[column] != "" && !NumberedColumns.Contains(column);
        if (hasAHeadingOfItsOwn || row[column] == Field.Empty)
        {
            return true;
        }

        // A spreadsheet's error might have been a cell, unless other rows have words there.
        bool isAnError = _frame.Vocabulary.IsBroken(row[column]);
        return isAnError ? _frame.Down(column).Any(IsWordOfNoCell) : IsWordOfNoCell(row[column]);
    }

    private bool IsWordOfNoCell(Field field) => _frame.Vocabulary.IsWord(field) && !Cells.Contains(field);
}

using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>The labels of a table's rows, to hold another line's against.</summary>
internal sealed class RowLabels(Selection selection)
{
    private readonly Frame _frame = selection.Frame;
    private readonly Dictionary<int, HashSet<RowName>> _labelsByColumn = [];

    public bool AreThere => Columns.Length > 0;

    /// <summary>The column that names the rows, and any before the cells that counts up, as the 4 of "Subject 4" does.</summary>
    private int[] Columns => field ??= selection.LabelColumn is { } naming ? [.. CountingColumns().Prepend(naming)] : [];

    /// <summary>The line has an id like the rows', which no row has.</summary>
    public bool HasANewId(LeftoverLine line) => Columns.Any(column => HasANewId(line, column));

    /// <summary>The line starts with the number that the next row would have.</summary>
    public bool StartsWithTheNextId(LeftoverLine line)
    {
        bool rowsStartWithTheirLabel = Columns is [0, ..];
        RowName lastId = LabelOf(_frame.Records[^1][0]);
        return rowsStartWithTheirLabel && LabelOf(line.Words[0]) == lastId.Plus(1);
    }

    /// <summary>Numbered as the rows' labels are, or a name where they are names.</summary>
    public bool AreLike(Field label)
    {
        if (Columns is not [var naming, ..])
        {
            return false;
        }

        Field last = _frame.Records[^1][naming];
        bool allSayTheSame = last == _frame.Records[0][naming];
        return allSayTheSame ? label == last : LabelOf(label).Pattern == LabelOf(last).Pattern;
    }

    public RowName LabelOf(Field field) => RowName.Of(field, _frame.Vocabulary);

    private IEnumerable<int> CountingColumns() => Enumerable.Range(0, _frame.Columns.Min()).Where(_frame.CountsUp);

    /// <summary>A bare number or letter may start a sentence, so it must be the next or the previous one, or stand in a headed column.</summary>
    private bool HasANewId(LeftoverLine line, int column)
    {
        RowName id = LabelOf(line.Words[column]);
        Record[] outerRows = [_frame.Records[0], _frame.Records[^1]];
        if (id.Number is null || outerRows.All(row => LabelOf(row[column]).Pattern != id.Pattern))
        {
            return false;
        }

        HashSet<RowName> ids = LabelsIn(column);
        bool isANeighbour = ids.Contains(id.Plus(1)) || ids.Contains(id.Plus(-1));
        return !ids.Contains(id) && (id.HasAPrefix || isANeighbour || (id.HasDigits && StandsInAHeadedColumn(line, column)));
    }

    /// <summary>Without separators, only its length shows that a field is in the column.</summary>
    private bool StandsInAHeadedColumn(LeftoverLine line, int column)
    {
        int LengthIn(Record record) => _frame.Vocabulary.TextOf(record[column]).TrimEnd(':').Length;
        bool isInTheColumn = _frame.Sheet.IsDelimited || LengthIn(line.Words) == LengthIn(_frame.Records[^1]);
        return isInTheColumn && _frame.Header.LooksLikeHeadings && line.Record.Line > _frame.Header.Line;
    }

    private HashSet<RowName> LabelsIn(int column)
    {
        if (!_labelsByColumn.TryGetValue(column, out HashSet<RowName>? labels))
        {
            labels = _labelsByColumn[column] = [.. _frame.Down(column).Select(LabelOf)];
        }

        return labels;
    }
}

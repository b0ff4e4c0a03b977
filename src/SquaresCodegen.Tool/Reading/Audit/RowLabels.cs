using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>The labels of a table's rows, to hold another line's against.</summary>
internal sealed class RowLabels(Selection selection)
{
    private readonly Frame _frame = selection.Frame;
    private readonly Dictionary<int, HashSet<Label>> _labelsByColumn = [];

    /// <summary>The column that names the rows, and any before the cells that counts up, as the 4 of "Subject 4".</summary>
    public int[] Columns => field ??= selection.LabelColumn is { } naming ? [.. BeforeTheCells.Where(_frame.CountsUp).Prepend(naming)] : [];

    private IEnumerable<int> BeforeTheCells => Enumerable.Range(0, _frame.Columns.Min());

    /// <summary>An id that no row has, and that is the next or the previous one, or can only be an id.</summary>
    public bool HasANewId(LeftoverLine line) => Columns.Any(column => IsANewId(line, column));

    /// <summary>Numbered as the rows' labels are, or a plain word as they are.</summary>
    public bool AreLike(Field field) => Columns is [var first, ..] && LabelOf(_frame.Records[^1][first]).Pattern == LabelOf(field).Pattern;

    public Label LabelOf(Field field) => Label.Of(field, _frame.Vocabulary);

    private bool IsANewId(LeftoverLine line, int column)
    {
        Label id = LabelOf(line.Words[column]);
        if (id.Number is null || id.Pattern != LabelOf(_frame.Records[^1][column]).Pattern)
        {
            return false;
        }

        HashSet<Label> ids = LabelsIn(column);
        bool isANeighbour = ids.Contains(id.Plus(1)) || ids.Contains(id.Plus(-1));
        bool standsUnderHeadings = id.HasDigits && _frame.Header.IsTelling && line.Record.Line > _frame.Header.Line;
        return !ids.Contains(id) && (isANeighbour || id.HasAPrefix || standsUnderHeadings);
    }

    private HashSet<Label> LabelsIn(int column) =>
        _labelsByColumn.TryGetValue(column, out HashSet<Label>? labels) ? labels : _labelsByColumn[column] = [.. _frame.Down(column).Select(LabelOf)];
}

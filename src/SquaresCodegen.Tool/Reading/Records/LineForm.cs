namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>Where on its line a square stands: in some columns, as fields or, if it is packed, as runs of characters.</summary>
internal sealed record LineForm(int[] Columns, int Order, bool IsPacked)
{
    public int CellCount => Order * Order;

    public bool IsOneRun => Columns.Length == 1;

    public bool IsTooLongForARow => IsPacked && IsOneRun && CellCount > Cut.LongestPackedRow;

    /// <summary>A field past the usual width is a cell too many. After a single run it is a remark, unless it is a second square.</summary>
    public int CellsInAFurtherField(int length, int usualWidth)
    {
        if (IsOneRun)
        {
            return IsTooLongForARow && length == CellCount ? length : 0;
        }

        return length > 0 && Columns[^1] == usualWidth - 1 ? 1 : 0;
    }

    public Record CellsOf(Record line, Sheet sheet)
    {
        if (IsPacked)
        {
            return Cut.IntoCharacters.Apply(line, Columns, sheet);
        }

        bool isTheWholeLine = Columns.Length == line.Count && Columns[0] == 0;
        return isTheWholeLine ? line : new Record(line.Line, [.. Columns.Select(column => line[column])]);
    }
}

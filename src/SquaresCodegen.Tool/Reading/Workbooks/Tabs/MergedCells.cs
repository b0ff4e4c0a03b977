using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sheets;

namespace SquaresCodegen.Tool.Reading.Workbooks.Tabs;

/// <summary>
/// A merged cell is saved in its top row alone, and the rows below may need it: it can be a subject beside its periods, or an
/// order that two people share. But it can also be a label, such as a group, which would look like cells if it were repeated.
/// </summary>
internal sealed class MergedCells
{
    private readonly Merge[] _merges;

    public MergedCells(CellGrid cells, IEnumerable<Area> areas) => _merges =
    [
        .. from area in areas
           let value = cells[area.Top, area.Left]
           where value != Field.Empty
           let rowsBelow = FilledRowsBelowTheTop(area, cells)
           where rowsBelow.Length > 0
           select new Merge(value, area.Left, area.Top, rowsBelow),
    ];

    public Sheet Apply(Sheet saved, ReadOptions options)
    {
        if (_merges.Length == 0)
        {
            return saved;
        }

        Table? table = SheetReader.Glance(saved, options);
        return table is not null && AreOnlyLabels(table, saved, options) ? saved : Repeated(saved, options.Lines);
    }

    /// <summary>Labels are none of the table's names, and the table reads the same without them.</summary>
    private bool AreOnlyLabels(Table table, Sheet saved, ReadOptions options)
    {
        HashSet<string> names = [.. table.Names ?? []];
        if (Array.Exists(_merges, merge => names.Contains(saved.Vocabulary.TextOf(merge.Value))))
        {
            return false;
        }

        Table? without = SheetReader.Glance(saved.With(Overwrite(saved, _ => Field.Empty)), options);
        return without?.Grid.Order == table.Grid.Order && without.Grid.Cells.SequenceEqual(table.Grid.Cells);
    }

    private Sheet Repeated(Sheet saved, LineRange? lines)
    {
        IEnumerable<int> reached = _merges.SelectMany(merge => merge.RowsBelow).Distinct().Order();
        int[] rows = [.. reached.Where(row => lines?.Contains(row) ?? true)];
        string? note = rows switch
        {
            [] => null,
            [var only] => $"Repeated merged cells from above in row {only}.",
            _ => $"Repeated merged cells from above in rows {Notes.ShortList(rows, rows.Length)}.",
        };
        return saved.With(Overwrite(saved, merge => merge.Value), note);
    }

    /// <summary>The records, with this field in every row of each merged cell.</summary>
    private IEnumerable<Record> Overwrite(Sheet saved, Func<Merge, Field> fieldOf)
    {
        ILookup<int, Merge> mergesByRow = _merges
            .SelectMany(merge => merge.RowsBelow.Prepend(merge.Top), (merge, row) => (Merge: merge, Row: row))
            .ToLookup(each => each.Row, each => each.Merge);
        Record Overwritten(Record record)
        {
            int width = Math.Max(record.Count, mergesByRow[record.Line].Max(merge => merge.Column) + 1);
            Field[] fields = [.. Enumerable.Range(0, width).Select(column => record[column])];
            foreach (Merge merge in mergesByRow[record.Line])
            {
                fields[merge.Column] = fieldOf(merge);
            }

            return new Record(record.Line, fields);
        }

        return saved.Records
            .Select(record => mergesByRow.Contains(record.Line) ? Overwritten(record) : record)
            .Where(record => record.Count > 0);
    }

    /// <summary>An empty row needs nothing, so a tall title is read once.</summary>
    private static int[] FilledRowsBelowTheTop(Area area, CellGrid cells)
    {
        Area belowTheTop = area with { Top = area.Top + 1, Right = area.Left };
        return [.. cells.Walk(cells.Clip(belowTheTop)).Select(cell => cell.Row).Where(cells.HoldsSomethingIn)];
    }

    private sealed record Merge(Field Value, int Column, int Top, int[] RowsBelow);
}

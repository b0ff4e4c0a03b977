using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>
/// A merged cell is saved in its top row, and stands for each row below that needs it. An empty row does not. Nor does any
/// row where the table reads the same without the merged cells: those are labels, and repeated they would look like cells.
/// </summary>
/// <param name="Erased">The sheet without them.</param>
/// <param name="Repeated">The sheet with each in all its rows.</param>
internal sealed record MergedCells(Sheet Erased, Sheet Repeated)
{
    /// <summary>Null where none reaches a row that holds something. It writes over the cells, so take the sheet as saved first.</summary>
    public static MergedCells? Of(CellGrid cells, IEnumerable<Area> areas)
    {
        Merge[] merges =
        [
            .. from area in areas
               let value = cells[area.Top, area.Left]
               where value != Field.Empty
               let rowsBelow = FilledRowsBelowTheTop(area, cells)
               where rowsBelow.Length > 0
               select new Merge(value, area.Left, area.Top, rowsBelow),
        ];
        if (merges.Length == 0)
        {
            return null;
        }

        Array.ForEach(merges, merge => merge.Fill(cells, Field.Empty));
        Sheet erased = cells.ToSheet();

        Array.ForEach(merges, merge => merge.Fill(cells, merge.Value));
        Sheet repeated = cells.ToSheet();
        repeated.Notes.Add(Describe(merges));
        return new MergedCells(erased, repeated);
    }

    public Table Read(Sheet saved, ReadOptions options)
    {
        Table? TableOn(Sheet sheet) => BadInputException.OrNull(() => Choice.Read(sheet, options));
        return TableOn(saved) is { } table && HaveTheSameCells(table, TableOn(Erased)) ? table : Choice.Read(Repeated, options);
    }

    private static bool HaveTheSameCells(Table one, Table? other) =>
        one.Grid.Order == other?.Grid.Order && one.Grid.Cells.SequenceEqual(other.Grid.Cells);

    private static int[] FilledRowsBelowTheTop(Area area, CellGrid cells)
    {
        Area leftEdge = area with { Right = area.Left, Bottom = Math.Min(area.Bottom, cells.LastRow) };
        return [.. cells.Walk(leftEdge).Skip(1).Select(cell => cell.Row).Where(cells.HoldsSomethingIn)];
    }

    private static string Describe(Merge[] merges)
    {
        int[] rows = [.. merges.SelectMany(merge => merge.RowsBelow).Distinct().Order()];
        return $"Repeated merged cells from above in {(rows.Length == 1 ? "row" : "rows")} {Notes.ShortList(rows, rows.Length)}.";
    }

    private sealed record Merge(Field Value, int Column, int Top, int[] RowsBelow)
    {
        public void Fill(CellGrid cells, Field field)
        {
            foreach (int row in RowsBelow.Prepend(Top))
            {
                cells[row, Column] = field;
            }
        }
    }
}

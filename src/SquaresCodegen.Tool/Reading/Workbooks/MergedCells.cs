using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>
/// A merged cell is saved in its top row, and stands for each row below that needs it. An empty row does not, so a tall
/// title is read once. Nor does a remark.
/// </summary>
internal static class MergedCells
{
    public static Sheet Spread(CellGrid cells, IEnumerable<Area> merges)
    {
        Sheet saved = cells.ToSheet();
        Area[] tall = [.. merges.Where(merge => ReachesDown(merge, cells))];
        if (tall.Length == 0)
        {
            return saved;
        }

        foreach (Area merge in tall)
        {
            CopyDown(merge, cells);
        }

        Sheet spread = cells.ToSheet();
        RestoreRemarks(saved, spread);
        NoteChangedRows(saved, spread);
        return spread;
    }

    private static bool ReachesDown(Area merge, CellGrid cells) =>
        merge.Bottom > merge.Top && cells[merge.Top, merge.Left] != Field.Empty;

    private static void CopyDown(Area merge, CellGrid cells)
    {
        Field value = cells[merge.Top, merge.Left];
        Area leftEdge = merge with { Right = merge.Left, Bottom = Math.Min(merge.Bottom, cells.LastRow) };
        foreach ((int row, int column) in cells.Walk(leftEdge).Where(cell => cells.HoldsSomethingIn(cell.Row)))
        {
            cells[row, column] = value;
        }
    }

    /// <summary>A remark is one text that is no cell, written where the row above has two cells and this row has none.</summary>
    private static void RestoreRemarks(Sheet saved, Sheet spread)
    {
        HashSet<Field> names = Recurrence.Names(saved);
        bool IsCell(Field field) => saved.Vocabulary.IsValue(field) || names.Contains(field);
        for (int index = 1; index < saved.Records.Count; index++)
        {
            (Record above, Record row) = (saved.Records[index - 1], saved.Records[index]);
            int last = row.Count - 1;
            bool isOneText = !IsCell(row[last]) && row.Fields.Count(field => field != Field.Empty) == 1;
            bool isUnderCells = IsCell(above[last]) && IsCell(above[last + 1]);
            if (isOneText && isUnderCells && spread.Records[index][last + 1] == Field.Empty)
            {
                spread.Records[index] = row;
            }
        }
    }

    private static void NoteChangedRows(Sheet saved, Sheet spread)
    {
        int[] rows =
        [
            .. from pair in saved.Records.Zip(spread.Records)
               where !pair.First.Fields.SequenceEqual(pair.Second.Fields)
               select pair.First.Line,
        ];
        if (rows.Length > 0)
        {
            spread.Notes.Add($"Repeated merged cells from above in {(rows.Length == 1 ? "row" : "rows")} {Notes.ShortList(rows, rows.Length)}.");
        }
    }
}

namespace SquaresCodegen.Tool.Reading;

/// <summary>Tells the text above and below a table from its rows.</summary>
internal static class Titles
{
    /// <summary>The range of rows that is the table, headings of numbers or single letters included.</summary>
    public static (int First, int End) FindTable(List<Row> rows, bool isPacked)
    {
        int end = rows.FindLastIndex(row => isPacked ? row.Values == row.Count && CountsLike(row, rows) : LooksLikeData(row)) + 1;
        if (end == 0)
        {
            return (0, rows.Count);
        }

        Row model = rows[end - 1];
        bool hasLabels = end >= 2 && HasLabel(model) && HasLabel(rows[end - 2]);
        HashSet<Cell> alphabet = [.. model.Cells];
        bool usesLowerCase = alphabet.Any(IsLowerCase);
        bool IsText(Row row) => isPacked
            ? row.Cells.Any(cell => !cell.IsValue || (IsLowerCase(cell) && !usesLowerCase) || (row.Count != model.Count && cell.Kind == CellKind.Letter && !alphabet.Contains(cell)))
            : row.Cells.Skip(hasLabels && row.Count >= model.Count - 1 && row.Values >= 2 ? row.FirstFilled + 1 : 0).Any(cell => cell.Kind == CellKind.Word);

        // Numbers alone are never passed over, so a short or long row at either end is an error.
        int first = rows.FindIndex(0, end, row => !IsText(row));
        return first < 0 ? (0, rows.Count) : (first, Math.Max(end, rows.FindLastIndex(row => !IsText(row)) + 1));
    }

    /// <summary>Whether a line that was taken for text is more likely a row with a bad cell.</summary>
    public static bool IsDamagedRow(Row row, Row model) =>
        row.Count == model.Count ? row.Values > 0 : Math.Abs(row.Count - model.Count) == 1 && row.Values > 1 && 2 * row.Values >= model.Values;

    private static bool IsLowerCase(Cell cell) => cell is { Kind: CellKind.Letter, Value: >= 'a' };

    private static bool LooksLikeData(Row row) => row.Values >= 1 && 2 * row.Values >= row.Count - row.FirstFilled && (row.Values >= 2 || !HasLabel(row));

    private static bool HasLabel(Row row) => row.Count > 0 && row.Cells[row.FirstFilled].Kind == CellKind.Word;

    private static bool CountsLike(Row row, List<Row> rows) => row.Count == rows[rows.Count / 2].Count;
}

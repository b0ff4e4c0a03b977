namespace SquaresCodegen.Tool.Reading;

/// <summary>Tells the text above and below a table from its rows, by comparing it with the last sound row.</summary>
internal sealed class Titles
{
    private readonly Row _model;
    private readonly bool _isPacked;
    private readonly bool _hasLabels;
    private readonly bool _hasOnlyNumbers;
    private readonly bool _hasLowerCase;
    private readonly HashSet<Cell> _alphabet;

    private Titles(List<Row> rows, bool isPacked)
    {
        (_model, _isPacked) = (rows[^1], isPacked);
        _alphabet = [.. _model.Cells];
        _hasLowerCase = _alphabet.Any(IsLowerCase);
        _hasLabels = rows.Count >= 2 && HasLabel(_model) && HasLabel(rows[^2]);
        _hasOnlyNumbers = rows.TakeLast(_model.Values).All(row => Array.TrueForAll(row.Cells, cell => cell.Kind is CellKind.Number or CellKind.Empty));
    }

    /// <summary>The range of rows that is the table. Lines of numbers are never passed over, so a ragged one is an error.</summary>
    public static (int First, int End) FindTable(List<Row> rows, bool isPacked)
    {
        int end = rows.FindLastIndex(row => isPacked ? row.Values >= row.Count - 1 && row.Count == rows[rows.Count / 2].Count : LooksLikeData(row)) + 1;
        if (end == 0)
        {
            return (0, rows.Count);
        }

        var titles = new Titles(rows[..end], isPacked);
        int first = rows.FindIndex(0, end, row => !titles.IsText(row));
        int last = rows.FindLastIndex(row => !titles.IsText(row) || row.Count == titles._model.Count || IsDamagedRow(row, titles._model));
        return first < 0 ? (0, rows.Count) : (first, last + 1);
    }

    /// <summary>Whether a line with text in it may as well be a row with a bad cell.</summary>
    public static bool IsDamagedRow(Row row, Row model) =>
        (row.Values >= model.Values && row.Cells[row.FirstFilled].Kind == model.Cells[model.FirstFilled].Kind)
        || (row.Count == model.Count ? row.Values > 0 : Math.Abs(row.Count - model.Count) == 1 && row.Values > 1 && 2 * row.Values >= model.Values && !HasLabel(row));

    private bool IsText(Row row)
    {
        bool mayHaveLabel = _hasLabels && row.Count >= _model.Count - 1 && row.Values >= 2;
        return row.Cells.Skip(mayHaveLabel ? row.FirstFilled + 1 : 0).Any(cell => cell.Kind switch
        {
            CellKind.Word => true,
            CellKind.BadNumber => _hasOnlyNumbers,
            CellKind.Letter when _isPacked => (IsLowerCase(cell) && !_hasLowerCase) || (row.Count != _model.Count && !_alphabet.Contains(cell)),
            CellKind.Letter => _hasOnlyNumbers,
            _ => false,
        });
    }

    private static bool IsLowerCase(Cell cell) => cell is { Kind: CellKind.Letter, Value: >= 'a' };

    private static bool LooksLikeData(Row row) => row.Values >= 1 && 2 * row.Values >= row.Count - row.FirstFilled && (row.Values >= 2 || !HasLabel(row));

    private static bool HasLabel(Row row) => row.Count > 0 && row.Cells[row.FirstFilled].Kind == CellKind.Word;
}

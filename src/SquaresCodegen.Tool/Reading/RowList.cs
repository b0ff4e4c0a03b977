namespace SquaresCodegen.Tool.Reading;

/// <summary>Collects rows, and refuses an input as soon as it passes a limit.</summary>
internal sealed class RowList(Source source)
{
    public const int MaxLines = 1 << 17;

    /// <summary>Room for headings, and for empty columns and separators beside the widest table.</summary>
    public const int MaxFields = 1 << 15;

    private const int MaxCells = 36_000_000;

    private readonly List<Piece> _scratch = [];
    private int _cells;

    public List<Row> Rows { get; } = [];

    public static BadInputException TooLarge(Source source, int offset) =>
        source.ErrorAt(offset, $"the table is too large: {App.Limits.Description}, in {Prose.Grouped(MaxLines)} lines.");

    public void Add(Piece text, Splitter split)
    {
        var row = new Row(source, text, split, _scratch);
        _cells += row.Count;
        if (row.Values > App.Limits.MaxOrder + 1 || _cells > MaxCells || Rows.Count >= MaxLines)
        {
            throw TooLarge(source, text.Start);
        }

        Rows.Add(row);
    }
}

namespace SquaresCodegen.Tool.Reading;

/// <summary>Cuts a row's text into fields, each trimmed.</summary>
internal delegate void Splitter(Source source, Piece row, List<Piece> fields);

/// <summary>One row's cells, without empty ones at the end. Their places are worked out again only for an error.</summary>
internal sealed class Row
{
    private readonly Source _source;
    private readonly Splitter _split;

    public Row(Source source, Piece text, Splitter split, List<Piece> scratch)
    {
        (_source, Text, _split) = (source, text, split);
        scratch.Clear();
        split(source, text, scratch);
        var cells = new Cell[scratch.Count];
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = Cell.Parse(source[scratch[i]]);
            Values += cells[i].IsValue ? 1 : 0;
        }

        int count = Array.FindLastIndex(cells, cell => cell.Kind != CellKind.Empty) + 1;
        Cells = count == cells.Length ? cells : cells[..count];
        FirstFilled = Math.Max(0, Array.FindIndex(Cells, cell => cell.Kind != CellKind.Empty));
    }

    public Piece Text { get; }

    public Cell[] Cells { get; }

    public int Count => Cells.Length;

    /// <summary>The index of the first cell that is not empty.</summary>
    public int FirstFilled { get; }

    /// <summary>How many cells are numbers or letters.</summary>
    public int Values { get; }

    public string Quote(int index) => _source.Quote(Field(index));

    public BadInputException ErrorAt(int index, string cause) => _source.ErrorAt(Field(index).Start, cause, index + 1);

    private Piece Field(int index)
    {
        List<Piece> fields = [];
        _split(_source, Text, fields);
        return index < fields.Count ? fields[index] : new Piece(Text.End, Text.End);
    }
}

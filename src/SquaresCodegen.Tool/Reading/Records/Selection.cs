using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>Where a table is: which lines, columns and headings, in which layout. It is all that a layout is told.</summary>
/// <param name="Frame">The lines and columns that hold the cells.</param>
internal abstract record Selection(Frame Frame)
{
    /// <summary>The headings that were known only by counting 1, 2, 3. The report must say so.</summary>
    public Headings Counted { get; init; }

    /// <summary>How a field is cut into cells, where it holds several.</summary>
    public virtual Cut? Cut => null;

    /// <summary>The column that names the rows: one that is headed as people, or else the first before the cells.</summary>
    public virtual int? LabelColumn
    {
        get
        {
            int[] others = OtherColumns();
            IEnumerable<int> people = others.Where(column => ColumnNames.IsPerson(Frame.Header[column]));
            IEnumerable<int> before = others.Where(column => column < Frame.Columns[0]);
            return people.Concat(before).FirstOrNull();
        }
    }

    /// <summary>The columns that hold something, and that the selection has no use for.</summary>
    public virtual int[] OtherColumns() => Frame.OtherColumns();

    /// <summary>What a user would add to these options to get this selection's columns.</summary>
    public virtual ReadOptions AddTo(ReadOptions options) => options.With(Frame.Columns);
}

/// <summary>A line is a row, and a field is a cell.</summary>
internal sealed record GridSelection(Frame Frame) : Selection(Frame)
{
    /// <summary>Whether each column is a row of the table.</summary>
    public bool IsTurned { get; init; }

    /// <summary>The order of squares that lie side by side.</summary>
    public int? OrderSideBySide { get; init; }

    public override Cut? Cut => Frame.Sheet.IsUnpacked ? Cut.IntoCharacters : null;
}

/// <summary>A line is a row, and one field holds all of it, as "pen-gaze" or ACB.</summary>
internal sealed record RunsSelection(Frame Frame, Cut RowCut) : Selection(Frame)
{
    public override Cut? Cut => RowCut;
}

/// <summary>A line is a whole square.</summary>
internal sealed record LinesSelection(Frame Frame, LineForm Form) : Selection(Frame)
{
    public override Cut? Cut => Form.IsPacked ? Cut.IntoCharacters : null;
}

/// <summary>A line is a row of a square, and a field is a pair of cells.</summary>
internal sealed record PairsSelection(Frame Frame) : Selection(Frame)
{
    public override Cut? Cut => Cut.IntoHalves;
}

/// <summary>A line is one cell. The key columns say where it is, and the frame's columns hold its value.</summary>
internal sealed record LongSelection(Frame Frame, int RowKey, int ColumnKey, int? SquareKey) : Selection(Frame)
{
    public override int? LabelColumn => RowKey;

    public RowId RowOf(Record line) => new(SquareKey is { } key ? line[key] : Field.Empty, line[RowKey]);

    public override int[] OtherColumns() => [.. Frame.OtherColumns().Where(column => column != SquareKey).Except([RowKey, ColumnKey])];

    public override ReadOptions AddTo(ReadOptions options) => (options with { Layout = Layout.Long }).With([RowKey, ColumnKey, .. Frame.Columns]);
}

/// <summary>The keys that name a row in long form. The square's is empty where there is only one.</summary>
internal readonly record struct RowId(Field Square, Field Key);

using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Framing;

/// <summary>Some columns of some records, and what can be counted of them.</summary>
internal sealed record Frame(Sheet Sheet, List<Record> Records, int[] Columns)
{
    private const int CellsToSample = 1 << 14;

    public Header Header { get; init; } = Header.None;

    /// <summary>The column that names the rows, if one does.</summary>
    public int? LabelColumn { get; init; }

    /// <summary>Where a cell was written, when the records were put together from several places.</summary>
    public Func<int, int, (Record Record, int Index)>? Origin { get; init; }

    /// <summary>Whether the layout cut the cells into squares, which messages then name.</summary>
    public bool IsStack { get; init; }

    public int Rows => Records.Count;

    public int Order => Columns.Length;

    public bool IsWholeSquares => Order >= 2 && Rows >= Order && Rows % Order == 0;

    public bool IsSquare => IsWholeSquares && Rows == Order;

    /// <summary>All rows of a small table, and rows from all over a large one.</summary>
    public IEnumerable<Field[]> Sample
    {
        get
        {
            int stride = Math.Max(1, Rows / Math.Max(4, CellsToSample / Math.Max(1, Order))) | 1;
            return Enumerable.Range(0, (Rows + stride - 1) / stride).Select(index => Row(index * stride));
        }
    }

    /// <summary>As in orders of conditions. Most rows and not all, so that one typo changes no reading.</summary>
    public bool HasRowsWithoutRepeats => Most(Sample, RepeatsNothing);

    public IEnumerable<Field> SampledCells => Sample.SelectMany(row => row);

    public int SymbolCount => SampledCells.Distinct().Count();

    /// <summary>Whether each row reorders the same symbols, give or take a typo.</summary>
    public bool HoldsOrders => SymbolCount <= Order + 1 && HasRowsWithoutRepeats;

    public string Shape => Prose.Shape(Rows, Order);

    public Field this[int row, int column] => Records[row][Columns[column]];

    /// <summary>Puts a new frame together, cell by cell.</summary>
    public static Frame Gather(
        Sheet sheet, int rows, int order, Func<int, int, (Record Record, int Index)> origin, Func<Field, Field>? change = null)
    {
        if (!ReadLimits.Allow(rows, order))
        {
            throw ReadLimits.TooLarge(origin(0, 0).Record.Line);
        }

        int[] columns = [.. Enumerable.Range(0, order)];
        Field FieldAt(int row, int column)
        {
            (Record record, int index) = origin(row, column);
            return change?.Invoke(record[index]) ?? record[index];
        }

        Record RowAt(int row) => new(origin(row, 0).Record.Line, Array.ConvertAll(columns, column => FieldAt(row, column)));
        return new Frame(sheet, [.. Enumerable.Range(0, rows).Select(RowAt)], columns) { Origin = origin };
    }

    public static bool Most<T>(IEnumerable<T> items, Func<T, bool> holds) => items.Sum(item => holds(item) ? 1 : -1) > 0;

    public static bool RepeatsNothing(Field[] row) => row.Distinct().Count() == row.Length;

    public Field[] Row(int row) => Array.ConvertAll(Columns, column => Records[row][column]);

    /// <summary>A column of the records, which need not be one of the frame's.</summary>
    public IEnumerable<Field> Down(int column) => Records.Select(record => record[column]);

    public Frame Without(IEnumerable<int> columns) => this with { Columns = [.. Columns.Except(columns)] };

    public Frame WithoutTop() => this with { Records = Records[1..] };

    public Frame WithoutSide() => this with { Columns = Columns[1..] };

    public bool CountsUp(IEnumerable<Field> fields) => Sheet.Vocabulary.CountsUp(fields);

    public BadInputException ErrorAt(int row, int column, string cause)
    {
        (Record record, int index) = Origin?.Invoke(row, column) ?? (Records[row], Columns[column]);
        return Sheet.ErrorAt(record, index, cause);
    }
}

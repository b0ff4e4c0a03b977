using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>Some columns of some records, under their headings.</summary>
internal sealed record Frame(Sheet Sheet, List<Record> Records, int[] Columns)
{
    public Header Header { get; init; } = Header.None;

    /// <summary>Where a cell was written, when the records were put together from several places.</summary>
    public Func<int, int, (Record Record, int Index)>? Origin { get; init; }

    public Vocabulary Vocabulary => Sheet.Vocabulary;

    public int Rows => Records.Count;

    public int Order => Columns.Length;

    /// <summary>How many fields a line has, cells or not. Between separators, a column may have a heading and nothing else.</summary>
    public int Width => Math.Max(Record.UsualWidth(Records), Sheet.IsDelimited ? Header.Count : 0);

    public bool IsWholeSquares => Order >= 2 && Rows >= Order && Rows % Order == 0;

    public bool IsSquare => IsWholeSquares && Rows == Order;

    public string Shape => Prose.Shape(Rows, Order);

    public int FirstLine => Records[0].Line;

    public Field this[int row, int column] => Records[row][Columns[column]];

    /// <summary>Puts a new frame together, cell by cell.</summary>
    public static Frame Gather(
        Sheet sheet, int rows, int order, Func<int, int, (Record Record, int Index)> origin, Func<Field, Field>? change = null)
    {
        int[] columns = [.. Enumerable.Range(0, order)];
        Field FieldAt(int row, int column)
        {
            (Record record, int index) = origin(row, column);
            return change?.Invoke(record[index]) ?? record[index];
        }

        Record RowAt(int row) => new(origin(row, 0).Record.Line, Array.ConvertAll(columns, column => FieldAt(row, column)));
        return new Frame(sheet, [.. Enumerable.Range(0, rows).Select(RowAt)], columns) { Origin = origin };
    }

    public Field[] Row(int row) => Array.ConvertAll(Columns, column => Records[row][column]);

    /// <summary>A column of the records, which need not be one of the frame's.</summary>
    public IEnumerable<Field> Down(int column) => Records.Select(record => record[column]);

    public bool CountsUp(int column) => Vocabulary.CountsUp(Down(column));

    public bool HasOnlyGapsIn(int column) => Records.TrueForAll(record => Vocabulary.IsGap(record[column]));

    /// <summary>The columns that hold something. One of nothing but dashes only keeps its neighbours apart.</summary>
    public int[] FilledColumns(int width) => [.. Enumerable.Range(0, width).Where(column => IsFilled(column, width))];

    /// <summary>The columns outside the frame that hold something.</summary>
    public int[] OtherColumns()
    {
        int width = Records.Max(record => record.Count);
        return [.. Enumerable.Range(0, width).Except(Columns).Where(column => IsFilled(column, width))];
    }

    public Frame With(IEnumerable<int> columns) => this with { Columns = [.. columns] };

    public Frame Without(params IEnumerable<int> columns) => With(Columns.Except(columns));

    public Frame WithoutTop() => this with { Records = Records[1..] };

    public Frame WithoutSide() => With(Columns[1..]);

    public Misfit MisfitAt(int row, int column, string cause)
    {
        (Record record, int index) = Origin?.Invoke(row, column) ?? (Records[row], Columns[column]);
        return Sheet.MisfitAt(record, index, cause);
    }

    private bool IsFilled(int column, int width)
    {
        Field dash = Vocabulary.Parse("-");
        bool isDivider = column > 0 && column < width - 1 && Records.TrueForAll(record => record[column] == dash);
        return !isDivider && Records.Exists(record => record[column] != Field.Empty);
    }
}

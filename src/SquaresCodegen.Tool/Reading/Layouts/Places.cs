using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>How a report names a table's rows, columns and cells. They count from 1.</summary>
/// <param name="HasLines">Whether a row is named by its line, where it has one to itself.</param>
/// <param name="NamesSquares">Whether a row that is named by its count is also given its square.</param>
/// <param name="LabelColumn">The column whose entry is added to a line's number.</param>
internal sealed record Places(bool HasLines, bool NamesSquares, int? LabelColumn = null)
{
    private const int LongestLabel = 20;

    public static Places BySquare { get; } = new(HasLines: false, NamesSquares: true);

    public static Places ByCount(ReadOptions options) =>
        new(HasLines: false, NamesSquares: options.Required != SquareProperties.None && !options.AsksAboutOrders);

    public static Places ByLine(int? labelColumn, ReadOptions options) => ByCount(options) with { HasLines = true, LabelColumn = labelColumn };

    public static string NameOfSquare(int square) => $"square {square + 1}";

    /// <param name="values">How cells are written.</param>
    /// <param name="height">Of each square, where rows are to be named by their square.</param>
    public static Notation Counting(Notation values, int? height = null)
    {
        string Row(int row) => height is { } order ? $"row {(row % order) + 1} of {NameOfSquare(row / order)}" : $"row {row + 1}";
        return values with
        {
            Row = Row,
            Column = column => $"column {column + 1}",
            Cell = (row, column) => $"({Row(row)}, column {column + 1})",
        };
    }

    public Notation Of(Frame frame, Notation values)
    {
        bool hasALineToARow = HasLines && frame.Records.Select(record => record.Line).CountDistinct() == frame.Rows;
        bool isStack = frame.IsWholeSquares && !frame.IsSquare;
        Notation places = hasALineToARow ? WithLines(frame, values) : Counting(values, NamesSquares && isStack ? frame.Order : null);
        return places with { Square = NameOfSquare };
    }

    private Notation WithLines(Frame frame, Notation values)
    {
        string Line(int row) => $"{frame.Sheet.LineNoun} {frame.Records[row].Line}";
        string Column(int column) => $"column {frame.Header.Describe(frame.Columns[column])}";
        return values with
        {
            Row = row => Line(row) + LabelOf(frame, row),
            Column = Column,
            Cell = (row, column) => $"({Line(row)}, {Column(column)})",
        };
    }

    /// <summary>As in " (participant 3)".</summary>
    private string LabelOf(Frame frame, int row)
    {
        if (LabelColumn is not { } column || frame.Records[row][column] == Field.Empty)
        {
            return "";
        }

        string heading = FieldText.Harmless(frame.Header[column], LongestLabel);
        string label = FieldText.Harmless(frame.Vocabulary.TextOf(frame.Records[row][column]).TrimEnd(':'), LongestLabel);
        return heading == "" ? $" ({label})" : $" ({heading} {label})";
    }
}

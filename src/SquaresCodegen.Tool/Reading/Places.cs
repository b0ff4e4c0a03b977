using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading;

/// <summary>Names rows, columns and cells as the file has them, counting from 1.</summary>
internal static class Places
{
    public static Notation Of(Frame frame, Notation values, ReadOptions options)
    {
        bool hasALineToARow = frame.Origin is null && frame.Records.DistinctBy(record => record.Line).Count() == frame.Rows;
        bool asksAboutSquares = options.Required != SquareProperties.None && !options.AsksAboutOrders;
        bool namesSquares = frame is { IsWholeSquares: true, IsSquare: false } && (frame.IsStack || asksAboutSquares);
        Notation places = hasALineToARow ? ByLine(frame, values) : ByCount(values, namesSquares ? frame.Order : null);
        return places with { Square = square => $"square {square + 1}" };
    }

    /// <summary>For rows that share lines, as when a whole square is on one.</summary>
    /// <param name="values">How cells are written.</param>
    /// <param name="height">Of each square, where rows are to be named by their square.</param>
    public static Notation ByCount(Notation values, int? height = null)
    {
        string Row(int row) => height is { } order ? $"row {(row % order) + 1} of square {(row / order) + 1}" : $"row {row + 1}";
        return values with
        {
            Row = Row,
            Column = column => $"column {column + 1}",
            Cell = (row, column) => $"({Row(row)}, column {column + 1})",
        };
    }

    private static Notation ByLine(Frame frame, Notation values)
    {
        (string noun, Header header, int[] columns) = (frame.Sheet.LineNoun, frame.Header, frame.Columns);
        int[] lines = [.. frame.Records.Select(record => record.Line)];
        string[]? labels = frame.LabelColumn is { } column ? [.. frame.Down(column).Select(frame.Sheet.Vocabulary.TextOf)] : null;
        string owner = frame.LabelColumn is { } headed && header[headed].Length > 0 ? FieldText.Harmless(header[headed], 20) + " " : "";
        string Label(int row) => labels?[row] is { Length: > 0 } label ? $" ({owner}{FieldText.Harmless(label.TrimEnd(':'), 20)})" : "";
        string Column(int column) => $"column {header.Describe(columns[column])}";
        return values with
        {
            Row = row => $"{noun} {lines[row]}{Label(row)}",
            Column = Column,
            Cell = (row, column) => $"({noun} {lines[row]}, {Column(column)})",
        };
    }
}

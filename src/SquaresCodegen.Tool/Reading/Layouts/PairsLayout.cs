using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>A Graeco-Latin square, whose cells such as Aα are read as two stacked squares.</summary>
internal static class PairsLayout
{
    private const string Note = "Read each cell as a pair: its first halves are square 1, and its second halves square 2.";

    public static Answer Read(PairsSelection selection, ReadOptions options)
    {
        Frame frame = selection.Frame;
        Dictionary<Field, Field[]> halves = frame.Columns
            .SelectMany(frame.Down)
            .Distinct()
            .ToDictionary(cell => cell, cell => Cut.IntoHalves.PartsOf(cell, frame.Sheet));
        if ((RaggedRows.Find(frame) ?? FindWrongShape(frame) ?? FindSingle(frame, halves)) is { } misfit)
        {
            return misfit;
        }

        // Each half is numbered by itself, since the two may differ only in case, as in Aa.
        Answer SquareOf(int half)
        {
            (Record, int) Origin(int row, int column) => (frame.Records[row], frame.Columns[column]);
            var square = Frame.Gather(frame.Sheet, frame.Rows, frame.Order, Origin, cell => halves[cell][half]);
            return Numbering.Number(square, Places.ByCount(options));
        }

        Notation places = Places.ByLine(selection.LabelColumn, options).Of(frame, Notation.Plain);
        Answer stack = Overlay.Stack([SquareOf(0), SquareOf(1)], places);
        return stack is Table table ? table with { Notes = [Note] } : stack;
    }

    private static Misfit? FindWrongShape(Frame frame) =>
        frame.IsSquare ? null : frame.Sheet.MisfitAt(frame.FirstLine, $"the pairs that start here make {frame.Shape}, which is no square.");

    private static Misfit? FindSingle(Frame frame, Dictionary<Field, Field[]> halves)
    {
        IEnumerable<Misfit> singles =
            from row in Enumerable.Range(0, frame.Rows)
            from column in Enumerable.Range(0, frame.Order)
            let cell = frame[row, column]
            where halves[cell].Length != 2
            select frame.MisfitAt(row, column, $"{frame.Sheet.Quote(cell)} is no pair, as the other cells are.");
        return singles.FirstOrDefault();
    }
}

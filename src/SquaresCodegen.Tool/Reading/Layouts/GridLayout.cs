using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>A line is a row, and a field is a cell.</summary>
internal static class GridLayout
{
    public static Answer Read(GridSelection selection, ReadOptions options)
    {
        Frame frame = selection.Frame;
        if ((FindColumnOfGaps(frame) ?? RaggedRows.Find(frame)) is { } misfit)
        {
            return misfit;
        }

        if (selection.IsTurned)
        {
            return Numbering.Number(Turned(frame), Places.ByCount(options), "Read each column as a row, since the participants run across.");
        }

        if (selection.OrderSideBySide is { } order)
        {
            string note = $"Read {frame.Order / order} squares side by side, from left to right.";
            return Numbering.Number(Stacked(frame, order), Places.BySquare, note);
        }

        string? unpacking = frame.Sheet.IsUnpacked ? "Read each character as one cell." : null;
        return Numbering.Number(frame, Places.ByLine(selection.LabelColumn, options), unpacking);
    }

    private static Misfit? FindColumnOfGaps(Frame frame)
    {
        int? empty = frame.Columns.Where(frame.HasOnlyGapsIn).FirstOrNull();
        return empty is { } column
            ? frame.Sheet.MisfitAt(frame.Records[0], column, $"column {frame.Header.Describe(column)} is empty or not filled in, all the way down.")
            : null;
    }

    private static Frame Turned(Frame frame) =>
        Frame.Gather(frame.Sheet, frame.Order, frame.Rows, (row, column) => (frame.Records[column], frame.Columns[row]));

    /// <summary>The same squares one below the other, band by band.</summary>
    private static Frame Stacked(Frame frame, int order)
    {
        int across = frame.Order / order;
        (Record, int) Origin(int row, int column)
        {
            (int square, int rowInSquare) = Math.DivRem(row, order);
            (int band, int placeInBand) = Math.DivRem(square, across);
            return (frame.Records[(band * order) + rowInSquare], frame.Columns[(placeInBand * order) + column]);
        }

        return Frame.Gather(frame.Sheet, frame.Rows * across, order, Origin);
    }
}

using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>A record is a row and a field is a cell, unless headings turn the table or gaps part it into squares.</summary>
internal static class GridLayout
{
    public static Table Read(Sheet sheet, ReadOptions options)
    {
        Frame frame = Framer.Find(sheet, options);
        return Numbering.Number(TurnedForParticipantsAcross(frame) ?? SideBySide(frame, options) ?? frame, options);
    }

    /// <summary>The frame that the fields make, if they make one.</summary>
    public static Frame? Try(Sheet sheet, ReadOptions options) => BadInputException.OrNull(() => Framer.Find(sheet, options));

    /// <summary>With "position" above the row labels and P1, P2 and so on beside it, each column is an order.</summary>
    private static Frame? TurnedForParticipantsAcross(Frame frame)
    {
        bool rowsArePositions = frame.LabelColumn is { } labels && ColumnNames.IsColumnKey(frame.Header[labels]);
        if (!rowsArePositions || !frame.Columns.All(column => ColumnNames.IsNumberedPerson(frame.Header[column])))
        {
            return null;
        }

        frame.Sheet.Notes.Add("Read each column as a row, since the participants run across.");
        return Frame.Gather(frame.Sheet, frame.Order, frame.Rows, (row, column) => (frame.Records[column], frame.Columns[row]));
    }

    /// <summary>The same squares one below the other. A sudoku's boxes are set apart too, but its rows repeat nothing.</summary>
    private static Frame? SideBySide(Frame frame, ReadOptions options)
    {
        if (frame.Header.Series(frame.Columns).Any(series => series.Length == frame.Order) || frame.Sheet.HasOnlyCells)
        {
            return null;
        }

        int order = WidthBetweenGaps(frame);
        if (order < 2 || order == frame.Order || frame.Rows % order != 0 || (frame.Rows > order && frame.HasRowsWithoutRepeats))
        {
            bool mayBeAcross = frame.Rows > 1 && frame.Order > frame.Rows && frame.Order % frame.Rows == 0 && !frame.HasRowsWithoutRepeats;
            const string Cause = "the rows repeat their symbols, but nothing marks squares side by side. If they are such, put a gap "
                + "between them. If each column is an order, transpose the table.";
            return mayBeAcross && options.Layout is null
                ? throw frame.Sheet.DoubtAt(frame.Records[0], Cause, options with { Layout = Layout.Grid })
                : null;
        }

        int across = frame.Order / order;
        (Record, int) Origin(int row, int column)
        {
            (int band, int stack) = Math.DivRem(row / order, across);
            return (frame.Records[(band * order) + (row % order)], frame.Columns[(stack * order) + column]);
        }

        frame.Sheet.Notes.Add($"Read {across} squares side by side, from left to right.");
        return Frame.Gather(frame.Sheet, frame.Rows * across, order, Origin) with { IsStack = true };
    }

    /// <summary>A gap is a skipped column, or more blanks than part the other columns. 0 where the widest gaps are unevenly spaced.</summary>
    private static int WidthBetweenGaps(Frame frame)
    {
        int Blanks(Record row, int before, int after) =>
            row.CharacterOf(after) - row.CharacterOf(before) - frame.Sheet.Vocabulary.TextOf(row[before]).Length;
        bool hasPlaces = !frame.Sheet.IsListed && frame.Records[^1].CharacterOf(0) > 0;
        (int Columns, int Blanks)[] gaps =
        [
            .. frame.Columns.Zip(frame.Columns.Skip(1), (before, after) =>
                (after - before, hasPlaces && after - before == 1 ? frame.Records.Min(row => Blanks(row, before, after)) : 0)),
        ];
        (int, int) widest = gaps.Max();
        int order = 1 + Array.IndexOf(gaps, widest);
        return frame.Order % order == 0 && gaps.Index().All(gap => (gap.Item == widest) == ((gap.Index + 1) % order == 0)) ? order : 0;
    }
}

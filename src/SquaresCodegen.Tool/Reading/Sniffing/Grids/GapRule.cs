using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>Gap: squares lie side by side only if a gap parts them, which is a skipped column or more blanks than elsewhere.</summary>
internal static class GapRule
{
    public static Guess Apply(GridSelection grid, ReadOptions options)
    {
        Frame frame = grid.Frame;
        bool isHeadedAsOne = frame.Header.Series(frame.Columns).Any(series => series.Length == frame.Order);
        if (isHeadedAsOne || frame.Sheet.HasOnlyCells)
        {
            return new Choice(grid);
        }

        if (WidthBetweenGaps(frame) is { } order && AreSquares(frame, order))
        {
            return new Choice(grid with { OrderSideBySide = order });
        }

        return options.Layout is null && MayBeSquaresWithoutGaps(frame)
            ? new Doubt(Unclear.SideBySide, frame.FirstLine, options with { Layout = Layout.Grid })
            : new Choice(grid);
    }

    /// <summary>A sudoku's boxes are set apart too, but its rows repeat nothing.</summary>
    private static bool AreSquares(Frame frame, int order)
    {
        bool mayBeBoxes = frame.Rows > order && frame.HasRowsWithoutRepeats();
        return order >= 2 && frame.Rows % order == 0 && !mayBeBoxes;
    }

    private static bool MayBeSquaresWithoutGaps(Frame frame)
    {
        bool hasRoomForSeveral = frame.Rows > 1 && frame.Order > frame.Rows && frame.Order % frame.Rows == 0;
        return hasRoomForSeveral && !frame.HasRowsWithoutRepeats();
    }

    /// <summary>Null where the widest gaps are unevenly spaced.</summary>
    private static int? WidthBetweenGaps(Frame frame)
    {
        (int Columns, int Blanks)[] gaps = [.. frame.Columns.Neighbours().Select(pair => GapBetween(pair.Before, pair.After, frame))];
        (int, int) widest = gaps.Max();
        int width = 1 + Array.IndexOf(gaps, widest);
        bool EndsASquare(int gap) => (gap + 1) % width == 0;
        bool areEvenlySpaced = gaps.Index().All(gap => (gap.Item == widest) == EndsASquare(gap.Index));
        return frame.Order % width == 0 && areEvenlySpaced ? width : null;
    }

    private static (int Columns, int Blanks) GapBetween(int before, int after, Frame frame)
    {
        int Blanks(Record row) => row.CharacterOf(after) - row.CharacterOf(before) - frame.Vocabulary.TextOf(row[before]).Length;
        bool blanksCount = after == before + 1 && !frame.Sheet.IsListed && frame.Records[^1].KnowsCharacters;
        return (after - before, blanksCount ? frame.Records.Min(Blanks) : 0);
    }
}

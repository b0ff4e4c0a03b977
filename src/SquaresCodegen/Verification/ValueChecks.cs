using System.Collections;

namespace SquaresCodegen.Verification;

/// <summary>Checks on which values stand where.</summary>
internal static class ValueChecks
{
    public static Fault? Latin(Subject subject) => EachValueOnce(subject, SquareRegion.Row) ?? EachValueOnce(subject, SquareRegion.Column);

    public static Fault? MainDiagonals(Subject subject) =>
        EachValueOnce(subject, SquareRegion.Diagonal, [0]) ?? EachValueOnce(subject, SquareRegion.AntiDiagonal, [subject.Grid.Order - 1]);

    /// <summary>Every region of the family, or each of those given, holds each value of row 0 once.</summary>
    public static Fault? EachValueOnce(Subject subject, SquareRegion region, IEnumerable<int>? indexes = null)
    {
        Grid grid = subject.Grid;
        var alphabet = Alphabet.OfFirstRow(grid);
        int[] offsets = new int[grid.Order];
        int[] seenIn = new int[grid.Order];
        foreach (int index in indexes ?? Enumerable.Range(0, subject.CountOf(region)))
        {
            subject.Walk(region, index, offsets);
            foreach (int offset in offsets)
            {
                int number = alphabet.NumberOf(grid.Cells[offset]);
                if (number < 0 || seenIn[number] == index + 1)
                {
                    return Misplaced(subject, region, index, offsets, offset);
                }

                seenIn[number] = index + 1;
            }
        }

        return null;
    }

    /// <summary>No value repeats and none lies n² or more above the least, which leaves only n² consecutive integers.</summary>
    public static Fault? Consecutive(Subject subject)
    {
        int[] cells = subject.Grid.Cells;
        long least = subject.Grid.Range().Least;
        var seen = new BitArray(cells.Length);
        for (int offset = 0; offset < cells.Length; offset++)
        {
            long rank = cells[offset] - least;
            if (rank >= cells.Length)
            {
                string range = $"{subject.Notation.Value(least)} to {subject.Notation.Value(least + cells.Length - 1)}";
                return subject.FaultAt(
                    SquareRegion.Cell,
                    offset,
                    $"cell {subject.PlaceOf(offset)} holds {subject.ValueAt(offset)}, outside the {cells.Length} values from {range}");
            }

            if (seen[(int)rank])
            {
                return Repeated(subject, SquareRegion.Cell, "the table", Array.IndexOf(cells, cells[offset]), offset);
            }

            seen[(int)rank] = true;
        }

        return null;
    }

    private static Fault Misplaced(Subject subject, SquareRegion region, int index, int[] offsets, int offset)
    {
        int[] cells = subject.Grid.Cells;
        int first = Array.Find(offsets, each => cells[each] == cells[offset]);
        string name = subject.Name(region, index);
        return first == offset
            ? subject.FaultAt(
                region,
                offset,
                $"{name} holds {subject.ValueAt(offset)} at {subject.PlaceOf(offset)}, a value that {subject.Notation.Row(0)} lacks")
            : Repeated(subject, region, name, first, offset);
    }

    public static Fault Repeated(Subject subject, SquareRegion region, string name, int first, int second) =>
        subject.FaultAt(
            region, second, $"{name} holds {subject.ValueAt(second)} at both {subject.PlaceOf(first)} and {subject.PlaceOf(second)}");
}

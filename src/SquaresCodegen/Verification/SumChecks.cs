namespace SquaresCodegen.Verification;

/// <summary>Checks on the sums of lines. Sums are 64-bit, so no 32-bit cells can overflow them.</summary>
internal static class SumChecks
{
    /// <summary>The family's n lines cover the square once, so they sum to m exactly when they are all equal.</summary>
    public static Fault? EqualSums(Subject subject, SquareRegion region)
    {
        long[] sums = SumsOf(subject, region);
        int odd = Array.FindIndex(sums, sum => sum != sums[0]);
        return odd < 0
            ? null
            : Summed.Unequal(Line(subject, region, 0, sums[0]), Line(subject, region, odd, sums[odd]), subject.LineSum, subject.Notation);
    }

    /// <summary>For a semi-magic square, whose row 0 sums to m.</summary>
    public static Fault? MainDiagonals(Subject subject)
    {
        int n = subject.Grid.Order;
        int[] offsets = new int[n];
        long expected = SumOf(subject, SquareRegion.Row, 0, offsets);
        Fault? Check(SquareRegion region, int index)
        {
            long sum = SumOf(subject, region, index, offsets);
            return sum == expected ? null : Line(subject, region, index, sum).IsNot(expected, subject.Notation);
        }

        return Check(SquareRegion.Diagonal, 0) ?? Check(SquareRegion.AntiDiagonal, n - 1);
    }

    public static Fault? WithinBoxes(Subject subject)
    {
        long[] sums = new long[2 * subject.Grid.BoxSide];
        for (int box = 0; box < subject.Grid.Order; box++)
        {
            SumBoxLines(subject, box, sums);
            if (Array.FindIndex(sums, sum => sum != sums[0]) is >= 0 and int odd)
            {
                return UnequalWithinBox(subject, box, sums, odd);
            }
        }

        return null;
    }

    public static long[] SumsOf(Subject subject, SquareRegion region)
    {
        int[] offsets = new int[region == SquareRegion.Row ? subject.Grid.Order : subject.Grid.Rows];
        long[] sums = new long[subject.CountOf(region)];
        for (int index = 0; index < sums.Length; index++)
        {
            sums[index] = SumOf(subject, region, index, offsets);
        }

        return sums;
    }

    /// <summary>Writes the box's k row sums, then its k column sums.</summary>
    public static void SumBoxLines(Subject subject, int box, Span<long> sums)
    {
        subject.Cancellation.ThrowIfCancellationRequested();
        int k = subject.Grid.BoxSide;
        (int top, int left) = subject.Origin(SquareRegion.Box, box);
        sums.Clear();
        for (int down = 0; down < k; down++)
        {
            ReadOnlySpan<int> run = subject.Grid.Row(top + down).Slice(left, k);
            for (int across = 0; across < run.Length; across++)
            {
                sums[down] += run[across];
                sums[k + across] += run[across];
            }
        }
    }

    private static Fault UnequalWithinBox(Subject subject, int box, long[] sums, int odd)
    {
        int k = subject.Grid.BoxSide;
        (int top, int left) = subject.Origin(SquareRegion.Box, box);
        Summed BoxLine(int index) => index < k
            ? new(SquareRegion.Box, top + index, left, subject.Notation.Row(top + index), sums[index], k)
            : new(SquareRegion.Box, top, left + index - k, subject.Notation.Column(left + index - k), sums[index], k);

        long? right = RightSum.WithinBox(subject, box, [.. sums.Take(k)], [.. sums.Skip(k)]);
        Fault fault = Summed.Unequal(BoxLine(0), BoxLine(odd), right, subject.Notation);
        return fault.After($"within {subject.Name(SquareRegion.Box, box)},");
    }

    private static long SumOf(Subject subject, SquareRegion region, int index, int[] offsets)
    {
        subject.Walk(region, index, offsets);
        int[] cells = subject.Grid.Cells;
        long sum = 0;
        foreach (int offset in offsets)
        {
            sum += cells[offset];
        }

        return sum;
    }

    private static Summed Line(Subject subject, SquareRegion region, int index, long sum)
    {
        (int row, int column) = subject.Origin(region, index);
        return new Summed(region, row, column, subject.Name(region, index), sum, subject.Grid.Order);
    }
}

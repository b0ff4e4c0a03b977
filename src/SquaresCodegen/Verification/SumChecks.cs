namespace SquaresCodegen.Verification;

/// <summary>Checks on the sums of lines. Sums are 64-bit, so no 32-bit cells can overflow them.</summary>
internal static class SumChecks
{
    /// <summary>The family's n lines cover the square once, so they sum to m exactly when they are all equal.</summary>
    public static Fault? EqualSums(Subject subject, SquareRegion region)
    {
        long[] sums = SumsOf(subject, region);
        long expected = Consensus(sums);
        int odd = Array.FindIndex(sums, sum => sum != expected);
        return odd < 0 ? null : WrongSum(subject, region, odd, sums[odd], expected);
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
            return sum == expected ? null : WrongSum(subject, region, index, sum, expected);
        }

        return Check(SquareRegion.Diagonal, 0) ?? Check(SquareRegion.AntiDiagonal, n - 1);
    }

    public static Fault? WithinBoxes(Subject subject)
    {
        int k = subject.Grid.BoxSide;
        long[] sums = new long[2 * k];
        for (int box = 0; box < subject.Grid.Order; box++)
        {
            SumBoxLines(subject, box, sums);
            long expected = Consensus(sums);
            int odd = Array.FindIndex(sums, sum => sum != expected);
            if (odd >= 0)
            {
                (int top, int left) = subject.Origin(SquareRegion.Box, box);
                (int row, int column, string line) = odd < k ? (top + odd, left, $"row {top + odd}") : (top, left + odd - k, $"column {left + odd - k}");
                string name = $"within {subject.Name(SquareRegion.Box, box)}, {line}";
                return new Fault(SquareRegion.Box, row, column, sums[odd], expected, SumClause(subject, name, sums[odd], expected, k));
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

    public static string SumClause(Subject subject, string name, long sum, long expected, int terms) =>
        $"{name} sums to {subject.Notation.Sum(sum, terms)}, not {subject.Notation.Sum(expected, terms)}";

    /// <summary>
    /// The sum to hold the lines to. One mistyped cell moves the mean off every line, so a majority goes first: the
    /// witness is then the line with the mistake.
    /// </summary>
    private static long Consensus(long[] sums)
    {
        long candidate = 0;
        int lead = 0;
        foreach (long sum in sums)
        {
            candidate = lead == 0 ? sum : candidate;
            lead += sum == candidate ? 1 : -1;
        }

        int votes = 0;
        long total = 0;
        foreach (long sum in sums)
        {
            votes += sum == candidate ? 1 : 0;
            total += sum;
        }

        return 2 * votes <= sums.Length && total % sums.Length == 0 ? total / sums.Length : candidate;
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

    private static Fault WrongSum(Subject subject, SquareRegion region, int index, long sum, long expected)
    {
        (int row, int column) = subject.Origin(region, index);
        return new Fault(region, row, column, sum, expected, SumClause(subject, subject.Name(region, index), sum, expected, subject.Grid.Order));
    }
}

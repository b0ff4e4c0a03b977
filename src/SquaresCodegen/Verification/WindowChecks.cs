namespace SquaresCodegen.Verification;

/// <summary>Checks on blocks that wrap round the edges. Sliding sums make them O(n²) for windows of any side.</summary>
internal static class WindowChecks
{
    public static Fault? EqualSums(Subject subject, int side)
    {
        Grid grid = subject.Grid;
        int n = grid.Order;

        // strips[j] is the sum of column j over the window's rows.
        long[] strips = new long[n];
        for (int row = 0; row < side; row++)
        {
            AddRow(strips, grid.Row(row), +1);
        }

        long expected = MeanWindow(grid, side) ?? SumOfFirst(strips, side);
        for (int top = 0; top < n; top++)
        {
            subject.Cancellation.ThrowIfCancellationRequested();
            long sum = SumOfFirst(strips, side);
            for (int left = 0; left < n; left++)
            {
                if (sum != expected)
                {
                    string clause = SumChecks.SumClause(subject, $"the {side}x{side} window at ({top}, {left})", sum, expected, side * side);
                    return new Fault(SquareRegion.Window, top, left, sum, expected, clause);
                }

                sum += strips[left + side < n ? left + side : left + side - n] - strips[left];
            }

            AddRow(strips, grid.Row(top), -1);
            AddRow(strips, grid.Row((top + side) % n), +1);
        }

        return null;
    }

    /// <summary>The sum that equal windows must have, or null if that is no whole number.</summary>
    private static long? MeanWindow(Grid grid, int side)
    {
        long total = 0;
        foreach (int cell in grid.Cells)
        {
            total += cell;
        }

        long windowsInATiling = grid.Cells.Length / (side * side);
        return total % windowsInATiling == 0 ? total / windowsInATiling : null;
    }

    public static long SumOfFirst(ReadOnlySpan<long> strips, int count)
    {
        long sum = 0;
        foreach (long strip in strips.Slice(0, count))
        {
            sum += strip;
        }

        return sum;
    }

    private static void AddRow(long[] strips, ReadOnlySpan<int> row, long sign)
    {
        for (int column = 0; column < row.Length; column++)
        {
            strips[column] += sign * row[column];
        }
    }
}

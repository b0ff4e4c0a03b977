namespace SquaresCodegen.Verification.Fast;

/// <summary>The sums of all 4n lines, from one pass. A diagonal's index is the column at which it crosses row 0.</summary>
internal sealed record LineSums(long[] Rows, long[] Columns, long[] Diagonals, long[] AntiDiagonals)
{
    public static LineSums Of(CellRuns source)
    {
        int n = source.Order;
        int[] scratch = new int[n];
        long[] rows = new long[n];
        long[] columns = new long[n];

        // Twice as long, so that a row is added in one piece. The two halves are joined at the end.
        long[] diagonals = new long[2 * n];
        long[] antiDiagonals = new long[2 * n];
        for (int row = 0; row < n; row++)
        {
            ReadOnlySpan<int> cells = source.Row(row, scratch);
            rows[row] = Vectors.Total(cells);
            Vectors.Add(columns, cells);
            Vectors.Add(diagonals.AsSpan(n - row), cells);
            Vectors.Add(antiDiagonals.AsSpan(row), cells);
        }

        long[] Joined(long[] halves) => [.. Enumerable.Range(0, n).Select(i => halves[i] + halves[n + i])];
        return new LineSums(rows, columns, Joined(diagonals), Joined(antiDiagonals));
    }
}

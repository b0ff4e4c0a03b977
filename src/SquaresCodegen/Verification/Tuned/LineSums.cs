#if NET
namespace SquaresCodegen.Verification.Tuned;

/// <summary>The sums of all 4n lines, from one pass. A diagonal's index is the column at which it crosses row 0.</summary>
internal sealed record LineSums(long[] Rows, long[] Columns, long[] Diagonals, long[] AntiDiagonals)
{
    public static LineSums Of(Grid grid)
    {
        int n = grid.Order;
        long[] rows = new long[n];
        long[] columns = new long[n];

        // Twice as long, so that a row is added in one piece. The two halves are joined at the end.
        long[] diagonals = new long[2 * n];
        long[] antiDiagonals = new long[2 * n];
        for (int row = 0; row < n; row++)
        {
            ReadOnlySpan<int> cells = grid.Row(row);
            rows[row] = VectorSums.Total(cells);
            VectorSums.Add(columns, cells);
            VectorSums.Add(diagonals.AsSpan(n - row), cells);
            VectorSums.Add(antiDiagonals.AsSpan(row), cells);
        }

        return new LineSums(rows, columns, Joined(diagonals), Joined(antiDiagonals));
    }

    private static long[] Joined(long[] halves) => [.. Enumerable.Range(0, halves.Length / 2).Select(i => halves[i] + halves[i + (halves.Length / 2)])];
}
#endif

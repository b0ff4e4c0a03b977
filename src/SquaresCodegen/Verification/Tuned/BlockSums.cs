#if NET
namespace SquaresCodegen.Verification.Tuned;

/// <summary>Checks on the sums of windows, boxes and opposite cells.</summary>
internal static class BlockSums
{
    /// <summary>A window that moves right loses one strip and gains the one a side away, so equal windows mean periodic strips.</summary>
    public static bool WindowsAreEqual(Grid grid, int side)
    {
        int n = grid.Order;
        Span<long> strips = new long[n];
        SumColumns(grid, 0, side, strips);
        long first = WindowChecks.SumOfFirst(strips, side);
        for (int top = 0; top < n; top++)
        {
            if (WindowChecks.SumOfFirst(strips, side) != first || !strips[side..].SequenceEqual(strips[..^side]))
            {
                return false;
            }

            VectorSums.Slide(strips, grid.Row(top), grid.Row((top + side) % n));
        }

        return true;
    }

    public static bool BoxesAreSemiMagic(Grid grid)
    {
        int k = grid.BoxSide;
        Span<long> strips = new long[grid.Order];
        for (int top = 0; top < grid.Order; top += k)
        {
            SumColumns(grid, top, k, strips);
            for (int left = 0; left < grid.Order; left += k)
            {
                if (strips.Slice(left, k).ContainsAnyExcept(strips[left]))
                {
                    return false;
                }

                for (int row = top; row < top + k; row++)
                {
                    if (VectorSums.Total(grid.Row(row).Slice(left, k)) != strips[left])
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }

    /// <summary>For a natural square, in which pairs with one sum can only be complements.</summary>
    public static bool OppositesAreComplements(Grid grid)
    {
        int half = grid.Order / 2;
        long expected = (long)grid[0, 0] + grid[half, half];
        Span<long> pairs = new long[grid.Order];
        for (int row = 0; row < half; row++)
        {
            SumColumns(grid, row, 1, pairs);
            VectorSums.Add(pairs, grid.Row(row + half)[half..]);
            VectorSums.Add(pairs[half..], grid.Row(row + half)[..half]);
            if (pairs.ContainsAnyExcept(expected))
            {
                return false;
            }
        }

        return true;
    }

    private static void SumColumns(Grid grid, int top, int height, Span<long> sums)
    {
        sums.Clear();
        for (int row = top; row < top + height; row++)
        {
            VectorSums.Add(sums, grid.Row(row));
        }
    }
}
#endif

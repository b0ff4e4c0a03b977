namespace SquaresCodegen.Verification.Fast;

/// <summary>Checks on the sums of windows, boxes and opposite cells.</summary>
internal sealed class BlockSums(CellRuns cells)
{
    private readonly int _order = cells.Order;
    private readonly int[] _scratch = new int[cells.Order];

    /// <summary>A window that moves right loses one strip and gains the one a side away, so equal windows mean periodic strips.</summary>
    public bool WindowsAreEqual(int side)
    {
        Span<long> strips = new long[_order];
        int[] entering = new int[_order];
        SumColumns(0, side, strips);
        long first = WindowChecks.SumOfFirst(strips, side);
        for (int top = 0; top < _order; top++)
        {
            if (WindowChecks.SumOfFirst(strips, side) != first || !strips[side..].SequenceEqual(strips[..^side]))
            {
                return false;
            }

            Vectors.Slide(strips, Row(top), cells.Row((top + side) % _order, entering));
        }

        return true;
    }

    public bool BoxesAreSemiMagic(int k)
    {
        Span<long> strips = new long[_order];
        for (int top = 0; top < _order; top += k)
        {
            SumColumns(top, k, strips);
            for (int down = 0; down < k; down++)
            {
                ReadOnlySpan<int> row = Row(top + down);
                for (int left = 0; left < _order; left += k)
                {
                    long boxRow = Vectors.Total(row.Slice(left, k));
                    long boxColumn = strips[left + down];
                    if (boxRow != strips[left] || boxColumn != strips[left])
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }

    /// <summary>For a natural square, in which pairs with one sum can only be complements.</summary>
    public bool OppositesAreComplements()
    {
        int half = _order / 2;
        long expected = Row(0)[0];
        expected += Row(half)[half];
        Span<long> pairs = new long[_order];
        for (int row = 0; row < half; row++)
        {
            SumColumns(row, 1, pairs);
            ReadOnlySpan<int> opposite = Row(row + half);
            Vectors.Add(pairs, opposite[half..]);
            Vectors.Add(pairs[half..], opposite[..half]);
            if (!Vectors.AllAre(pairs, expected))
            {
                return false;
            }
        }

        return true;
    }

    private ReadOnlySpan<int> Row(int row) => cells.Row(row, _scratch);

    private void SumColumns(int top, int height, Span<long> sums)
    {
        sums.Clear();
        for (int row = top; row < top + height; row++)
        {
            Vectors.Add(sums, Row(row));
        }
    }
}

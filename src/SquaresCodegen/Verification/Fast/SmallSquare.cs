using System.Runtime.CompilerServices;

namespace SquaresCodegen.Verification.Fast;

/// <summary>Checks up to order 64 that allocate nothing. Each asks whether regions have one sum, of their values or of their bits.</summary>
internal static class SmallSquare<T, TOrder>
    where T : unmanaged, IEquatable<T>
    where TOrder : struct, IOrder
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool IsMagic(PinnedCells<T> cells, TOrder order)
    {
        int n = order.Value;
        long firstRow = cells.Sum<ItsValue>(n);
        return cells.Sum<ItsValue>(n, stride: n + 1) == firstRow
            && cells.From(n - 1).Sum<ItsValue>(n, stride: n - 1) == firstRow
            && OtherLinesSumTo<ItsValue>(firstRow, cells, order);
    }

    /// <summary>Whether the values of row 0 fill the rows, the columns, and the boxes of this height. At 1 the boxes are the rows.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool IsLatin(PinnedCells<T> cells, TOrder order, int boxHeight)
    {
        int n = order.Value;
        bool noTwoValuesShareABit = cells.AreWithin64(0, n * n) || cells.AreWithin64(cells.Least(n), n * n);
        return noTwoValuesShareABit ? BitsFill(cells, order, boxHeight) : IsLatinOnceNumbered(cells, order, boxHeight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool BitsFill(PinnedCells<T> cells, TOrder order, int boxHeight)
    {
        long firstRow = cells.Sum<ItsBit>(order.Value);
        return CountOnes(firstRow) == order.Value
            && OtherLinesSumTo<ItsBit>(firstRow, cells, order)
            && (boxHeight == 1 || BoxesSumTo(firstRow, cells, order, boxHeight));
    }

    /// <summary>Column 0 needs no check: it has what the other columns leave of the rows' total.</summary>
    private static bool OtherLinesSumTo<TWeight>(long firstRow, PinnedCells<T> cells, TOrder order)
        where TWeight : struct, IWeight
    {
        int n = order.Value;
        for (nint line = 1; line < n; line++)
        {
            long row = cells.From(line * n).Sum<TWeight>(n);
            long column = cells.From(line).Sum<TWeight>(n, stride: n);
            if (row != firstRow || column != firstRow)
            {
                return false;
            }
        }

        return true;
    }

    private static bool BoxesSumTo(long firstRow, PinnedCells<T> cells, TOrder order, int height)
    {
        int n = order.Value;
        int width = n / height;
        for (int top = 0; top < n; top += height)
        {
            for (int left = 0; left < n; left += width)
            {
                long box = 0;
                for (int row = top; row < top + height; row++)
                {
                    box += cells.From((row * n) + left).Sum<ItsBit>(width);
                }

                if (box != firstRow)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Values that lie far apart are numbered by their place in row 0.</summary>
    private static unsafe bool IsLatinOnceNumbered(PinnedCells<T> cells, TOrder order, int boxHeight)
    {
        int n = order.Value;
        var firstRow = new ReadOnlySpan<T>(cells.First, n);
        byte* numbers = stackalloc byte[n * n];
        for (nint offset = 0; offset < n * n; offset++)
        {
            int number = firstRow.IndexOf(cells.First[offset]);
            if (number < 0)
            {
                return false;
            }

            numbers[offset] = (byte)number;
        }

        return SmallSquare<byte, TOrder>.BitsFill(new PinnedCells<byte>(numbers), order, boxHeight);
    }

    private static int CountOnes(long bits)
    {
        int count = 0;
        for (; bits != 0; bits &= bits - 1)
        {
            count++;
        }

        return count;
    }
}

#if NET
using System.Numerics;
using System.Runtime.CompilerServices;

namespace SquaresCodegen.Verification.Tuned;

/// <summary>
/// Checks on which values stand where. n cells hold n values once each exactly when all n turn up, so the inner loops
/// only mark values, and a vector scan afterwards looks for a gap.
/// </summary>
internal sealed class TunedValues
{
    private readonly Grid _grid;
    private readonly int _least;
    private bool? _areLatin;

    public TunedValues(Grid grid)
    {
        _grid = grid;
        (_least, int greatest) = new Grid(grid.Row(0).ToArray(), grid.Order).Range();
        FirstRowSpansTheOrder = (long)greatest - _least == grid.Order - 1;
    }

    /// <summary>Whether a value less the least can serve as an index. All checks but <see cref="AreConsecutive"/> need it.</summary>
    public bool FirstRowSpansTheOrder { get; }

    public bool AreLatin => _areLatin ??= FillRows() && FillLines(slope: 0);

    /// <summary>Room for n² bits, as n words for each 64 lines.</summary>
    private ulong[] Bits => field ??= new ulong[(_grid.Order + 63) / 64 * _grid.Order];

    public bool FillBoxes()
    {
        int k = _grid.BoxSide;
        byte[] marks = new byte[_grid.Order];
        for (int box = 0; box < _grid.Order; box++)
        {
            int band = Math.DivRem(box, k, out int stack);
            for (int row = band * k; row < (band + 1) * k; row++)
            {
                Mark(_grid.Row(row).Slice(stack * k, k), _least, marks);
            }

            if (!TakeAll(marks))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Columns or diagonals, all at once: rotating each row against the slope lines them up.</summary>
    public bool FillLines(int slope)
    {
        int n = _grid.Order;
        int[] rotated = new int[n];
        Span<ulong> bits = ClearedBits();
        for (int row = 0; row < n; row++)
        {
            ReadOnlySpan<int> cells = _grid.Row(row);
            if (slope != 0)
            {
                int first = slope > 0 ? row : n - row;
                cells[first..].CopyTo(rotated);
                cells[..first].CopyTo(rotated.AsSpan(n - first));
                cells = rotated;
            }

            MarkLines(cells, _least, bits);
        }

        return CountOnes(bits) == _grid.Cells.Length;
    }

    /// <summary>For a Latin square.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool NeighboursNeverRepeat()
    {
        (int n, int least) = (_grid.Order, _least);
        Span<ulong> bits = ClearedBits();
        for (int row = 0; row < n; row++)
        {
            ReadOnlySpan<int> cells = _grid.Row(row);
            ulong repeats = 0;
            for (int column = 1; column < cells.Length; column++)
            {
                int pair = ((cells[column - 1] - least) * n) + (cells[column] - least);
                ref ulong word = ref bits[pair >> 6];
                repeats |= word & (1UL << pair);
                word |= 1UL << pair;
            }

            if (repeats != 0)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool AreConsecutive()
    {
        if (_grid.Order > 1 && _areLatin == true)
        {
            return false;
        }

        (int least, int greatest) = _grid.Range();
        if ((long)greatest - least != _grid.Cells.Length - 1)
        {
            return false;
        }

        Span<ulong> bits = ClearedBits();
        foreach (int cell in _grid.Cells)
        {
            int rank = cell - least;
            bits[rank >> 6] |= 1UL << rank;
        }

        return CountOnes(bits) == _grid.Cells.Length;
    }

    private bool FillRows()
    {
        byte[] marks = new byte[_grid.Order];
        for (int row = 0; row < _grid.Order; row++)
        {
            Mark(_grid.Row(row), _least, marks);
            if (!TakeAll(marks))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A value out of range marks nothing, and so leaves a gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Mark(ReadOnlySpan<int> cells, int least, Span<byte> marks)
    {
        foreach (int cell in cells)
        {
            int index = cell - least;
            if ((uint)index < (uint)marks.Length)
            {
                marks[index] = 1;
            }
        }
    }

    /// <summary>The cell in column j sets bit j mod 64 of its value's word for that group of 64 columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MarkLines(ReadOnlySpan<int> cells, int least, Span<ulong> bits)
    {
        int n = cells.Length;
        for (int left = 0; left < n; left += 64)
        {
            Span<ulong> words = bits.Slice(left / 64 * n, n);
            ulong bit = 1;
            foreach (int cell in cells.Slice(left, Math.Min(64, n - left)))
            {
                words[cell - least] |= bit;
                bit <<= 1;
            }
        }
    }

    private static bool TakeAll(Span<byte> marks)
    {
        bool all = !marks.Contains((byte)0);
        marks.Clear();
        return all;
    }

    private static int CountOnes(ReadOnlySpan<ulong> bits)
    {
        int count = 0;
        foreach (ulong word in bits)
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    private Span<ulong> ClearedBits()
    {
        Array.Clear(Bits);
        return Bits;
    }
}
#endif

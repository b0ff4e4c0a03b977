using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.InteropServices;
#endif

namespace SquaresCodegen.Verification.Fast;

/// <summary>Adds 32-bit cells into 64-bit sums. .NET takes whole vectors first, and a plain loop takes what is left.</summary>
internal static class Vectors
{
    /// <summary>Adds each cell to the sum at its own index.</summary>
    [MethodImpl(Jit.AtOnce)]
    public static void Add(Span<long> sums, ReadOnlySpan<int> cells)
    {
        int done = 0;
#if NET
        ReadOnlySpan<Vector<int>> vectors = MemoryMarshal.Cast<int, Vector<int>>(cells);
        Span<Vector<long>> totals = MemoryMarshal.Cast<long, Vector<long>>(sums);
        for (int i = 0; i < vectors.Length; i++)
        {
            totals[2 * i] += Vector.WidenLower(vectors[i]);
            totals[(2 * i) + 1] += Vector.WidenUpper(vectors[i]);
        }

        done = vectors.Length * Vector<int>.Count;
#endif
        for (int i = done; i < cells.Length; i++)
        {
            sums[i] += cells[i];
        }
    }

    /// <summary>Moves sums of columns down by one row.</summary>
    [MethodImpl(Jit.AtOnce)]
    public static void Slide(Span<long> sums, ReadOnlySpan<int> leaving, ReadOnlySpan<int> entering)
    {
        int done = 0;
#if NET
        ReadOnlySpan<Vector<int>> before = MemoryMarshal.Cast<int, Vector<int>>(leaving);
        ReadOnlySpan<Vector<int>> after = MemoryMarshal.Cast<int, Vector<int>>(entering);
        Span<Vector<long>> totals = MemoryMarshal.Cast<long, Vector<long>>(sums);
        for (int i = 0; i < before.Length; i++)
        {
            totals[2 * i] += Vector.WidenLower(after[i]) - Vector.WidenLower(before[i]);
            totals[(2 * i) + 1] += Vector.WidenUpper(after[i]) - Vector.WidenUpper(before[i]);
        }

        done = before.Length * Vector<int>.Count;
#endif
        for (int i = done; i < leaving.Length; i++)
        {
            sums[i] += (long)entering[i] - leaving[i];
        }
    }

    [MethodImpl(Jit.AtOnce)]
    public static long Total(ReadOnlySpan<int> cells)
    {
        int done = 0;
        long total = 0;
#if NET
        ReadOnlySpan<Vector<int>> vectors = MemoryMarshal.Cast<int, Vector<int>>(cells);
        Vector<long> lanes = Vector<long>.Zero;
        foreach (Vector<int> vector in vectors)
        {
            lanes += Vector.WidenLower(vector) + Vector.WidenUpper(vector);
        }

        total = Vector.Sum(lanes);
        done = vectors.Length * Vector<int>.Count;
#endif
        foreach (int cell in cells[done..])
        {
            total += cell;
        }

        return total;
    }

    /// <summary>Values that equal their neighbours are all equal, which lets every platform compare them as vectors.</summary>
    public static bool AllAre(ReadOnlySpan<long> values, long expected) => values[0] == expected && values[1..].SequenceEqual(values[..^1]);
}

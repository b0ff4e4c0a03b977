#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SquaresCodegen.Verification.Tuned;

/// <summary>Adds 32-bit cells into 64-bit sums, a vector at a time.</summary>
internal static class VectorSums
{
    /// <summary>Adds each cell to the sum at its own index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(Span<long> sums, ReadOnlySpan<int> cells)
    {
        ReadOnlySpan<Vector<int>> vectors = MemoryMarshal.Cast<int, Vector<int>>(cells);
        Span<Vector<long>> totals = MemoryMarshal.Cast<long, Vector<long>>(sums);
        for (int i = 0; i < vectors.Length; i++)
        {
            totals[2 * i] += Vector.WidenLower(vectors[i]);
            totals[(2 * i) + 1] += Vector.WidenUpper(vectors[i]);
        }

        for (int i = vectors.Length * Vector<int>.Count; i < cells.Length; i++)
        {
            sums[i] += cells[i];
        }
    }

    /// <summary>Moves sums of columns down by one row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Slide(Span<long> sums, ReadOnlySpan<int> leaving, ReadOnlySpan<int> entering)
    {
        ReadOnlySpan<Vector<int>> before = MemoryMarshal.Cast<int, Vector<int>>(leaving);
        ReadOnlySpan<Vector<int>> after = MemoryMarshal.Cast<int, Vector<int>>(entering);
        Span<Vector<long>> totals = MemoryMarshal.Cast<long, Vector<long>>(sums);
        for (int i = 0; i < before.Length; i++)
        {
            totals[2 * i] += Vector.WidenLower(after[i]) - Vector.WidenLower(before[i]);
            totals[(2 * i) + 1] += Vector.WidenUpper(after[i]) - Vector.WidenUpper(before[i]);
        }

        for (int i = before.Length * Vector<int>.Count; i < leaving.Length; i++)
        {
            sums[i] += (long)entering[i] - leaving[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Total(ReadOnlySpan<int> cells)
    {
        ReadOnlySpan<Vector<int>> vectors = MemoryMarshal.Cast<int, Vector<int>>(cells);
        Vector<long> lanes = Vector<long>.Zero;
        foreach (Vector<int> vector in vectors)
        {
            lanes += Vector.WidenLower(vector) + Vector.WidenUpper(vector);
        }

        long total = Vector.Sum(lanes);
        foreach (int cell in cells[(vectors.Length * Vector<int>.Count)..])
        {
            total += cell;
        }

        return total;
    }
}
#endif

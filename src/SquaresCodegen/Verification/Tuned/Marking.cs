#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SquaresCodegen.Verification.Tuned;

/// <summary>
/// The innermost loops. They index by a cell's value without a bounds check, so every cell less <c>least</c> must
/// already be known to lie within the target. Four cells a turn cut the loop's own cost.
/// </summary>
internal static class Marking
{
    /// <summary>Sets the mark of each cell's value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Values(ReadOnlySpan<int> cells, int least, Span<byte> marks)
    {
        ref byte first = ref MemoryMarshal.GetReference(marks);
        foreach (ref readonly Four four in MemoryMarshal.Cast<int, Four>(cells))
        {
            At(ref first, four.A, least) = 1;
            At(ref first, four.B, least) = 1;
            At(ref first, four.C, least) = 1;
            At(ref first, four.D, least) = 1;
        }

        foreach (int cell in cells[(cells.Length & ~3)..])
        {
            At(ref first, cell, least) = 1;
        }
    }

    /// <summary>Cell j of up to 64 sets bit j of its value's word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Positions(ReadOnlySpan<int> cells, int least, Span<ulong> words)
    {
        ref ulong first = ref MemoryMarshal.GetReference(words);
        ulong bit = 1;
        foreach (ref readonly Four four in MemoryMarshal.Cast<int, Four>(cells))
        {
            At(ref first, four.A, least) |= bit;
            At(ref first, four.B, least) |= bit << 1;
            At(ref first, four.C, least) |= bit << 2;
            At(ref first, four.D, least) |= bit << 3;
            bit <<= 4;
        }

        foreach (int cell in cells[(cells.Length & ~3)..])
        {
            At(ref first, cell, least) |= bit;
            bit <<= 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T At<T>(ref T first, int cell, int least) => ref Unsafe.Add(ref first, (nuint)(uint)(cell - least));

    private readonly record struct Four(int A, int B, int C, int D);
}
#endif

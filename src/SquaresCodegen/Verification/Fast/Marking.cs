using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SquaresCodegen.Verification.Fast;

/// <summary>The innermost loops, in which a cell less <c>least</c> is an index. Four cells a turn cut the loop's own cost.</summary>
internal static class Marking
{
    /// <summary>Sets the mark of each cell's value. It stops at a value that has no mark, which leaves some mark unset.</summary>
    [MethodImpl(Jit.AtOnce)]
    public static void Values(ReadOnlySpan<int> cells, int least, Span<byte> marks)
    {
        foreach (ref readonly Four four in MemoryMarshal.Cast<int, Four>(cells))
        {
            if (!(Mark(marks, four.A - least) && Mark(marks, four.B - least) && Mark(marks, four.C - least) && Mark(marks, four.D - least)))
            {
                return;
            }
        }

        foreach (int cell in cells[(cells.Length & ~3)..])
        {
            Mark(marks, cell - least);
        }
    }

    /// <summary>Cell j of up to 64 sets bit j of its value's word. Every value must have a word.</summary>
    [MethodImpl(Jit.AtOnce)]
    public static void Positions(ReadOnlySpan<int> cells, int least, Span<long> words)
    {
        long bit = 1;
        foreach (ref readonly Four four in MemoryMarshal.Cast<int, Four>(cells))
        {
            words[four.A - least] |= bit;
            words[four.B - least] |= bit << 1;
            words[four.C - least] |= bit << 2;
            words[four.D - least] |= bit << 3;
            bit <<= 4;
        }

        foreach (int cell in cells[(cells.Length & ~3)..])
        {
            words[cell - least] |= bit;
            bit <<= 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Mark(Span<byte> marks, int index)
    {
        if ((uint)index >= (uint)marks.Length)
        {
            return false;
        }

        marks[index] = 1;
        return true;
    }

    private readonly record struct Four(int A, int B, int C, int D);
}

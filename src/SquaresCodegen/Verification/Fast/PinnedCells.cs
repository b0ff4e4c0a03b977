using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SquaresCodegen.Verification.Fast;

/// <summary>
/// Cells of <c>byte</c>, <c>ushort</c> or <c>int</c>, read as <c>int</c>. Nothing checks the bounds, so an offset must
/// come from the order, and never from a cell's value.
/// </summary>
internal readonly unsafe struct PinnedCells<T>(T* first)
    where T : unmanaged
{
    public T* First { get; } = first;

    public int this[nint offset]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => sizeof(T) == sizeof(byte) ? ((byte*)First)[offset]
            : sizeof(T) == sizeof(ushort) ? ((ushort*)First)[offset]
            : ((int*)First)[offset];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PinnedCells<T> From(nint offset) => new(First + offset);

    /// <summary>Eight cells a turn, so that a short line whose length is a constant has no loop left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Sum<TWeight>(int count, nint stride = 1)
        where TWeight : struct, IWeight
    {
        TWeight weight = default;
        long sum = 0;
        PinnedCells<T> rest = this;
        for (int eights = count >> 3; eights > 0; eights--)
        {
            sum += weight.Of(rest[0]) + weight.Of(rest[stride]) + weight.Of(rest[2 * stride]) + weight.Of(rest[3 * stride]);
            rest = rest.From(4 * stride);
            sum += weight.Of(rest[0]) + weight.Of(rest[stride]) + weight.Of(rest[2 * stride]) + weight.Of(rest[3 * stride]);
            rest = rest.From(4 * stride);
        }

        if ((count & 4) != 0)
        {
            sum += weight.Of(rest[0]) + weight.Of(rest[stride]) + weight.Of(rest[2 * stride]) + weight.Of(rest[3 * stride]);
            rest = rest.From(4 * stride);
        }

        if ((count & 2) != 0)
        {
            sum += weight.Of(rest[0]) + weight.Of(rest[stride]);
            rest = rest.From(2 * stride);
        }

        return (count & 1) != 0 ? sum + weight.Of(rest[0]) : sum;
    }

    public int Least(int count)
    {
        int least = this[0];
        for (int offset = 1; offset < count; offset++)
        {
            least = Math.Min(least, this[offset]);
        }

        return least;
    }

    /// <summary>Proves, eight bytes at a time, that all are among the 64 values from the least. False proves nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreWithin64(int least, int count)
    {
        ulong greatestCell = (1UL << (8 * sizeof(T))) - 1;
        ulong oneInEachCell = ulong.MaxValue / greatestCell;

        // Nearer the greatest value, a cell that is too small would wrap round into the range.
        if ((uint)least > greatestCell - 63 || count * sizeof(T) < sizeof(ulong))
        {
            return false;
        }

        ulong leastInEachCell = (uint)least * oneInEachCell;
        byte* last = (byte*)(First + count) - sizeof(ulong);
        ulong usedBits = WordAt(last) - leastInEachCell;
        for (byte* next = (byte*)First; next < last; next += sizeof(ulong))
        {
            usedBits |= WordAt(next) - leastInEachCell;
        }

        return (usedBits & ~(63 * oneInEachCell)) == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WordAt(byte* unaligned) => MemoryMarshal.Read<ulong>(new ReadOnlySpan<byte>(unaligned, sizeof(ulong)));
}

using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif

namespace SquaresCodegen.Verification.Fast;

/// <summary>The commonest board. Each value gets a bit, and each row, column and box must have them all.</summary>
internal static unsafe class NineByNine
{
    /// <summary>False proves nothing: the values may have gaps, or be large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsProvedSudoku<T>(PinnedCells<T> board)
        where T : unmanaged
    {
#if NET
        if (sizeof(T) == sizeof(byte) && Vector128.IsHardwareAccelerated && BitConverter.IsLittleEndian)
        {
            return ByVectors((byte*)board.First);
        }
#endif
        return ByBits(board.First);
    }

    /// <summary>For the values 1 to 9 or 0 to 8. One pass with no call in it, which is what Mono compiles well.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool ByBits<T>(T* row)
        where T : unmanaged
    {
        const int Lane = 10;
        const int OneInEachLane = 1 | (1 << Lane) | (1 << (2 * Lane));

        // Each of these has three lanes of 10 bits, one for each stack of boxes. So three words hold the nine columns.
        (int firsts, int seconds, int thirds) = (0, 0, 0);
        int inEveryBox = -1;
        int inEveryRow = -1;
        int allCells = 0;
        for (int band = 0; band < 3; band++)
        {
            int boxes = 0;
            for (int line = 0; line < 3; line++, row += 9)
            {
                int first = Lanes(row, ref allCells);
                int second = Lanes(row + 1, ref allCells);
                int third = Lanes(row + 2, ref allCells);
                int triples = first | second | third;
                (firsts, seconds, thirds, boxes) = (firsts | first, seconds | second, thirds | third, boxes | triples);
                inEveryRow &= triples | (triples >> Lane) | (triples >> (2 * Lane));
            }

            inEveryBox &= boxes;
        }

        int values = inEveryRow & 0b11_1111_1111;
        bool areNineInARun = allCells >= 0 && values is 0b01_1111_1111 or 0b11_1111_1110;
        return areNineInARun && (firsts & seconds & thirds & inEveryBox) == values * OneInEachLane;
    }

    /// <summary>The bits of three cells that lie three apart. A cell outside 0 to 9 makes <paramref name="allCells"/> negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Lanes<T>(T* cell, ref int allCells)
        where T : unmanaged
    {
        (int left, int middle, int right) = (ValueAt(cell), ValueAt(cell + 3), ValueAt(cell + 6));
        allCells |= left | middle | right | (9 - left) | (9 - middle) | (9 - right);
        return (1 << left) | (1 << 10 << middle) | (1 << 20 << right);
    }

    /// <summary>From a bare pointer, because Mono is slow to reach one through a struct.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ValueAt<T>(T* cell)
        where T : unmanaged => sizeof(T) == sizeof(byte) ? *(byte*)cell : sizeof(T) == sizeof(ushort) ? *(ushort*)cell : *(int*)cell;

#if NET
    /// <summary>
    /// One row to a vector. A byte has bits for eight values only. If every region has those eight, it has one cell left.
    /// If every column has the ninth value too, those cells all hold it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool ByVectors(byte* board)
    {
        const int FirstNineLanes = 0b111_111_111;
        const int FirstLaneOfEachBox = 0b001_001_001;

        // Nine consecutive values have the fifth as their mean.
        var least = Vector128.Create((byte)((new PinnedCells<byte>(board).Sum<ItsValue>(9) / 9) - 4));
        Vector128<byte> columns = Vector128<byte>.Zero;
        Vector128<byte> greatest = Vector128<byte>.Zero;
        Vector128<byte> boxes = Vector128<byte>.AllBitsSet;
        Vector128<byte> rows = Vector128<byte>.AllBitsSet;
        for (byte* band = board; band < board + 81; band += 27)
        {
            Vector128<byte> top = Vector128.Load(band) - least;
            Vector128<byte> middle = Vector128.Load(band + 9) - least;

            // The board may end where its memory does, so this load ends where the band does.
            Vector128<byte> bottom = From7(Vector128.Load(band + 11)) - least;
            greatest = Vector128.Max(Vector128.Max(greatest, top), Vector128.Max(middle, bottom));

            (top, middle, bottom) = (BitsOf(top), BitsOf(middle), BitsOf(bottom));
            Vector128<byte> stacked = top | middle | bottom;
            columns |= stacked;
            boxes &= stacked | From1(stacked) | From1(From1(stacked));
            rows &= Fold(top) & Fold(middle) & Fold(bottom);
        }

        Vector128<byte> endAtTheNinth = Vector128.Equals(greatest, Vector128.Create((byte)8));
        return AreFull(columns & endAtTheNinth, FirstNineLanes) && AreFull(boxes, FirstLaneOfEachBox) && AreFull(rows, 1);
    }

    /// <summary>
    /// A bit for each of the ranks 0 to 7, and none for 8. The instructions are named because .NET 8 turns the portable
    /// shuffle into a loop, unless its indices are constants.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> BitsOf(Vector128<byte> ranks)
    {
        Vector128<byte> bits = Vector128.Create(1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0);
        return Ssse3.IsSupported ? Ssse3.Shuffle(bits, ranks)
            : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.VectorTableLookup(bits, ranks)
            : Vector128.Shuffle(bits, ranks);
    }

    /// <summary>Gathers the bits of the first nine lanes in the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Fold(Vector128<byte> bits)
    {
        Vector128<ulong> words = bits.AsUInt64();
        words |= words >> 32;
        words |= words >> 16;
        return (words | (words >> 8)).AsByte() | Vector128.Shuffle(bits, Vector128.Create((byte)8));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> From1(Vector128<byte> lanes) =>
        Vector128.Shuffle(lanes, Vector128.Create((byte)1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 15));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> From7(Vector128<byte> lanes) =>
        Vector128.Shuffle(lanes, Vector128.Create((byte)7, 8, 9, 10, 11, 12, 13, 14, 15, 15, 15, 15, 15, 15, 15, 15));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreFull(Vector128<byte> lanes, int wanted) =>
        (Vector128.Equals(lanes, Vector128<byte>.AllBitsSet).ExtractMostSignificantBits() & wanted) == wanted;
#endif
}

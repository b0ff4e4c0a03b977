using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SquaresCodegen.Benchmarks;

internal interface ICells
{
    static abstract byte At(int row, int column);
}

/// <summary>One way to hold the Knut Vik square of order 25. Structs, so that each gets its own compiled loops.</summary>
internal interface ITable : ICells
{
    static abstract int SumOfRow(int row);

    static abstract int SumOfAll();
}

[GenerateSquare(SquareKind.KnutVik, 5)]
internal partial struct Generated : ITable
{
    public static byte At(int row, int column) => KnutVik25At(row, column);

    public static int SumOfRow(int row) => Reads.Sum(KnutVik25Row(row));

    public static int SumOfAll() => Reads.Sum(KnutVik25);
}

internal struct PastedSpan : ITable
{
    private static ReadOnlySpan<byte> Cells =>
    [
        0, 23, 16, 14, 7, 1, 24, 17, 10, 8, 2, 20, 18, 11, 9, 3, 21, 19, 12, 5, 4, 22, 15, 13, 6,
        12, 5, 3, 21, 19, 13, 6, 4, 22, 15, 14, 7, 0, 23, 16, 10, 8, 1, 24, 17, 11, 9, 2, 20, 18,
        24, 17, 10, 8, 1, 20, 18, 11, 9, 2, 21, 19, 12, 5, 3, 22, 15, 13, 6, 4, 23, 16, 14, 7, 0,
        6, 4, 22, 15, 13, 7, 0, 23, 16, 14, 8, 1, 24, 17, 10, 9, 2, 20, 18, 11, 5, 3, 21, 19, 12,
        18, 11, 9, 2, 20, 19, 12, 5, 3, 21, 15, 13, 6, 4, 22, 16, 14, 7, 0, 23, 17, 10, 8, 1, 24,
        2, 20, 18, 11, 9, 3, 21, 19, 12, 5, 4, 22, 15, 13, 6, 0, 23, 16, 14, 7, 1, 24, 17, 10, 8,
        14, 7, 0, 23, 16, 10, 8, 1, 24, 17, 11, 9, 2, 20, 18, 12, 5, 3, 21, 19, 13, 6, 4, 22, 15,
        21, 19, 12, 5, 3, 22, 15, 13, 6, 4, 23, 16, 14, 7, 0, 24, 17, 10, 8, 1, 20, 18, 11, 9, 2,
        8, 1, 24, 17, 10, 9, 2, 20, 18, 11, 5, 3, 21, 19, 12, 6, 4, 22, 15, 13, 7, 0, 23, 16, 14,
        15, 13, 6, 4, 22, 16, 14, 7, 0, 23, 17, 10, 8, 1, 24, 18, 11, 9, 2, 20, 19, 12, 5, 3, 21,
        4, 22, 15, 13, 6, 0, 23, 16, 14, 7, 1, 24, 17, 10, 8, 2, 20, 18, 11, 9, 3, 21, 19, 12, 5,
        11, 9, 2, 20, 18, 12, 5, 3, 21, 19, 13, 6, 4, 22, 15, 14, 7, 0, 23, 16, 10, 8, 1, 24, 17,
        23, 16, 14, 7, 0, 24, 17, 10, 8, 1, 20, 18, 11, 9, 2, 21, 19, 12, 5, 3, 22, 15, 13, 6, 4,
        5, 3, 21, 19, 12, 6, 4, 22, 15, 13, 7, 0, 23, 16, 14, 8, 1, 24, 17, 10, 9, 2, 20, 18, 11,
        17, 10, 8, 1, 24, 18, 11, 9, 2, 20, 19, 12, 5, 3, 21, 15, 13, 6, 4, 22, 16, 14, 7, 0, 23,
        1, 24, 17, 10, 8, 2, 20, 18, 11, 9, 3, 21, 19, 12, 5, 4, 22, 15, 13, 6, 0, 23, 16, 14, 7,
        13, 6, 4, 22, 15, 14, 7, 0, 23, 16, 10, 8, 1, 24, 17, 11, 9, 2, 20, 18, 12, 5, 3, 21, 19,
        20, 18, 11, 9, 2, 21, 19, 12, 5, 3, 22, 15, 13, 6, 4, 23, 16, 14, 7, 0, 24, 17, 10, 8, 1,
        7, 0, 23, 16, 14, 8, 1, 24, 17, 10, 9, 2, 20, 18, 11, 5, 3, 21, 19, 12, 6, 4, 22, 15, 13,
        19, 12, 5, 3, 21, 15, 13, 6, 4, 22, 16, 14, 7, 0, 23, 17, 10, 8, 1, 24, 18, 11, 9, 2, 20,
        3, 21, 19, 12, 5, 4, 22, 15, 13, 6, 0, 23, 16, 14, 7, 1, 24, 17, 10, 8, 2, 20, 18, 11, 9,
        10, 8, 1, 24, 17, 11, 9, 2, 20, 18, 12, 5, 3, 21, 19, 13, 6, 4, 22, 15, 14, 7, 0, 23, 16,
        22, 15, 13, 6, 4, 23, 16, 14, 7, 0, 24, 17, 10, 8, 1, 20, 18, 11, 9, 2, 21, 19, 12, 5, 3,
        9, 2, 20, 18, 11, 5, 3, 21, 19, 12, 6, 4, 22, 15, 13, 7, 0, 23, 16, 14, 8, 1, 24, 17, 10,
        16, 14, 7, 0, 23, 17, 10, 8, 1, 24, 18, 11, 9, 2, 20, 19, 12, 5, 3, 21, 15, 13, 6, 4, 22,
    ];

    public static byte At(int row, int column) => Cells[(Reads.InRange(row) * 25) + Reads.InRange(column)];

    public static int SumOfRow(int row) => Reads.Sum(Cells.Slice(Reads.InRange(row) * 25, 25));

    public static int SumOfAll() => Reads.Sum(Cells);
}

internal struct RectangularArray : ITable
{
    private static readonly byte[,] Cells =
    {
        { 0, 23, 16, 14, 7, 1, 24, 17, 10, 8, 2, 20, 18, 11, 9, 3, 21, 19, 12, 5, 4, 22, 15, 13, 6 },
        { 12, 5, 3, 21, 19, 13, 6, 4, 22, 15, 14, 7, 0, 23, 16, 10, 8, 1, 24, 17, 11, 9, 2, 20, 18 },
        { 24, 17, 10, 8, 1, 20, 18, 11, 9, 2, 21, 19, 12, 5, 3, 22, 15, 13, 6, 4, 23, 16, 14, 7, 0 },
        { 6, 4, 22, 15, 13, 7, 0, 23, 16, 14, 8, 1, 24, 17, 10, 9, 2, 20, 18, 11, 5, 3, 21, 19, 12 },
        { 18, 11, 9, 2, 20, 19, 12, 5, 3, 21, 15, 13, 6, 4, 22, 16, 14, 7, 0, 23, 17, 10, 8, 1, 24 },
        { 2, 20, 18, 11, 9, 3, 21, 19, 12, 5, 4, 22, 15, 13, 6, 0, 23, 16, 14, 7, 1, 24, 17, 10, 8 },
        { 14, 7, 0, 23, 16, 10, 8, 1, 24, 17, 11, 9, 2, 20, 18, 12, 5, 3, 21, 19, 13, 6, 4, 22, 15 },
        { 21, 19, 12, 5, 3, 22, 15, 13, 6, 4, 23, 16, 14, 7, 0, 24, 17, 10, 8, 1, 20, 18, 11, 9, 2 },
        { 8, 1, 24, 17, 10, 9, 2, 20, 18, 11, 5, 3, 21, 19, 12, 6, 4, 22, 15, 13, 7, 0, 23, 16, 14 },
        { 15, 13, 6, 4, 22, 16, 14, 7, 0, 23, 17, 10, 8, 1, 24, 18, 11, 9, 2, 20, 19, 12, 5, 3, 21 },
        { 4, 22, 15, 13, 6, 0, 23, 16, 14, 7, 1, 24, 17, 10, 8, 2, 20, 18, 11, 9, 3, 21, 19, 12, 5 },
        { 11, 9, 2, 20, 18, 12, 5, 3, 21, 19, 13, 6, 4, 22, 15, 14, 7, 0, 23, 16, 10, 8, 1, 24, 17 },
        { 23, 16, 14, 7, 0, 24, 17, 10, 8, 1, 20, 18, 11, 9, 2, 21, 19, 12, 5, 3, 22, 15, 13, 6, 4 },
        { 5, 3, 21, 19, 12, 6, 4, 22, 15, 13, 7, 0, 23, 16, 14, 8, 1, 24, 17, 10, 9, 2, 20, 18, 11 },
        { 17, 10, 8, 1, 24, 18, 11, 9, 2, 20, 19, 12, 5, 3, 21, 15, 13, 6, 4, 22, 16, 14, 7, 0, 23 },
        { 1, 24, 17, 10, 8, 2, 20, 18, 11, 9, 3, 21, 19, 12, 5, 4, 22, 15, 13, 6, 0, 23, 16, 14, 7 },
        { 13, 6, 4, 22, 15, 14, 7, 0, 23, 16, 10, 8, 1, 24, 17, 11, 9, 2, 20, 18, 12, 5, 3, 21, 19 },
        { 20, 18, 11, 9, 2, 21, 19, 12, 5, 3, 22, 15, 13, 6, 4, 23, 16, 14, 7, 0, 24, 17, 10, 8, 1 },
        { 7, 0, 23, 16, 14, 8, 1, 24, 17, 10, 9, 2, 20, 18, 11, 5, 3, 21, 19, 12, 6, 4, 22, 15, 13 },
        { 19, 12, 5, 3, 21, 15, 13, 6, 4, 22, 16, 14, 7, 0, 23, 17, 10, 8, 1, 24, 18, 11, 9, 2, 20 },
        { 3, 21, 19, 12, 5, 4, 22, 15, 13, 6, 0, 23, 16, 14, 7, 1, 24, 17, 10, 8, 2, 20, 18, 11, 9 },
        { 10, 8, 1, 24, 17, 11, 9, 2, 20, 18, 12, 5, 3, 21, 19, 13, 6, 4, 22, 15, 14, 7, 0, 23, 16 },
        { 22, 15, 13, 6, 4, 23, 16, 14, 7, 0, 24, 17, 10, 8, 1, 20, 18, 11, 9, 2, 21, 19, 12, 5, 3 },
        { 9, 2, 20, 18, 11, 5, 3, 21, 19, 12, 6, 4, 22, 15, 13, 7, 0, 23, 16, 14, 8, 1, 24, 17, 10 },
        { 16, 14, 7, 0, 23, 17, 10, 8, 1, 24, 18, 11, 9, 2, 20, 19, 12, 5, 3, 21, 15, 13, 6, 4, 22 },
    };

    public static byte At(int row, int column) => Cells[row, column];

    public static int SumOfRow(int row) => Reads.Sum(MemoryMarshal.CreateReadOnlySpan(ref Cells[row, 0], 25));

    public static int SumOfAll() => Reads.Sum(MemoryMarshal.CreateReadOnlySpan(ref Cells[0, 0], Cells.Length));
}

internal struct Formula : ITable
{
    public static byte At(int row, int column) => Cell((uint)Reads.InRange(row), (uint)Reads.InRange(column));

    public static int SumOfRow(int row)
    {
        int sum = 0;
        for (int column = 0; column < 25; column++)
        {
            sum += At(row, column);
        }

        return sum;
    }

    public static int SumOfAll()
    {
        int sum = 0;
        for (int row = 0; row < 25; row++)
        {
            sum += SumOfRow(row);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte Cell(uint i, uint j) => (byte)((5 * (((2 * i) + 25 - j) % 5)) + (((2 * i) + (2 * (i / 5)) + 50 - (2 * j) + (j / 5)) % 5));
}

internal struct FilledAtStartUp : ITable
{
    private static readonly byte[] Cells = Fill();

    public static byte At(int row, int column) => Cells[(Reads.InRange(row) * 25) + Reads.InRange(column)];

    public static int SumOfRow(int row) => Reads.Sum(Cells.AsSpan(Reads.InRange(row) * 25, 25));

    public static int SumOfAll() => Reads.Sum(Cells);

    private static byte[] Fill()
    {
        byte[] cells = new byte[625];
        for (int offset = 0; offset < cells.Length; offset++)
        {
            cells[offset] = Formula.At(offset / 25, offset % 25);
        }

        return cells;
    }
}

using static SquaresCodegen.SquareKind;

namespace SquaresCodegen.Tests;

/// <summary>
/// A table for each width of cell, below and above the size at which cells are packed. Their lengths are odd, which pushes their
/// neighbours in the data section out of line.
/// </summary>
[GenerateSquare(CyclicKnutVik, 5, Name = "Bytes")]
[GenerateSquare(CyclicKnutVik, 7, Name = "Ushorts", Start = 300)]
[GenerateSquare(CyclicKnutVik, 7, Name = "Ints", Start = 70000)]
[GenerateSquare(CyclicKnutVik, 131, Name = "ManyBytes")]
[GenerateSquare(CyclicKnutVik, 131, Name = "ManyUshorts", Start = 300)]
[GenerateSquare(CyclicKnutVik, 131, Name = "ManyInts", Start = 70000)]
[GenerateSquare(CyclicKnutVik, typeof(Day), Name = "Days")]
[GenerateSquare(CyclicKnutVik, typeof(Grade), Name = "Grades")]
[GenerateSquare(CyclicKnutVik, typeof(Level), Name = "ManyLevels")]
[GenerateSquare(CyclicKnutVik, typeof(Day), typeof(Grade), Name = "Pairs")]
public static partial class StoredTables
{
    private delegate ReadOnlySpan<T> RowOf<T>(int row);

    private enum Day { Monday, Tuesday, Wednesday, Thursday, Friday }

    private enum Grade : byte { A, B, C, D, E }

    private enum Level : byte
    {
        L0, L1, L2, L3, L4, L5, L6, L7, L8, L9, L10, L11, L12, L13, L14, L15, L16, L17, L18, L19,
        L20, L21, L22, L23, L24, L25, L26, L27, L28, L29, L30, L31, L32, L33, L34, L35, L36, L37, L38, L39,
        L40, L41, L42, L43, L44, L45, L46, L47, L48, L49, L50, L51, L52, L53, L54, L55, L56, L57, L58, L59,
        L60, L61, L62, L63, L64, L65, L66, L67, L68, L69, L70, L71, L72, L73, L74, L75, L76, L77, L78, L79,
        L80, L81, L82, L83, L84, L85, L86, L87, L88, L89, L90, L91, L92, L93, L94, L95, L96, L97, L98, L99,
        L100, L101, L102, L103, L104, L105, L106, L107, L108, L109, L110, L111, L112, L113, L114, L115, L116, L117, L118, L119,
        L120, L121, L122, L123, L124, L125, L126, L127, L128, L129, L130,
    }

    /// <summary>Throws at the first cell that is wrong. After the first call it allocates nothing, unless reading a table does.</summary>
    public static void ReadAll()
    {
        Read(nameof(Bytes), Bytes, BytesAt, BytesRow, cell => cell);
        Read(nameof(Ushorts), Ushorts, UshortsAt, UshortsRow, cell => cell - 300);
        Read(nameof(Ints), Ints, IntsAt, IntsRow, cell => cell - 70000);
        Read(nameof(Longs), Longs(), LongsAt, LongsRow, cell => cell);
        Read(nameof(ManyBytes), ManyBytes, ManyBytesAt, ManyBytesRow, cell => cell);
        Read(nameof(ManyUshorts), ManyUshorts, ManyUshortsAt, ManyUshortsRow, cell => cell - 300);
        Read(nameof(ManyInts), ManyInts, ManyIntsAt, ManyIntsRow, cell => cell - 70000);
        Read(nameof(ManyLongs), ManyLongs(), ManyLongsAt, ManyLongsRow, cell => cell);
        Read(nameof(Days), Days, DaysAt, DaysRow, day => (int)day);
        Read(nameof(Grades), Grades, GradesAt, GradesRow, grade => (int)grade);
        Read(nameof(ManyLevels), ManyLevels, ManyLevelsAt, ManyLevelsRow, level => (int)level);
        Read(nameof(Pairs), Pairs, PairsAt, PairsRow, pair => (5 * (int)pair.Day) + (int)pair.Grade);
    }

    [GenerateSquare(CyclicKnutVik, 5)]
    private static partial ReadOnlySpan<long> Longs();

    [GenerateSquare(CyclicKnutVik, 131)]
    private static partial ReadOnlySpan<long> ManyLongs();

    /// <summary>Reads each cell in all three ways, and holds it to Euler's formula.</summary>
    private static void Read<T>(string name, ReadOnlySpan<T> cells, Func<int, int, T> at, RowOf<T> rowOf, Func<T, long> numberOf)
        where T : unmanaged
    {
        int order = rowOf(0).Length;
        Require(cells.Length == order * order, name, "is no square");
        Require(IsAligned(cells), name, "is misaligned");
        for (int row = 0; row < order; row++)
        {
            for (int column = 0; column < order; column++)
            {
                int expected = ((2 * row) + column) % order;
                Require(numberOf(cells[(row * order) + column]) == expected, name, "has a wrong cell");
                Require(numberOf(at(row, column)) == expected, name, "has a wrong cell by At");
                Require(numberOf(rowOf(row)[column]) == expected, name, "has a wrong cell by Row");
            }
        }
    }

    /// <summary>On a 32-bit machine, not even an array is aligned to more than 4 bytes.</summary>
    private static unsafe bool IsAligned<T>(ReadOnlySpan<T> cells)
        where T : unmanaged
    {
        fixed (T* first = cells)
        {
            return (long)first % Math.Min(sizeof(T), IntPtr.Size) == 0;
        }
    }

    private static void Require(bool holds, string name, string fault)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"The table {name} {fault}.");
        }
    }
}

using System.Numerics;
using System.Reflection;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>Satisfies, in the .NET and the .NET Standard build, against the plain verifier.</summary>
public class SatisfiesTests
{
    private static readonly Build[] Builds = [new(typeof(Square).Assembly), new(StandardBuild.Load())];
    private static readonly int[] Orders = [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 16, 25, 63, 64, 65, 81];

    // They reach both ends of each cell type, and values that share a bit modulo 64.
    private static readonly Func<int, int>[] Relabellings =
    [
        value => value + 1, value => value + 60, value => value + 192, value => value + 193, value => (value + 250) % 256,
        value => 255 - value, value => 65535 - value, value => int.MaxValue - value, value => int.MinValue + value, value => value - 4,
        value => 3 * value, value => 64 * value, value => (value / 2) + (value % 2 * 64), value => value * 858_993_459,
    ];

    private delegate bool Check<T>(ReadOnlySpan<T> cells, int properties);

    [Theory]
    [MemberData(nameof(EveryOrderTests.Kinds), MemberType = typeof(EveryOrderTests))]
    public void It_agrees_on_good_and_damaged_squares(SquareKind kind)
    {
        Square[] good = Squares.OfOrders(kind, Orders);

        Assert.NotEmpty(good);
        foreach (Square square in good)
        {
            var random = new Random(square.Order);
            AssertAgreement(square.Cells.ToArray(), random);
            foreach (Func<int, int> relabel in Relabellings)
            {
                int[] cells = Array.ConvertAll(square.Cells.ToArray(), cell => relabel(cell));
                AssertAgreement(cells, random);
                AssertAgreement(Squares.Damage(Square.FromCells(cells), random.Next()).Cells.ToArray(), random);
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(193)]
    [InlineData(247)]
    public void No_board_with_one_wrong_byte_is_a_sudoku(int start)
    {
        byte[] board = Bytes(Square.Create(SquareKind.RectangularSudoku, 9, start, seed: start).Cells.ToArray());
        foreach ((int offset, byte right) in board.ToArray().Index())
        {
            foreach (int value in Enumerable.Range(0, 256))
            {
                board[offset] = (byte)value;
                Assert.All(Builds, build => Assert.Equal(value == right, build.Bytes(board, (int)Sudoku)));
            }

            board[offset] = right;
        }
    }

    [Theory]
    [InlineData(4)]
    [InlineData(6)]
    [InlineData(9)]
    public void It_agrees_when_only_rows_or_columns_or_boxes_go_wrong(int order)
    {
        int[] good = Square.Create(SquareKind.RectangularSudoku, order, start: 1, seed: 1).Cells.ToArray();
        var random = new Random(order);
        for (int first = 0; first < good.Length; first++)
        {
            for (int second = 0; second < first; second++)
            {
                int[] swapped = [.. good];
                (swapped[first], swapped[second]) = (swapped[second], swapped[first]);
                AssertAgreement(swapped, random);
            }
        }

        AssertAgreement(Square.FromCells(good).ShiftDown(1).Cells.ToArray(), random);
        AssertAgreement(Square.FromCells(good).ShiftLeft(1).Cells.ToArray(), random);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void It_agrees_on_any_cells_of_a_tiny_square(int order)
    {
        int[] values = [0, 1, 2, 64, 65, 255, -1, int.MinValue, int.MaxValue];
        var random = new Random(order);
        for (int trial = 0; trial < 1000; trial++)
        {
            AssertAgreement(random.GetItems(random.GetItems(values, order), order * order), random);
        }
    }

    /// <summary><c>.ci/run</c> runs these tests again without vectors. If the runtime ignored its switch, that run would show nothing.</summary>
    [Fact]
    public void Hardware_intrinsics_are_off_exactly_in_the_run_that_says_so()
    {
        bool areWanted = Environment.GetEnvironmentVariable("SQUARES_WITHOUT_INTRINSICS") != "1";

        Assert.Equal(areWanted, Vector.IsHardwareAccelerated);
        Assert.Equal(areWanted, Vector128.IsHardwareAccelerated);
        Assert.Equal(areWanted, Ssse3.IsSupported || AdvSimd.Arm64.IsSupported);
    }

    [Theory]
    [InlineData(SquareKind.RectangularSudoku, 9, Sudoku, 1)]
    [InlineData(SquareKind.RectangularSudoku, 9, Sudoku, 20)]
    [InlineData(SquareKind.RectangularSudoku, 12, RectangularSudoku | Latin, 1)]
    [InlineData(SquareKind.Latin, 64, Latin, 1)]
    [InlineData(SquareKind.Latin, 64, Latin, 3)]
    [InlineData(SquareKind.Magic, 3, Magic, 1)]
    [InlineData(SquareKind.Magic, 15, Magic, 1)]
    public void A_small_square_allocates_nothing(SquareKind kind, int order, SquareProperties properties, int gap)
    {
        byte[] good = Bytes(Array.ConvertAll(Square.Create(kind, order).Cells.ToArray(), cell => 1 + (gap * cell)));
        byte[] bad = [.. good[..^1], 0];

        Assert.All(Builds, build =>
        {
            Assert.Equal((true, 0), Measure(() => build.Bytes(good, (int)properties)));
            Assert.Equal((false, 0), Measure(() => build.Bytes(bad, (int)properties)));
        });
    }

    [Fact]
    public void A_large_square_is_not_copied()
    {
        ushort[] cells = Array.ConvertAll(Square.Create(SquareKind.KnutVik, 31).Cells.ToArray(), cell => (ushort)(7 * cell));

        (bool holds, long allocated) = Measure(() => Square.Satisfies(cells, KnutVik | Sudoku | Panmagic));

        Assert.True(holds);
        Assert.InRange(allocated, 0, cells.Length * sizeof(ushort) / 4);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(80)]
    [InlineData(5000)]
    public void Cells_that_make_no_square_are_refused(int count) =>
        Assert.Contains($"{count} cells do not make a square", Assert.Throws<ArgumentException>("cells", () => Square.Satisfies(new byte[count], Latin)).Message);

    [Fact]
    public void Exactly_the_flags_that_have_a_rule_are_defined()
    {
        Assert.Equal(PropertyRules.Defined, PropertyRules.All.Aggregate(None, (all, rule) => all | rule.Property));
        Assert.Equal(PropertyRules.Defined, Enum.GetValues<SquareProperties>().Aggregate((all, each) => all | each));
        Assert.Throws<ArgumentOutOfRangeException>("properties", () => Square.Satisfies(new int[9], PropertyRules.Defined + 1));
    }

    private static (bool Holds, long Allocated) Measure(Func<bool> check)
    {
        check();
        long before = GC.GetAllocatedBytesForCurrentThread();
        bool holds = check();
        return (holds, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private static byte[] Bytes(int[] cells) => Array.ConvertAll(cells, cell => (byte)cell);

    /// <summary>On each flag, on all that hold, and on those with one more, in every cell type that the values fit.</summary>
    private static void AssertAgreement(int[] cells, Random random)
    {
        SquareProperties holding = new Verifier(new Grid(cells, Grid.OrderOf(cells.Length))) { Shortcut = null }.GetProperties(PropertyRules.Defined);
        SquareProperties[] flags = Enum.GetValues<SquareProperties>();
        byte[] bytes = cells.All(cell => cell == (byte)cell) ? Bytes(cells) : null;
        ushort[] ushorts = cells.All(cell => cell == (ushort)cell) ? Array.ConvertAll(cells, cell => (ushort)cell) : null;
        foreach (SquareProperties asked in flags.Append(holding).Append(holding | flags[random.Next(flags.Length)]))
        {
            bool expected = holding.HasFlag(asked);
            bool Agrees(Build build) => build.Ints(cells, (int)asked) == expected
                && (ushorts is null || build.Ushorts(ushorts, (int)asked) == expected)
                && (bytes is null || build.Bytes(bytes, (int)asked) == expected);

            if (!Builds.All(Agrees))
            {
                Assert.Fail($"{asked} should be {expected} for {string.Join(' ', cells)}");
            }
        }
    }

    private sealed class Build(Assembly library)
    {
        public Check<byte> Bytes { get; } = StandardBuild.SatisfiesIn<byte>(library).CreateDelegate<Check<byte>>();

        public Check<ushort> Ushorts { get; } = StandardBuild.SatisfiesIn<ushort>(library).CreateDelegate<Check<ushort>>();

        public Check<int> Ints { get; } = StandardBuild.SatisfiesIn<int>(library).CreateDelegate<Check<int>>();
    }
}

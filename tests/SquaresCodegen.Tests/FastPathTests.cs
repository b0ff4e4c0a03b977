using SquaresCodegen.Verification;

namespace SquaresCodegen.Tests;

/// <summary>The fast checks against the plain ones, which the generator uses.</summary>
public class FastPathTests
{
    // Around the widths of a vector, a 64-bit word and a strip, and squares of them.
    private static readonly int[] Orders = [2, 3, 4, 5, 7, 8, 9, 12, 16, 17, 25, 36, 63, 64, 65, 81, 121, 129, 257];

    [Theory]
    [MemberData(nameof(EveryOrderTests.Kinds), MemberType = typeof(EveryOrderTests))]
    public void Both_paths_agree_on_good_and_damaged_squares(SquareKind kind)
    {
        Square[] good = Squares.OfOrders(kind, Orders);

        Assert.NotEmpty(good);
        Assert.All(good, square =>
        {
            AssertAgreement(square);
            Assert.All(Enumerable.Range(0, square.Order < 20 ? 100 : 20), seed => AssertAgreement(Squares.Damage(square, seed)));
        });
    }

    [Fact]
    public void Both_paths_agree_at_an_order_that_is_shared_among_threads()
    {
        const int N = 2051;
        int[] cells = Square.Create(SquareKind.CyclicKnutVik, N).Cells.ToArray();
        void AssertBoth(SquareProperties asked, bool holds) => Assert.Equal(
            (holds, holds),
            (new Verifier(new Grid(cells, N)).FindViolation(asked) is null, new Verifier(new Grid(cells, N)) { Shortcut = null }.FindViolation(asked) is null));

        AssertBoth(SquareProperties.KnutVik, true);
        Assert.True(Square.Satisfies(Array.ConvertAll(cells, cell => (ushort)cell), SquareProperties.KnutVik));
        (cells[^1], cells[^2]) = (cells[^2], cells[^1]);
        AssertBoth(SquareProperties.Latin, false);
    }

    [Theory]
    [InlineData(SquareKind.KnutVik, 5)]
    [InlineData(SquareKind.NaturalPanmagic, 16)]
    [InlineData(SquareKind.Balanced, 12)]
    public void The_fast_path_reads_every_cell(SquareKind kind, int size)
    {
        var square = Square.Create(kind, size);

        Assert.All(Enumerable.Range(0, square.Cells.Length), offset =>
        {
            int[] cells = square.Cells.ToArray();
            cells[offset] ^= 1;
            Assert.Equal(SquareProperties.None, Square.FromCells(cells).GetProperties());
        });
    }

    private static void AssertAgreement(Square square)
    {
        var grid = new Grid(square.Cells.ToArray(), square.Order);

        Assert.Equal(new Verifier(grid) { Shortcut = null }.GetProperties(PropertyRules.Defined), new Verifier(grid).GetProperties(PropertyRules.Defined));
    }
}

using static SquaresCodegen.Tests.Squares;

namespace SquaresCodegen.Tests;

public class SquareTests
{
    private static readonly Square Counting = Tabulate(4, (i, j) => (4 * i) + j);

    [Fact]
    public void Operations_are_the_papers_matrix_products()
    {
        Matrix m = Matrix.Of(Counting), r = Matrix.R(4);
        Matrix[] k = Matrix.K(4).Powers(3);

        Assert.Equal((r * m).Cells, Matrix.Of(Counting.ReverseRows()).Cells);
        Assert.Equal((m * r).Cells, Matrix.Of(Counting.ReverseColumns()).Cells);
        Assert.Equal((k[1] * m).Cells, Matrix.Of(Counting.ShiftDown(1)).Cells);
        Assert.Equal((m * k[1]).Cells, Matrix.Of(Counting.ShiftLeft(1)).Cells);
        Assert.Equal((k[3] * m).Cells, Matrix.Of(Counting.ShiftDown(-1)).Cells);
        Assert.Equal((m * k[3]).Cells, Matrix.Of(Counting.ShiftLeft(int.MaxValue)).Cells);
        Assert.Equal(Counting, Counting.ShiftDown(int.MinValue));
        Assert.Equal(Tabulate(4, (i, j) => (4 * j) + i), Counting.Transpose());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(int.MaxValue)]
    public void Compose_undoes_Split_for_any_values(int radix)
    {
        var square = Square.FromCells([int.MinValue, -1, 8, int.MaxValue]);
        (Square high, Square low) = square.Split(radix);

        Assert.Equal(square, Square.Compose(radix, high, low));
        Assert.All(low.Cells.ToArray(), cell => Assert.InRange(cell, 0, radix - 1));
    }

    [Fact]
    public void A_square_keeps_its_own_copy_of_any_cell_type()
    {
        int[] cells = [1, 2, 3, 255];
        var square = Square.FromCells(cells);
        cells[0] = 9;

        Assert.Equal(Square.FromCells(new byte[] { 1, 2, 3, 255 }), square);
        Assert.Equal(Square.FromCells(new ushort[] { 1, 2, 3, 255 }).GetHashCode(), square.GetHashCode());
        Assert.NotEqual(Square.FromCells(cells), square);
    }

    [Fact]
    public void Orthogonality_takes_any_values_and_needs_n_of_them()
    {
        Square first = Parse("-5 0 900 / 0 900 -5 / 900 -5 0");

        Assert.True(first.IsOrthogonalTo(Parse("1 2 3 / 3 1 2 / 2 3 1")));
        Assert.False(first.IsOrthogonalTo(Parse("1 2 3 / 2 3 1 / 3 1 2")));
        Assert.False(first.IsOrthogonalTo(Parse("1 2 3 / 4 5 6 / 7 8 9")));
        Assert.False(first.IsOrthogonalTo(Counting));
    }

    [Fact]
    public void Bad_calls_are_refused()
    {
        Assert.Throws<ArgumentException>("cells", () => Square.FromCells([1, 2, 3]));
        Assert.Throws<ArgumentException>("cells", () => Square.FromCells(ReadOnlySpan<int>.Empty));
        Assert.Throws<ArgumentOutOfRangeException>("column", () => Counting[0, 4]);
        Assert.Throws<ArgumentOutOfRangeException>("row", () => Counting[-1, 0]);
        Assert.Throws<ArgumentOutOfRangeException>("properties", () => Counting.FindViolation((SquareProperties)(1 << 20)));
        Assert.Throws<ArgumentOutOfRangeException>("radix", () => Counting.Split(0));
        Assert.Throws<ArgumentNullException>("other", () => Counting.IsOrthogonalTo(null));
        Assert.Throws<ArgumentException>("low", () => Square.Compose(2, Counting, Parse("1")));
        Assert.Throws<OverflowException>(() => Square.Compose(int.MaxValue, Counting, Counting));
    }

    [Theory]
    [InlineData(SquareKind.KnutVik, 6, 0, null, "k", "No Knut Vik square of order 36 exists, because k = 6 is divisible by 2 and by 3. The nearest valid values of k are 5 and 7.")]
    [InlineData(SquareKind.KnutVik, 128, 0, null, "k", "The nearest valid value of k is 127.")]
    [InlineData(SquareKind.PandiagonalSudoku, 129, 0, null, "k", "at most order 16,384")]
    [InlineData(SquareKind.CyclicKnutVik, int.MaxValue, 0, null, "k", "The nearest valid value of n is 16381.")]
    [InlineData(SquareKind.KnutVik, int.MinValue, 0, null, "k", "The nearest valid value of k is 5.")]
    [InlineData(SquareKind.KnutVik, 127, int.MaxValue, null, "start", "the cells would overflow an int")]
    [InlineData(SquareKind.KnutVik, 5, -1, null, "start", "is negative")]
    [InlineData(SquareKind.KnutVik, 5, 0, 2, "step", "Step applies only to CyclicKnutVik")]
    [InlineData(SquareKind.CyclicKnutVik, 25, 0, 4, "step", "and 5 is not. Valid steps include 2, 3, 7, 8 and 12.")]
    [InlineData((SquareKind)99, 5, 0, null, "kind", "99 is not a SquareKind")]
    public void Create_refuses_before_it_allocates_a_table(SquareKind kind, int k, int start, int? step, string parameter, string words)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        ArgumentException refusal = Assert.Throws<ArgumentException>(parameter, () => Square.Create(kind, k, start, step));

        Assert.Contains(words, refusal.Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Fact]
    public void Start_may_take_the_cells_right_up_to_the_largest_int()
    {
        Assert.Equal(int.MaxValue, Square.Create(SquareKind.KnutVik, 5, start: int.MaxValue - 24).Cells.ToArray().Max());
        Assert.Throws<ArgumentException>("start", () => Square.Create(SquareKind.KnutVik, 5, start: int.MaxValue - 23));
    }

    [Fact]
    public void A_taller_table_can_only_be_balanced()
    {
        var table = Square.FromRows([0, 1, 1, 0, 1, 0, 0, 1], 2);

        Assert.Equal(SquareProperties.Balanced, table.GetProperties());
        Assert.Equal([Parse("0 1 / 1 0"), Parse("1 0 / 0 1")], table.Unstack());
        Assert.Equal((4, 2), (table.Transpose().Order, table.Transpose().Rows));
        Assert.Equal(SquareProperties.None, Square.FromRows([0, 1, 1, 0, 1, 0], 2).GetProperties());
        Assert.Throws<InvalidOperationException>(() => table.Transpose().Unstack());
        Assert.Throws<ArgumentException>(() => Square.FromRows([1, 2, 3], 2));
    }
}

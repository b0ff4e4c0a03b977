using static SquaresCodegen.Tests.Squares;

namespace SquaresCodegen.Tests;

/// <summary>The paper's parts of squares and its claims. Its whole squares are tested through generated code.</summary>
public class PaperTests
{
    public static TheoryData<int> KnutVikSizes { get; } = [5, 7, 11, 13, 25];

    [Theory]
    [InlineData(3, "S9-hat")]
    [InlineData(4, "S16-hat")]
    public void S_splits_into_S_hat_and_its_transpose(int k, string table)
    {
        var hat = Square.FromCells(Paper.Cells(table));
        var s = Square.Create(SquareKind.PandiagonalSudoku, k);

        Assert.Equal((hat, hat.Transpose()), s.Split(k));
        Assert.Equal(s, Square.Compose(k, hat, hat.Transpose()));
    }

    [Fact]
    public void The_first_auxiliary_square_of_V25_repeats_A5()
    {
        Square high = Square.Create(SquareKind.KnutVik, 5).Split(5).High;

        Assert.All(Enumerable.Range(0, 25), box => Assert.Equal(Paper.Cells("A5"), Box(high, 5, box / 5, box % 5).Cells.ToArray()));
    }

    [Theory]
    [InlineData(0, "V49-W0")]
    [InlineData(6, "V49-W6")]
    public void V49_has_the_printed_boxes_a_knights_move_apart(int index, string table)
    {
        var v = Square.Create(SquareKind.KnutVik, 7);

        Assert.All(Enumerable.Range(0, 7), band => Assert.Equal(Paper.Cells(table), Box(v, 7, band, (index + (5 * band)) % 7).Cells.ToArray()));
    }

    [Theory]
    [MemberData(nameof(KnutVikSizes))]
    public void The_block_recipe_gives_the_closed_formula(int k)
    {
        // A: 0 to k - 1 down the main diagonal, copied by a knight's move of right two, down one.
        // B: A's first column, copied by a bishop's move of down one, right one.
        int[,] a = new int[k, k];
        int[,] b = new int[k, k];
        (int Start, int Move)[] walks = [.. from start in Enumerable.Range(0, k) from move in Enumerable.Range(0, k) select (start, move)];
        Array.ForEach(walks, walk => a[(walk.Start + walk.Move) % k, (walk.Start + (2 * walk.Move)) % k] = walk.Start);
        Array.ForEach(walks, walk => b[(walk.Start + walk.Move) % k, walk.Move] = a[walk.Start, 0]);

        // Each next block is the last one with its rows shifted up. Column c of blocks starts with the one whose corner is c.
        List<Square> blocks = [Tabulate(k, (i, j) => b[i, j])];
        while (blocks.Count < k)
        {
            blocks.Add(Tabulate(k, (i, j) => blocks[^1][(i + 1) % k, j]));
        }

        int[] topBlocks = [.. Enumerable.Range(0, k).Select(c => blocks.FindIndex(block => block[0, 0] == c))];
        Square first = Tabulate(k * k, (i, j) => a[i % k, j % k]);
        Square second = Tabulate(k * k, (i, j) => blocks[(topBlocks[j / k] + (i / k)) % k][i % k, j % k]);

        Assert.Equal(Square.Create(SquareKind.KnutVik, k), Square.Compose(k, first, second));
    }

    [Fact]
    public void V25_is_not_a_super_sudoku()
    {
        var v = Square.FromCells(Paper.Cells("V25"));
        SquareViolation why = v.FindViolation(SquareProperties.SuperSudoku);
        int sum = Enumerable.Range(0, 25).Sum(cell => v[(why.Row + (cell / 5)) % 25, (why.Column + (cell % 5)) % 25]);

        Assert.Equal((SquareRegion.Window, sum, 300L), (why.Region, why.Actual, why.Expected));
        Assert.NotEqual(300, sum);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(6)]
    [InlineData(32)]
    public void With_even_k_M_holds_a_quarter_of_the_values_four_times_each(int k)
    {
        var m = Square.Create(SquareKind.Panmagic, k);

        Assert.Equal([4], m.Cells.ToArray().CountBy(cell => cell).Select(pair => pair.Value).Distinct());
        Assert.NotNull(m.FindViolation(SquareProperties.Natural));
    }

    [Theory]
    [MemberData(nameof(KnutVikSizes))]
    public void The_boxes_of_V_are_natural_and_semi_magic(int k)
    {
        var v = Square.Create(SquareKind.KnutVik, k);

        Assert.All(Enumerable.Range(0, k * k), box => Assert.Null(Box(v, k, box / k, box % k).FindViolation(SquareProperties.Natural | SquareProperties.SemiMagic)));
    }

    [Theory]
    [MemberData(nameof(KnutVikSizes))]
    public void V_is_orthogonal_to_its_mirror_image(int k)
    {
        var v = Square.Create(SquareKind.KnutVik, k);

        Assert.True(v.IsOrthogonalTo(v.ReverseColumns()));
        Assert.False(v.IsOrthogonalTo(v));
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(3, true)]
    [InlineData(4, false)]
    [InlineData(9, true)]
    public void S_is_orthogonal_to_its_mirror_image_for_odd_k_only(int k, bool expected)
    {
        var s = Square.Create(SquareKind.PandiagonalSudoku, k);

        Assert.Equal(expected, s.IsOrthogonalTo(s.ReverseColumns()));
    }
}

using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

public class TypoFinderTests
{
    [Theory]
    [InlineData(SquareKind.Latin, 3, Latin)]
    [InlineData(SquareKind.Latin, 5, Latin)]
    [InlineData(SquareKind.Balanced, 3, Balanced)]
    [InlineData(SquareKind.Balanced, 4, Balanced)]
    [InlineData(SquareKind.Magic, 3, Magic)]
    [InlineData(SquareKind.Magic, 6, SemiMagic)]
    [InlineData(SquareKind.Magic, 4, Natural)]
    [InlineData(SquareKind.NaturalPanmagic, 4, Pandiagonal)]
    [InlineData(SquareKind.NaturalPanmagic, 8, MostPerfect)]
    [InlineData(SquareKind.PandiagonalSudoku, 2, UniformWindows)]
    [InlineData(SquareKind.PandiagonalSudoku, 3, SuperSudoku)]
    [InlineData(SquareKind.CyclicKnutVik, 7, KnutVik)]
    public void Any_one_mistyped_cell_is_found(SquareKind kind, int size, SquareProperties required)
    {
        var good = Square.Create(kind, size, seed: 1);

        AssertFindsEveryTypo(good.Cells.ToArray(), good.Order, required);
    }

    [Theory]
    [InlineData("1 1 1 1 1 / 2 2 2 2 2 / 4 4 4 4 4 / 7 7 7 7 7 / 9 9 9 9 9", Pandiagonal)]
    [InlineData("1 2 1 2 / 5 9 5 9 / 1 2 1 2 / 5 9 5 9", UniformWindows)]
    public void It_is_found_where_rows_and_columns_give_no_clue(string cells, SquareProperties required) =>
        AssertFindsEveryTypo(Squares.Numbers(cells), Squares.Parse(cells).Order, required);

    [Fact]
    public void It_is_found_in_boxes_that_each_have_their_own_sum() =>
        AssertFindsEveryTypo(Squares.Tabulate(9, (i, j) => ((i + j) % 3) + (10 * (i / 3) * (j / 3))).Cells.ToArray(), 9, SemiMagicBoxes);

    [Theory]
    [InlineData("0 1 2 / 1 2 0 / 2 7 7", Latin)]
    [InlineData("1 2 6 / 4 5 3 / 7 2 9", Natural)]
    public void Two_typos_or_two_equal_suspects_give_no_answer(string cells, SquareProperties required) =>
        Assert.Null(TypoFinder.Find(new Grid(Squares.Numbers(cells), 3), required, default));

    private static void AssertFindsEveryTypo(int[] good, int order, SquareProperties required)
    {
        foreach ((int offset, int error) in from offset in Enumerable.Range(0, good.Length) from error in (int[])[-1, 1, 2, 1000] select (offset, error))
        {
            int[] cells = [.. good];
            cells[offset] += error;

            Assert.Equal(new Typo(offset / order, offset % order, good[offset]), TypoFinder.Find(new Grid(cells, order), required, default));
        }
    }
}

namespace SquaresCodegen.Tests;

public class RandomSudokuTests
{
    [Fact]
    public void All_288_grids_of_order_4_occur() =>
        Assert.Equal(288, Enumerable.Range(0, 5000).Select(seed => string.Concat(Draw(SquareKind.RandomSudoku, 4, seed))).Distinct().Count());

    /// <summary>Of the 56 ways to give a band's second box its rows, 2 repeat the first box's triples.</summary>
    [Fact]
    public void At_order_9_few_bands_repeat_their_triples()
    {
        static double ShareThatRepeat(SquareKind kind) => Enumerable.Range(0, 1500)
            .SelectMany(seed => Draw(kind, 9, seed).Chunk(27))
            .Average(band => band.Chunk(3).Select(triple => string.Concat(triple.Order())).Distinct().Count() == 3 ? 1 : 0);

        Assert.InRange(ShareThatRepeat(SquareKind.RandomSudoku), 0.03, 0.055);
        Assert.Equal(1, ShareThatRepeat(SquareKind.RectangularSudoku));
    }

    [Theory]
    [InlineData(9, null, "RandomSudoku needs a Seed")]
    [InlineData(7, 1, "7 is prime")]
    [InlineData(26, 1, "The nearest valid value of n is 25.")]
    public void A_refusal_says_why(int order, int? seed, string words) =>
        Assert.Contains(words, Assert.Throws<ArgumentException>(() => Square.Create(SquareKind.RandomSudoku, order, seed: seed)).Message);

    private static int[] Draw(SquareKind kind, int order, int seed) => Square.Create(kind, order, seed: seed).Cells.ToArray();
}

using SquaresCodegen.Building;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Tests;

/// <summary>Fixed seeds against the exact distributions. Each bound is four standard deviations.</summary>
public class RandomLatinTests
{
    private const int Draws = 6000;

    [Theory]
    [InlineData(4, 12, 1.0 / 4)]
    [InlineData(5, 0, 3.0 / 28)]
    public void The_rarer_class_has_its_exact_share_and_under_the_biased_rule_it_has_not(int n, int subsquares, double share)
    {
        bool Fits(Func<int, Grid> draw) =>
            Math.Abs(Enumerable.Range(0, Draws).Count(seed => Subsquares(draw(seed)) == subsquares) - (Draws * share)) < 4 * Math.Sqrt(Draws * share * (1 - share));

        Assert.True(Fits(seed => Draw(n, seed)));
        Assert.False(Fits(seed => DrawByCountingMoves(n, seed)));
    }

    [Theory]
    [InlineData(2, 2)]
    [InlineData(3, 12)]
    [InlineData(4, 576)]
    public void Every_square_of_a_small_order_is_equally_likely(int n, int squares)
    {
        const int Each = 30;
        int[] counts = [.. Enumerable.Range(0, Each * squares).CountBy(seed => string.Concat(Draw(n, seed).Cells)).Select(each => each.Value)];
        double chiSquared = counts.Sum(count => Math.Pow(count - Each, 2) / Each);

        Assert.Equal(squares, counts.Length);
        Assert.InRange(chiSquared, 0, squares - 1 + (4 * Math.Sqrt(2 * (squares - 1))));
    }

    [Fact]
    public void At_order_6_the_mean_number_of_subsquares_is_the_exact_one()
    {
        int[] counts = [.. Enumerable.Range(0, Draws).Select(seed => Subsquares(Draw(6, seed)))];
        double mean = counts.Average();
        double error = Math.Sqrt(counts.Average(count => Math.Pow(count - mean, 2)) / Draws);

        Assert.InRange(mean, 8.265 - (4 * error), 8.265 + (4 * error));
    }

    [Fact]
    public void A_draw_stops_when_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => TableBuilder.Build(new SquareRequest(SquareKind.RandomLatin, 256, Seed: 1), new CancellationToken(canceled: true)));

    private static Grid Draw(int n, int seed) => TableBuilder.Build(new SquareRequest(SquareKind.RandomLatin, n, Seed: seed));

    /// <summary>The same chain, stopped at the first proper square after a fixed number of moves.</summary>
    private static Grid DrawByCountingMoves(int n, int seed)
    {
        Grid square = TableBuilder.Build(new SquareRequest(SquareKind.Latin, n));
        var chain = new LatinChain(square, new SeededRandom(seed));
        for (int moves = 1; !chain.Move() || moves < 256; moves++)
        {
        }

        return square;
    }

    private static int Subsquares(Grid square) => (
        from top in Enumerable.Range(0, square.Order)
        from bottom in Enumerable.Range(0, top)
        from left in Enumerable.Range(0, square.Order)
        from right in Enumerable.Range(0, left)
        where square[top, left] == square[bottom, right] && square[top, right] == square[bottom, left]
        select top).Count();
}

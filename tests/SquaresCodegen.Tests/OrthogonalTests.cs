using SquaresCodegen.Building;
using SquaresCodegen.Constructions;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Tests;

public class OrthogonalTests
{
    // What SageMath builds at the orders from 2 to 40.
    private static readonly int[] Sage = [1, 2, 3, 4, 1, 6, 7, 8, 2, 10, 5, 12, 4, 4, 15, 16, 5, 18, 4, 5, 3, 22, 7, 24, 4, 26, 5, 28, 4, 30, 31, 5, 4, 5, 8, 36, 4, 5, 7];

    [Fact]
    public void Up_to_order_40_there_are_as_many_squares_as_in_SageMath_and_at_22_one_more() =>
        Assert.Equal(Sage.Select((count, index) => index + 2 == 22 ? count + 1 : count), Enumerable.Range(2, Sage.Length).Select(new OrthogonalPlanner().Most));

    [Fact]
    public void The_largest_set_of_every_order_is_orthogonal_by_the_plain_definition() => Assert.All(
        from n in Enumerable.Range(2, 149) let most = new OrthogonalPlanner().Most(n) where most < n - 1 || n < 33 select (n, most),
        each =>
        {
            (int n, int most) = each;
            int[][] squares = [.. TableBuilder.Build(new SquareRequest(SquareKind.Orthogonal, n, Count: most)).Cells.Chunk(n * n)];
            int[][] columns = [[.. Enumerable.Range(0, n * n).Select(offset => offset / n)], [.. Enumerable.Range(0, n * n).Select(offset => offset % n)], .. squares];

            Assert.All(squares, square => Assert.Equal((0, n - 1), (square.Min(), square.Max())));
            Assert.All(from first in columns from second in columns.TakeWhile(other => other != first) select first.Zip(second, (a, b) => (a * n) + b), pairs => Assert.Equal(n * n, pairs.Distinct().Count()));
        });

    [Fact]
    public void The_count_is_all_that_stored_rows_products_and_Wilsons_theorem_give()
    {
        const int Last = 1500;
        int[] most = [0, int.MaxValue, .. new int[Last - 1]];
        for (int n = 2; n <= Last; n++)
        {
            int[] smaller = [.. Enumerable.Range(2, n - 2)];
            int direct = n <= 40 ? Sage[n - 2] + (n == 22 ? 1 : 0) : Enumerable.Range(2, n - 1).First(d => n % d == 0) is var p && Math.Pow(p, Math.Round(Math.Log(n, p))) == n ? n - 1 : 1;
            IEnumerable<int> products = smaller.Where(a => n % a == 0).Select(a => Math.Min(most[a], most[n / a]));
            IEnumerable<int> wilson = from t in smaller let m = (n - 1) / t select new[] { most[m], most[m + 1], most[t] - 1, most[n - (m * t)] }.Min();
            most[n] = products.Concat(wilson).Append(direct).Max();
        }

        Assert.Equal(most[2..], Enumerable.Range(2, Last - 1).Select(new OrthogonalPlanner().Most));
    }

    [Fact]
    public void There_is_a_pair_at_every_order_but_2_and_6() =>
        Assert.Equal([2, 6], Enumerable.Range(2, Limits.RunTime.MaxOrder - 1).Where(n => RequestRules.Check(new SquareRequest(SquareKind.Orthogonal, n), Limits.RunTime) is not null));

    [Fact]
    public void Choosing_makes_no_table()
    {
        var request = new SquareRequest(SquareKind.Orthogonal, 16382);
        RequestRules.Check(request, Limits.RunTime);
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Null(RequestRules.Check(request, Limits.RunTime));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void No_more_is_built_than_is_known_and_nothing_known_is_called_impossible() => Assert.All(Enumerable.Range(2, 99), n =>
    {
        Assert.InRange(new OrthogonalPlanner().Most(n), 1, OrthogonalFacts.LargestKnown(n).Value);
        Assert.Null(OrthogonalFacts.WhyImpossible(n, OrthogonalFacts.LargestKnown(n).Value));
    });
}

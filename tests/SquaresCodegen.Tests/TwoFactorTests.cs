using static SquaresCodegen.SquareKind;

namespace SquaresCodegen.Tests;

/// <summary>Blocked and Paired. Their formulas and promises are restated here on purpose, with no code of the library's.</summary>
public class TwoFactorTests
{
    private static readonly int?[] Seeds = [null, 0, -7];

    private static readonly (int A, int B)[] BlockSizes = [.. from a in Enumerable.Range(2, 15) from b in Enumerable.Range(2, 15) select (a, b)];

    private static readonly int[] PairedSizes = [.. Enumerable.Range(2, 23), 63, 64];

    [Fact]
    public void Blocked_follows_its_formula() => Assert.All(BlockSizes, size =>
    {
        (int a, int b) = size;
        IEnumerable<int> expected =
            from r in Enumerable.Range(0, a * b * (1 + (a * b % 2)))
            let j = r / a % b
            let h = r / (a * b)
            from block in Williams(a, r % a, backwards: a * (j + h) % 2 == 1).Index()
            from second in Williams(b, j + block.Index, backwards: b * (block.Index + h) % 2 == 1)
            select (b * block.Item) + second;

        Assert.Equal(expected, Square.Create(Blocked, a, count: b).Cells.ToArray());
    });

    [Fact]
    public void Paired_follows_its_formula() => Assert.All(PairedSizes, n =>
    {
        IEnumerable<int> expected =
            from half in (int[])[0, 1]
            from i in Enumerable.Range(0, n)
            from x in Williams(n, 0, backwards: half == 1)
            select (n * ((x + i) % n)) + ((x - i + half + n) % n);

        Assert.Equal(expected, Square.Create(Paired, n).Cells.ToArray());
    });

    [Fact]
    public void Blocked_keeps_its_promises_by_plain_counting() => Assert.All(BlockSizes, size => Assert.All(Seeds, seed =>
    {
        (int a, int b) = size;
        int[][] rows = RowsOf(Square.Create(Blocked, a, start: 3, seed: seed, count: b), start: 3);
        int[][] blocks = [.. rows.SelectMany(row => row.Chunk(b))];

        Assert.Equal(a % 2 == 1 && b % 2 == 1 ? 2 * a * b : a * b, rows.Length);
        Assert.All(blocks, block => Assert.Single(block.DistinctBy(cell => cell / b)));
        AssertBalanced(a, rows.Select(row => row.Chunk(b).Select(block => block[0] / b)));
        Assert.All(blocks.GroupBy(block => block[0] / b), level => AssertBalanced(b, level.Select(block => block.Select(cell => cell % b))));
        AssertEquallyOften(a * b * a * b, rows.SelectMany(row => row.Index()));
    }));

    [Fact]
    public void Paired_keeps_its_promises_by_plain_counting() => Assert.All(PairedSizes, n => Assert.All(Seeds, seed =>
    {
        int[][] rows = RowsOf(Square.Create(Paired, n, start: 3, seed: seed), start: 3);

        Assert.Equal(2 * n, rows.Length);
        AssertEquallyOften(n * n, rows.SelectMany(row => row));
        foreach (Func<int, int> levelOf in (Func<int, int>[])[cell => cell / n, cell => cell % n])
        {
            int[][] orders = [.. rows.Select(row => row.Select(levelOf).ToArray())];
            AssertBalanced(n, orders);
            AssertEquallyOften(n * (n - 1), orders.SelectMany(PairsAtAnyDistance));
        }
    }));

    [Theory]
    [InlineData(Blocked, 2, 3)]
    [InlineData(Blocked, 3, 3)]
    [InlineData(Paired, 4, null)]
    public void A_seed_reorders_the_rows_and_renames_each_factor_by_itself(SquareKind kind, int size, int? count)
    {
        int b = count ?? size;
        int[][] plain = RowsOf(Square.Create(kind, size, count: count));
        string[] relatives =
        [
            .. from firsts in Orderings(size)
               from seconds in Orderings(b)
               select InAnyOrder(plain.Select(row => row.Select(cell => (b * firsts[cell / b]) + seconds[cell % b]))),
        ];
        Square[] seeded = [.. Enumerable.Range(0, 100).Select(seed => Square.Create(kind, size, seed: seed, count: count))];

        Assert.All(seeded, table => Assert.Contains(InAnyOrder(RowsOf(table)), relatives));
        Assert.InRange(seeded.Distinct().Count(), 90, 100);
        Assert.True(seeded.Select(table => InAnyOrder(RowsOf(table))).Distinct().Count() > 1);
    }

    [Theory]
    [InlineData(Blocked, 2, null, "count", "Blocked needs a Count: how many values each block holds. Use 2 or more.")]
    [InlineData(Blocked, 2, 1, "count", "Count = 1 is too small")]
    [InlineData(Blocked, 2, int.MinValue, "count", "Count = -2147483648 is too small")]
    [InlineData(Blocked, 1, 3, "k", "n = 1 is too small")]
    [InlineData(Blocked, 2, int.MaxValue, "k", "Blocked with n = 2 and Count = 2147483647 is too large")]
    [InlineData(Blocked, 65536, 65536, "k", "is too large")]
    [InlineData(Blocked, 200, 100, "k", "The nearest valid value of n is 163.")]
    [InlineData(Paired, 1, null, "k", "n = 1 is too small")]
    [InlineData(Paired, 1025, null, "k", "n is at most 1024")]
    [InlineData(Paired, 3, 3, "count", "Count applies only to Orthogonal, Youden and Blocked, not to Paired.")]
    public void A_request_out_of_range_is_refused(SquareKind kind, int size, int? count, string argument, string words) =>
        Assert.Contains(words, Assert.Throws<ArgumentException>(argument, () => Square.Create(kind, size, count: count)).Message);

    private static int[][] RowsOf(Square table, int start = 0) => [.. table.Cells.ToArray().Select(cell => cell - start).Chunk(table.Order)];

    private static IEnumerable<(int Early, int Late)> PairsAtAnyDistance(int[] order) =>
        from early in order.Index()
        from late in order.Skip(early.Index + 1)
        select (early.Item, late);

    private static string InAnyOrder(IEnumerable<IEnumerable<int>> rows) => string.Join('/', rows.Select(row => string.Join(' ', row)).Order());

    private static IEnumerable<int[]> Orderings(int n) => n == 0
        ? [[]]
        : from shorter in Orderings(n - 1) from place in Enumerable.Range(0, n) select (int[])[.. shorter[..place], n - 1, .. shorter[place..]];

    private static IEnumerable<int> Williams(int n, int row, bool backwards)
    {
        IEnumerable<int> zigzag = Enumerable.Range(0, n).SelectMany(step => new[] { n - step, step + 1 }).Take(n);
        return (backwards ? zigzag.Reverse() : zigzag).Select(value => (value + row) % n);
    }

    private static void AssertBalanced(int n, IEnumerable<IEnumerable<int>> orders)
    {
        int[][] rows = [.. orders.Select(order => order.ToArray())];

        Assert.All(rows, row => Assert.True(row.Order().SequenceEqual(Enumerable.Range(0, n))));
        AssertEquallyOften(n * n, rows.SelectMany(row => row.Index()));
        AssertEquallyOften(n * (n - 1), rows.SelectMany(row => row.Zip(row.Skip(1))));
    }

    private static void AssertEquallyOften<T>(int different, IEnumerable<T> events)
    {
        int[] counts = [.. events.CountBy(each => each).Select(each => each.Value)];

        Assert.Equal((different, 1), (counts.Length, counts.Distinct().Count()));
    }
}

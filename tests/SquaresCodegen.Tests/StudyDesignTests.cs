using System.Numerics;
using System.Security.Cryptography;
using SquaresCodegen.Building;
using SquaresCodegen.Requests;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>Youden designs and PairBalanced.</summary>
public class StudyDesignTests
{
    private static readonly (int N, int P)[] AllRequests = [.. from n in Enumerable.Range(3, 22) from p in Enumerable.Range(2, n - 2) select (n, p)];

    [Fact]
    public void Every_design_is_balanced_by_plain_counting_and_all_but_three_have_the_fewest_rows()
    {
        Assert.All(AllRequests, request => Assert.All((int?[])[null, 3], seed =>
        {
            (int n, int p) = request;
            Square design = Square.Create(SquareKind.Youden, n, seed: seed, count: p);
            int[][] rows = [.. design.Cells.ToArray().Chunk(p)];
            int fewest = n * (n - 1) / (int)BigInteger.GreatestCommonDivisor(n - 1, p * (p - 1));

            Assert.Equal((p, request is (22, 7 or 11 or 15) ? 2 * fewest : fewest), (design.Order, design.Rows));
            Assert.Equal(Enumerable.Repeat(rows.Length / n, n * p), rows.SelectMany(row => row.Index()).CountBy(place => place).Select(place => place.Value));
            Assert.True(IsPairBalanced(rows));
        }));
    }

    /// <summary>A promise to users, like ReleasedCells.txt, which samples these. If it fails, mend the code.</summary>
    [Fact]
    public void Every_design_keeps_its_cells()
    {
        byte[] cells = [.. AllRequests.SelectMany(each => Square.Create(SquareKind.Youden, each.N, count: each.P).Cells.ToArray()).Select(cell => (byte)cell)];

        Assert.Equal("48ED88535DF137A1", Convert.ToHexString(SHA256.HashData(cells))[..16]);
    }

    [Fact]
    public void The_search_stops_when_cancelled() => Assert.Throws<OperationCanceledException>(() =>
        TableBuilder.Build(new SquareRequest(SquareKind.Youden, 23, Count: 11), new CancellationToken(canceled: true)));

    [Theory]
    [InlineData(2, 2, "k", "Youden takes n from 3 to 24, not 2. The nearest valid value of n is 3.")]
    [InlineData(25, 3, "k", "The nearest valid value of n is 24.")]
    [InlineData(7, null, "count", "Youden needs a Count: how many of the 7 values a row holds. Use 2 to 6.")]
    [InlineData(7, 7, "count", "Use Balanced")]
    [InlineData(7, 1, "count", "a row holds 2 to 6 of the 7 values")]
    [InlineData(7, int.MaxValue, "count", "out of range")]
    public void A_request_out_of_range_is_refused(int n, int? p, string argument, string words) =>
        Assert.Contains(words, Assert.Throws<ArgumentException>(argument, () => Square.Create(SquareKind.Youden, n, count: p)).Message);

    [Fact]
    public void PairBalanced_agrees_with_plain_counting()
    {
        var random = new Random(1);
        int[][] Random(int width, int values) => [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => random.GetItems([.. Enumerable.Range(0, values)], width))];
        int[][][] tables = [.. Enumerable.Range(0, 20_000).Select(_ => Random(random.Next(1, 4), random.Next(1, 5)))];

        Assert.Contains(tables, rows => rows[0].Length == 2 && rows.Length == 3 && rows.SelectMany(row => row).Distinct().Count() == 3 && IsPairBalanced(rows));
        Assert.All(tables, rows => Assert.Equal(
            IsPairBalanced(rows), Square.FromRows(rows.SelectMany(row => row).ToArray(), rows[0].Length).FindViolation(PairBalanced) is null));
    }

    [Fact]
    public void Unequal_pairs_are_named_and_a_flat_list_is_not_guessed_at()
    {
        string Refusal(System.Collections.IEnumerable table) => Assert.Throws<ArgumentException>(() => Square.Verify(table, PairBalanced)).Message;

        Square.Verify(new[] { "ABD", "BCE", "CDF", "DEG", "EFA", "FGB", "GAC" }, PairBalanced | PositionBalanced);
        Assert.Contains("'A' and 'C' share 0 rows, but 'A' and 'B' share 1", Refusal(new[] { "AB", "BC", "CD", "DA" }));
        Assert.Contains("Write it as rows", Refusal(new[] { 0, 1, 2, 3, 0, 1, 2, 3 }));
    }

    /// <summary>The manual gives this rule to those who switch from the formula that is usually pasted.</summary>
    [Theory]
    [InlineData(5)]
    [InlineData(6)]
    public void The_pasted_formula_has_our_rows_in_another_order_at_odd_n(int n) => Assert.All(Enumerable.Range(0, 4 * n), participant =>
    {
        var ours = Square.Create(SquareKind.Balanced, n);
        bool isReversed = n % 2 == 1 && participant % 2 == 1;
        IEnumerable<int> shifted = Enumerable.Range(0, n).Select(place => ((place % 2 == 1 ? (place + 1) / 2 : n - (place / 2)) + participant) % n);

        Assert.Equal(isReversed ? shifted.Reverse() : shifted, ours.Row((participant % n) + (n % 2 * (participant % 2) * n)).ToArray());
    });

    private static bool IsPairBalanced(int[][] rows)
    {
        int[] values = [.. rows.SelectMany(row => row).Distinct()];
        IEnumerable<int> shared = from one in values from other in values where one < other select rows.Count(row => row.Contains(one) && row.Contains(other));
        return rows.All(row => row.Distinct().Count() == row.Length) && shared.Distinct().Count() <= 1;
    }
}

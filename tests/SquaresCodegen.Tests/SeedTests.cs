using System.Security.Cryptography;
using System.Text;

namespace SquaresCodegen.Tests;

/// <summary>The pinned cells here are a promise to users. If one fails, mend the code, never the test.</summary>
public class SeedTests
{
    [Fact]
    public void The_generator_is_SplitMix64()
    {
        var random = new SeededRandom(0);

        Assert.Equal((0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4UL), (random.Next(), random.Next()));
    }

    [Theory]
    [InlineData(SquareKind.Latin, 6)]
    [InlineData(SquareKind.Balanced, 6)]
    [InlineData(SquareKind.KnutVik, 5)]
    [InlineData(SquareKind.NaturalPanmagic, 5)]
    [InlineData(SquareKind.PandiagonalSudoku, 3)]
    [InlineData(SquareKind.Panmagic, 3)]
    [InlineData(SquareKind.KnutVikPanmagic, 5)]
    [InlineData(SquareKind.CyclicKnutVik, 7)]
    [InlineData(SquareKind.Balanced, 5)]
    [InlineData(SquareKind.Magic, 5)]
    [InlineData(SquareKind.Magic, 8)]
    [InlineData(SquareKind.NaturalPanmagic, 8)]
    [InlineData(SquareKind.NaturalPanmagic, 9)]
    [InlineData(SquareKind.Orthogonal, 4)]
    [InlineData(SquareKind.RandomLatin, 5)]
    [InlineData(SquareKind.RectangularSudoku, 6)]
    [InlineData(SquareKind.KnutVikSuperSudoku, 5)]
    public void A_hundred_seeds_give_at_least_ninety_tables(SquareKind kind, int size) =>
        Assert.InRange(Enumerable.Range(0, 100).Select(seed => Square.Create(kind, size, seed: seed)).Distinct().Count(), 90, 100);

    [Theory]
    [InlineData(SquareKind.Balanced, 4, null, "0 1 3 2 / 1 2 0 3 / 2 3 1 0 / 3 0 2 1")]
    [InlineData(SquareKind.Orthogonal, 3, null, "0 1 2 / 1 2 0 / 2 0 1 / 0 1 2 / 2 0 1 / 1 2 0")]
    [InlineData(SquareKind.Latin, 4, 1, "1 3 0 2 / 2 0 3 1 / 3 2 1 0 / 0 1 2 3")]
    [InlineData(SquareKind.Balanced, 3, 2026, "2 0 1 / 0 1 2 / 1 2 0 / 0 2 1 / 1 0 2 / 2 1 0")]
    [InlineData(SquareKind.NaturalPanmagic, 5, 42, "19 23 6 12 0 / 11 2 15 24 8 / 20 9 13 1 17 / 3 16 22 5 14 / 7 10 4 18 21")]
    public void Examples_keep_their_cells(SquareKind kind, int size, int? seed, string cells) =>
        Assert.Equal(cells, string.Join(" / ", Square.Create(kind, size, seed: seed).Cells.ToArray().Chunk(size).Select(row => string.Join(' ', row))));

    [Theory]
    [InlineData(SquareKind.PandiagonalSudoku, "A5021E124D25AFF1", 2, 3, 4)]
    [InlineData(SquareKind.KnutVik, "F7F9A807F4642A97", 5, 7)]
    [InlineData(SquareKind.Panmagic, "A9081C68C76F0479", 2, 3, 4)]
    [InlineData(SquareKind.KnutVikPanmagic, "59D6137567C55589", 5, 7)]
    [InlineData(SquareKind.CyclicKnutVik, "DD7A084EFB5292F9", 5, 25)]
    [InlineData(SquareKind.Latin, "AA0262E91037DB4D", 2, 6, 9)]
    [InlineData(SquareKind.Balanced, "9273007DABE7A87B", 2, 5, 6)]
    [InlineData(SquareKind.Magic, "991CDE2038967305", 3, 4, 6, 7, 8, 14)]
    [InlineData(SquareKind.NaturalPanmagic, "E3B8F53D3255F440", 4, 5, 9, 12, 15, 21)]
    [InlineData(SquareKind.Orthogonal, "56748379126DB966", 4, 7, 8, 9, 12, 16, 25, 27, 60)]
    public void Every_branch_of_every_kind_keeps_its_cells(SquareKind kind, string digest, params int[] sizes)
    {
        IEnumerable<int> cells =
            from size in sizes
            from seed in (int?[])[null, 0, 1, 2, 3, -1, int.MinValue, int.MaxValue]
            from cell in Square.Create(kind, size, seed: seed).Cells.ToArray()
            select cell;

        Assert.Equal(digest, Convert.ToHexString(SHA256.HashData(Encoding.ASCII.GetBytes(string.Join(',', cells))))[..16]);
    }
}

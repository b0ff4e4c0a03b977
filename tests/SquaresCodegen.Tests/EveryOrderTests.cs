using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>Every kind of square at every order up to 64, plain and seeded. Valid sizes and promises are restated here on purpose.</summary>
public class EveryOrderTests
{
    private static readonly int?[] Seeds = [null, 0, 1, -7, int.MaxValue];

    public static TheoryData<SquareKind> Kinds { get; } = [.. Enum.GetValues<SquareKind>().Except([SquareKind.Youden, SquareKind.Blocked, SquareKind.Paired])];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_size_is_built_with_all_its_promises_or_refused(SquareKind kind)
    {
        bool byBox = kind is SquareKind.PandiagonalSudoku or SquareKind.KnutVik or SquareKind.Panmagic or SquareKind.KnutVikPanmagic or SquareKind.KnutVikSuperSudoku;
        for (int size = 2; size <= (byBox ? 8 : 64); size++)
        {
            if (Promises(kind, size) is not { } promises)
            {
                Assert.Throws<ArgumentException>("k", () => Square.Create(kind, size));
                continue;
            }

            Assert.All(Seeds.Skip(kind is SquareKind.RandomLatin or SquareKind.RandomSudoku ? 3 : 0), seed =>
            {
                var table = Square.Create(kind, size, start: 1, seed: seed);
                int order = byBox ? size * size : size;
                bool stacked = kind == SquareKind.Orthogonal || (kind == SquareKind.Balanced && size % 2 == 1);

                Assert.Equal((order, stacked ? 2 * order : order), (table.Order, table.Rows));
                Assert.Null(table.FindViolation(promises & (Balanced | Orthogonal)));
                Assert.All(table.Unstack(), square => Assert.Null(square.FindViolation(promises & ~(Balanced | Orthogonal))));
                Assert.True(kind == SquareKind.Panmagic || table.Cells.ToArray().Min() == 1);
            });
        }
    }

    [Theory]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(12)]
    public void Balanced_gives_each_ordered_pair_equally_often(int n)
    {
        int[][] rows = [.. Square.Create(SquareKind.Balanced, n, seed: 3).Cells.ToArray().Chunk(n)];
        int[] pairCounts = [.. rows.SelectMany(row => row.Zip(row.Skip(1))).CountBy(pair => pair).Select(pair => pair.Value)];

        Assert.Equal(Enumerable.Repeat(rows.Length / n, n * (n - 1)), pairCounts);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(16)]
    [InlineData(36)]
    public void NaturalPanmagic_supplies_what_even_Panmagic_cannot(int order) =>
        Assert.All(Seeds, seed => Assert.Null(Square.Create(SquareKind.NaturalPanmagic, order, seed: seed).FindViolation(Natural | Panmagic | UniformWindows)));

    private static SquareProperties? Promises(SquareKind kind, int size) => kind switch
    {
        SquareKind.PandiagonalSudoku => SuperSudoku | Panmagic,
        SquareKind.KnutVik when size % 6 is 1 or 5 => KnutVik | Sudoku | Panmagic | SemiMagicBoxes,
        SquareKind.Panmagic => Panmagic | UniformWindows | (size % 2 == 1 ? Natural : None),
        SquareKind.KnutVikPanmagic when size % 6 is 1 or 5 => Panmagic | Natural,
        SquareKind.CyclicKnutVik when size % 6 is 1 or 5 => KnutVik | Panmagic,
        SquareKind.Latin => Latin,
        SquareKind.Balanced => Balanced | Latin,
        SquareKind.Magic when size > 2 => Natural | Magic,
        SquareKind.NaturalPanmagic when size > 3 && size % 4 != 2 => Natural | Panmagic | (size % 4 == 0 ? MostPerfect : None),
        SquareKind.Orthogonal when size is not (2 or 6) => Latin | Orthogonal,
        SquareKind.RandomLatin => Latin,
        SquareKind.RectangularSudoku when Enumerable.Range(2, size - 2).Any(divisor => size % divisor == 0) => RectangularSudoku,
        SquareKind.RandomSudoku when size <= 25 => Promises(SquareKind.RectangularSudoku, size),
        SquareKind.KnutVikSuperSudoku when size is 5 or 7 => KnutVik | SuperSudoku | Panmagic,
        _ => null,
    };
}

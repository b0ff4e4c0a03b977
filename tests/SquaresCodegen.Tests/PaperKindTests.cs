using static SquaresCodegen.SquareProperties;
using static SquaresCodegen.Tests.Squares;

namespace SquaresCodegen.Tests;

/// <summary>The paper's five kinds, against its formulas written plainly.</summary>
public class PaperKindTests
{
    public static TheoryData<int> Sizes { get; } = [.. Enumerable.Range(2, 31)];

    public static TheoryData<int> KnutVikSizes { get; } = [5, 7, 11, 13, 17, 19, 23, 25, 29, 31];

    [Theory]
    [MemberData(nameof(Sizes))]
    public void S_and_M_follow_their_formulas_and_keep_their_promises(int k)
    {
        int S(int i, int j) => (k * ((i + (j / k)) % k)) + ((j + (i / k)) % k);
        int n = k * k;

        Check(SquareKind.PandiagonalSudoku, k, n, S, SuperSudoku | Panmagic);
        Check(SquareKind.Panmagic, k, n, (i, j) => (n * S(i, j)) + S(i, n - 1 - j), Panmagic | UniformWindows | (k % 2 == 1 ? Natural : None));
    }

    [Theory]
    [MemberData(nameof(KnutVikSizes))]
    public void The_Knut_Vik_kinds_follow_their_formulas_and_keep_their_promises(int k)
    {
        int Mod(int value) => ((value % k) + k) % k;
        int V(int i, int j) => (k * Mod((2 * i) - j)) + Mod((2 * i) + (2 * (i / k)) - (2 * j) + (j / k));
        int n = k * k;

        Check(SquareKind.KnutVik, k, n, V, KnutVik | Sudoku | Panmagic | SemiMagicBoxes);
        Check(SquareKind.KnutVikPanmagic, k, n, (i, j) => (n * V(i, j)) + V(i, n - 1 - j), Panmagic | Natural);
        Check(SquareKind.CyclicKnutVik, k, k, (i, j) => ((2 * i) + j) % k, KnutVik | Panmagic);
    }

    // OEIS A123565.
    [Theory]
    [InlineData(13, 10)]
    [InlineData(25, 10)]
    [InlineData(35, 8)]
    [InlineData(49, 28)]
    public void A_step_is_accepted_exactly_when_it_gives_a_Knut_Vik_square(int n, int expected)
    {
        int[] accepted = [.. Enumerable.Range(0, n).Where(step => Record.Exception(() => Square.Create(SquareKind.CyclicKnutVik, n, step: step)) is not ArgumentException)];

        Assert.Equal(expected, accepted.Length);
        Assert.Equal(Enumerable.Range(0, n).Where(step => Tabulate(n, (i, j) => ((step * i) + j) % n).FindViolation(KnutVik) is null), accepted);
    }

    [Theory]
    [InlineData(-2, 11)]
    [InlineData(int.MaxValue, 10)]
    [InlineData(int.MinValue, 2)]
    public void A_step_counts_modulo_the_order(int step, int remainder) =>
        Assert.Equal(Tabulate(13, (i, j) => ((remainder * i) + j) % 13), Square.Create(SquareKind.CyclicKnutVik, 13, step: step));

    private static void Check(SquareKind kind, int k, int order, Func<int, int, int> formula, SquareProperties promises)
    {
        var square = Square.Create(kind, k);

        Assert.True(Tabulate(order, formula).Equals(square));
        Assert.Null(square.FindViolation(promises));
    }
}

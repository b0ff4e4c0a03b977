using SquaresCodegen.Building;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Tests;

/// <summary>Both edges of each limit, asked of the rules so that no gigabyte is allocated.</summary>
public class LimitTests
{
    [Theory]
    [InlineData(SquareKind.PandiagonalSudoku, 2, 32, 128)]
    [InlineData(SquareKind.KnutVik, 5, 31, 127)]
    [InlineData(SquareKind.Panmagic, 2, 32, 128)]
    [InlineData(SquareKind.KnutVikPanmagic, 5, 31, 127)]
    [InlineData(SquareKind.CyclicKnutVik, 5, 1021, 16381)]
    [InlineData(SquareKind.Latin, 2, 1024, 16384)]
    [InlineData(SquareKind.Balanced, 2, 1024, 16384)]
    [InlineData(SquareKind.Magic, 3, 1024, 16384)]
    [InlineData(SquareKind.NaturalPanmagic, 4, 1024, 16384)]
    [InlineData(SquareKind.Orthogonal, 3, 724, 16384)]
    public void Each_kind_has_a_least_and_a_greatest_size(SquareKind kind, int least, int greatestInBuild, int greatestAtRunTime)
    {
        Refusal Check(int size, Limits limits) => RequestRules.Check(new SquareRequest(kind, size), limits);

        Assert.Equal(least, Check(least - 1, Limits.Build).SizeAbove);
        Assert.Equal((greatestInBuild, null), (Check(greatestInBuild + 1, Limits.Build).SizeBelow, Check(greatestInBuild + 1, Limits.Build).SizeAbove));
        Assert.Equal(greatestAtRunTime, Check(greatestAtRunTime + 1, Limits.RunTime).SizeBelow);
        Assert.Null(Check(least, Limits.Build) ?? Check(greatestInBuild, Limits.Build) ?? Check(greatestAtRunTime, Limits.RunTime));
        Assert.InRange(Square.Create(kind, greatestInBuild, seed: 1).Cells.Length, 900_000, 1 << 20);
    }

    [Theory]
    [InlineData(SquareKind.Balanced, 723, null, true)]
    [InlineData(SquareKind.Balanced, 725, null, false)]
    [InlineData(SquareKind.Orthogonal, 128, 64, true)]
    [InlineData(SquareKind.Orthogonal, 128, 65, false)]
    [InlineData(SquareKind.Orthogonal, 1024, 1, true)]
    public void Every_square_of_a_stack_counts_towards_the_limit(SquareKind kind, int size, int? count, bool fits) => Assert.Equal(
        fits ? null : RefusalReason.SizeOutOfRange,
        RequestRules.Check(new SquareRequest(kind, size, Count: count), Limits.Build)?.Reason);
}

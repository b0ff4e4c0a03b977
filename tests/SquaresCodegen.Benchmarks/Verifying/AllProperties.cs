using System.Runtime.CompilerServices;

namespace SquaresCodegen.Benchmarks;

/// <summary>GetProperties beside a loop that only sums the cells. A property that holds costs most, so several kinds are tried.</summary>
internal static class AllProperties
{
    public static void Compare()
    {
        // Order 3,025 has 9.9 times the cells of order 961, and 3,036 has 10.0 times those of 960.
        (SquareKind Kind, int Size, int Larger)[] cases =
        [
            (SquareKind.KnutVik, 31, 55), (SquareKind.PandiagonalSudoku, 31, 55), (SquareKind.Panmagic, 31, 55), (SquareKind.KnutVikPanmagic, 31, 55),
            (SquareKind.Balanced, 960, 3036), (SquareKind.NaturalPanmagic, 960, 3036),
        ];
        foreach ((SquareKind kind, int size, int larger) in cases)
        {
            var small = Square.Create(kind, size);
            var large = Square.Create(kind, larger);
            double[] medians = Race.Medians(40, 41, Warm(() => SumCells(small.Cells)), Warm(() => small.GetProperties()), Warm(() => large.GetProperties()));
            double growth = medians[2] / large.Cells.Length / (medians[1] / small.Cells.Length);
            Console.WriteLine(
                $"{kind}: order {small.Order} {medians[1]:F2} ms, loop {medians[0]:F2} ms, ratio {medians[1] / medians[0]:F1}; order {large.Order} {medians[2]:F1} ms, {growth:F2} times the cost per cell");
        }
    }

    /// <summary>Runs once untimed, so that no rival pays for the cache that the last one emptied.</summary>
    private static Func<double> Warm(Action work) => () =>
    {
        work();
        return Race.Milliseconds(work)();
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long SumCells(ReadOnlySpan<int> cells)
    {
        long sum = 0;
        foreach (int cell in cells)
        {
            sum += cell;
        }

        return sum;
    }
}

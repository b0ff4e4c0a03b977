using SquaresCodegen.Constructions;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Sniffing.Guesses;

/// <summary>What a sample of its rows says about a frame. One typo changes none of the answers much.</summary>
internal static class Sampling
{
    /// <summary>All of a square of order 128, and little beside the time that a larger one takes to read.</summary>
    private const int CellsToSample = 1 << 14;

    /// <summary>Fewer would not show that a symbol recurs.</summary>
    private const int FewestRows = 4;

    /// <summary>All rows of a small table, and rows from all over a large one.</summary>
    public static IEnumerable<Field[]> Sample(this Frame frame)
    {
        int rowsToSample = Math.Max(FewestRows, CellsToSample / Math.Max(1, frame.Order));

        // An even stride would meet only one of two orders that take turns. In a cyclic table, one that shares a factor with the
        // order would meet only some of each column's symbols.
        int stride = (frame.Rows / rowsToSample) | 1;
        while (frame.Order > 0 && Modular.Gcd(stride, frame.Order) > 1)
        {
            stride += 2;
        }

        for (int row = 0; row < frame.Rows; row += stride)
        {
            yield return frame.Row(row);
        }
    }

    public static IEnumerable<Field> SampledCells(this Frame frame) => frame.Sample().SelectMany(row => row);

    public static int SymbolCount(this Frame frame) => frame.SampledCells().CountDistinct();

    public static bool HasRowsWithoutRepeats(this Frame frame) => frame.Sample().Most(row => row.RepeatsNothing());

    /// <summary>Each row reorders the same symbols, give or take a typo.</summary>
    public static bool HoldsOrders(this Frame frame) => frame.SymbolCount() <= frame.Order + 1 && frame.HasRowsWithoutRepeats();
}

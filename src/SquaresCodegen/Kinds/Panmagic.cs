using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>Nordgren's M = nS + SR, equation 7.</summary>
internal sealed class Panmagic : Kind
{
    public override SquareKind Id => SquareKind.Panmagic;

    public override SquareProperties Promises => SquareProperties.Panmagic | SquareProperties.UniformWindows;

    public override ConditionalPromise FurtherPromise { get; } = new(SquareProperties.Natural, "k is odd", k => k % 2 == 1);

    public override bool SizeIsBoxSide => true;

    protected override bool HasSquaredRange => true;

    public override string? Caveat(SquareRequest request)
    {
        (int k, int cells) = (request.Size, ValueCount(request));
        return FurtherPromise.HoldsAt(k)
            ? null
            : $"Panmagic with even k = {k} repeats values: its {cells} cells hold {cells / 4} different ones, four times each. "
                + $"SquareKind.NaturalPanmagic with order {Order(request)} has distinct values and equal {k}x{k} windows too.";
    }

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation)
    {
        PandiagonalSudoku.FillS(grid);
        ComposeWithMirrorImage(grid);
    }

    public override void Shuffle(Shuffler moves)
    {
        moves.PermuteBandsAndStacks();
        moves.Shift(1);
        moves.Reflect();
        moves.RelabelDigits(() => moves.Random.DigitPermutation(moves.BoxSide, maySwap: true));
    }

    /// <summary>Replaces the square M by nM + MR.</summary>
    public static void ComposeWithMirrorImage(Grid grid)
    {
        int n = grid.Order;
        for (int i = 0; i < n; i++)
        {
            Span<int> row = grid.Row(i);
            for (int left = 0, right = n - 1; left <= right; left++, right--)
            {
                (row[left], row[right]) = ((n * row[left]) + row[right], (n * row[right]) + row[left]);
            }
        }
    }
}

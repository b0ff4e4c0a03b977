using SquaresCodegen.Constructions;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>Nordgren's V, equation 13.</summary>
internal sealed class KnutVik : Kind
{
    public override SquareKind Id => SquareKind.KnutVik;

    public override string ValidSizes => "k >= 5, not divisible by 2 or 3";

    public override SquareProperties Promises =>
        SquareProperties.KnutVik | SquareProperties.Sudoku | SquareProperties.Panmagic | SquareProperties.SemiMagicBoxes;

    public override bool SizeIsBoxSide => true;

    public override Refusal? CheckExists(SquareRequest request) => CheckOrder(this, request);

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation) => FillV(grid);

    public override void Shuffle(Shuffler moves) => ShuffleKeepingBoxes(moves);

    public static void ShuffleKeepingBoxes(Shuffler moves)
    {
        moves.Shift(moves.BoxSide);
        moves.Reflect();
        moves.Relabel(moves.Random.DigitPermutation(moves.BoxSide, maySwap: true));
    }

    /// <summary>Hedayat's theorem: a Knut Vik square exists exactly when neither 2 nor 3 divides its order.</summary>
    public static Refusal? CheckOrder(Kind kind, SquareRequest request)
    {
        int size = request.Size;
        string? divisors = (size % 2, size % 3) switch
        {
            (0, 0) => "2 and by 3",
            (0, _) => "2",
            (_, 0) => "3",
            _ => null,
        };
        return divisors is null
            ? null
            : CannotExist(
                $"No Knut Vik square of order {kind.Order(request)} exists, because {kind.SizeName} = {size} is divisible by {divisors}.");
    }

    /// <summary>With i = ka + b and j = kc + d, the base-k digits of a cell are 2b − d and 2a + 2b + c − 2d.</summary>
    public static void FillV(Grid grid)
    {
        int k = grid.BoxSide;
        for (int i = 0; i < grid.Order; i++)
        {
            int a = Math.DivRem(i, k, out int b);
            int firstHigh = 2 * b % k;
            int firstLow = 2 * (a + b) % k;
            for (int c = 0; c < k; c++)
            {
                int high = firstHigh;
                int low = Modular.Add(firstLow, c, k);
                foreach (ref int cell in grid.Row(i).Slice(c * k, k))
                {
                    cell = (k * high) + low;
                    high = Modular.Add(high, k - 1, k);
                    low = Modular.Add(low, k - 2, k);
                }
            }
        }
    }
}

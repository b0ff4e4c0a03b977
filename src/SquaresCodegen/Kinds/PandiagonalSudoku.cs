using SquaresCodegen.Constructions;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>Nordgren's S, equations 5 and 6.</summary>
internal sealed class PandiagonalSudoku : Kind
{
    public override SquareKind Id => SquareKind.PandiagonalSudoku;

    public override SquareProperties Promises => SquareProperties.SuperSudoku | SquareProperties.Panmagic;

    public override bool SizeIsBoxSide => true;

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation) => FillS(grid);

    public override void Shuffle(Shuffler moves)
    {
        moves.PermuteBandsAndStacks();

        // The boxes survive a shift along one axis, but not along both.
        moves.PermuteRows(moves.Rotation(1));
        moves.MaybeTranspose();
        moves.Relabel(moves.Random.DigitPermutation(moves.BoxSide, maySwap: true));
    }

    /// <summary>With i = ka + b and j = kc + d, the base-k digits of a cell are b + c and a + d.</summary>
    public static void FillS(Grid grid)
    {
        int k = grid.BoxSide;
        for (int i = 0; i < grid.Order; i++)
        {
            int a = Math.DivRem(i, k, out int b);
            for (int c = 0; c < k; c++)
            {
                Span<int> run = grid.Row(i).Slice(c * k, k);
                int high = k * Modular.Add(b, c, k);
                for (int d = 0; d < run.Length; d++)
                {
                    run[d] = high + Modular.Add(a, d, k);
                }
            }
        }
    }
}

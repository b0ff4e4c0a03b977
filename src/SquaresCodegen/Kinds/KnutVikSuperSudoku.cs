using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>With b = i mod k and d = j mod k, the base-k digits of a cell are j/k + g[b] and i/k + w[b][d].</summary>
internal sealed class KnutVikSuperSudoku : Kind
{
    // Found by search. The conditions that they meet are in docs/mathematics.md.
    private static readonly Dictionary<int, (string G, string[] W)> Shifts = new()
    {
        [5] = ("24013", ["04312", "40231", "24013", "42301", "34210"]),
        [7] = ("6350241", ["4521630", "0634125", "0462513", "3150264", "4625130", "2563410", "0416523"]),
    };

    public override SquareKind Id => SquareKind.KnutVikSuperSudoku;

    public override string ValidSizes => "k = 5 or 7";

    public override SquareProperties Promises => SquareProperties.KnutVik | SquareProperties.SuperSudoku | SquareProperties.Panmagic;

    public override bool SizeIsBoxSide => true;

    public override Refusal? CheckExists(SquareRequest request) =>
        KnutVik.CheckOrder(this, request) ?? (Shifts.ContainsKey(request.Size)
            ? null
            : new Refusal(
                RefusalReason.NotBuilt,
                Argument.K,
                $"For a Knut Vik super-sudoku square of order {Order(request)}, no construction is known here."));

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation)
    {
        int k = grid.BoxSide;
        (string g, string[] w) = Shifts[k];
        for (int i = 0; i < grid.Order; i++)
        {
            Span<int> row = grid.Row(i);
            for (int j = 0; j < row.Length; j++)
            {
                int high = (j / k) + g[i % k] - '0';
                int low = (i / k) + w[i % k][j % k] - '0';
                row[j] = (k * (high % k)) + (low % k);
            }
        }
    }

    public override void Shuffle(Shuffler moves) => KnutVik.ShuffleKeepingBoxes(moves);
}

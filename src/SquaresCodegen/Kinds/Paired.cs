using SquaresCodegen.Constructions;
using SquaresCodegen.Requests;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Kinds;

/// <summary>
/// With x running through the first row of Williams' design, row i pairs condition x + i with stimulus x − i, modulo n.
/// Row n + i pairs x + i with x − i + 1, and x runs backwards.
/// </summary>
internal sealed class Paired : TwoFactorKind
{
    private const int MaxSize = 1024;

    public override SquareKind Id => SquareKind.Paired;

    public override SquareProperties Property => SquareProperties.Paired;

    public override string ValidSizes => $"n from 2 to {MaxSize}: n conditions and n stimuli, in 2n rows";

    public override SquareProperties Promises => SquareProperties.None;

    public override IReadOnlyList<FactorRule> FactorPromises => PairingRules.All;

    public override string Takes => "exactly two factors, with as many stimuli as conditions and 2 or more of each";

    protected override bool HasSquaredRange => true;

    public override bool CanTake(IReadOnlyList<int> levelCounts) =>
        levelCounts is [>= LeastLevels and var conditions, var stimuli] && conditions == stimuli;

    public override TwoFactors Levels(SquareRequest request) => new(request.Size, request.Size);

    public override int SquareCount(SquareRequest request) => 2;

    public override (int Height, int Width) Block(Grid grid) => (grid.Rows, grid.Order);

    public override string DescribeRow(string firstLevel, string secondLevel) =>
        $"A row has each {firstLevel} once, each time with a different {secondLevel}.";

    public override Refusal? CheckExists(SquareRequest request) => request.Size <= MaxSize
        ? null
        : new Refusal(
            RefusalReason.SizeOutOfRange,
            Argument.K,
            $"Paired with n = {request.Size} is too large: the time to verify it grows as n cubed, so n is at most {MaxSize}.");

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation)
    {
        TwoFactors factors = Levels(request);
        int n = grid.Order;
        for (int row = 0; row < grid.Rows; row++)
        {
            (int i, int half) = (row % n, row / n);
            for (int column = 0; column < n; column++)
            {
                int x = Balanced.Williams(n, 0, column, backwards: half == 1);
                int condition = Modular.Add(x, i, n);
                int stimulus = Modular.Mod(x - i + half, n);
                grid.Row(row)[column] = factors.Pair(condition, stimulus);
            }
        }
    }
}

using SquaresCodegen.Requests;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Kinds;

/// <summary>
/// Call the number of blocks a, and their length b. With i = row mod a and j = (row / a) mod b, the blocks follow row i of
/// Williams' design, and block t holds its row j + t. At an odd size, half of those orders must run backwards: the blocks at
/// odd j, and their contents at odd t.
/// </summary>
internal sealed class Blocked : TwoFactorKind
{
    public override SquareKind Id => SquareKind.Blocked;

    public override SquareProperties Property => SquareProperties.Blocked;

    public override string ValidSizes => "n >= 2 blocks; needs a count from 2, the values in a block";

    public override SquareProperties Promises => SquareProperties.PositionBalanced;

    public override IReadOnlyList<FactorRule> FactorPromises => BlockRules.All;

    public override Argument? OwnArgument => Argument.Count;

    public override string Takes => "a first factor of 2 or more levels for its blocks, and 2 or more values inside them";

    public override bool CanTake(IReadOnlyList<int> levelCounts) =>
        TwoFactors.Of(levelCounts) is { FirstCount: >= LeastLevels, SecondCount: >= LeastLevels };

    public override TwoFactors Levels(SquareRequest request) => new(request.Size, request.Count ?? 0);

    public override int Order(SquareRequest request) => TwoFactors.CappedProduct(request.Size, BlockLength(request));

    /// <summary>If both sizes are odd, j and t are not odd half of the time. A second square, with every direction turned, evens that out.</summary>
    public override int SquareCount(SquareRequest request) => IsOdd(request.Size) && IsOdd(BlockLength(request)) ? 2 : 1;

    public override (int Height, int Width) Block(Grid grid) => (grid.Rows, grid.Factors!.Value.SecondCount);

    public override string DescribeSize(SquareRequest request) =>
        base.DescribeSize(request) + (request.Count is { } count ? $" and Count = {Prose.Number(count)}" : "");

    public override string DescribeRow(string firstLevel, string secondLevel) =>
        $"A row has one block for each {firstLevel}, with every {secondLevel} inside it.";

    public override SquareRequest Complete(SquareRequest request, IReadOnlyList<int> levelCounts) =>
        request with { Count = request.Count ?? TwoFactors.Of(levelCounts).SecondCount };

    public override Refusal? CheckOwnArgument(SquareRequest request)
    {
        string? fault = request.Count switch
        {
            null => "Blocked needs a Count: how many values each block holds. Use 2 or more.",
            int count and < LeastLevels => $"Count = {Prose.Number(count)} is too small: a block holds 2 or more values.",
            _ => null,
        };
        return fault is null ? null : new Refusal(RefusalReason.InvalidArgument, Argument.Count, fault);
    }

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation)
    {
        TwoFactors factors = Levels(request);
        (int a, int b) = factors;
        for (int row = 0; row < grid.Rows; row++)
        {
            (int i, int j, int half) = (row % a, row / a % b, row / grid.Order);
            bool blocksRunBackwards = IsOdd(a) && IsOdd(j + half);
            for (int t = 0; t < a; t++)
            {
                int level = Balanced.Williams(a, i, t, blocksRunBackwards);
                bool runsBackwards = IsOdd(b) && IsOdd(t + half);
                Span<int> block = grid.Row(row).Slice(t * b, b);
                for (int place = 0; place < b; place++)
                {
                    block[place] = factors.Pair(level, Balanced.Williams(b, (j + t) % b, place, runsBackwards));
                }
            }
        }
    }

    /// <summary>The size is checked before the Count, so a Count that is missing or too small stands as the least for now.</summary>
    private static int BlockLength(SquareRequest request) => Math.Max(request.Count ?? 0, LeastLevels);

    private static bool IsOdd(int number) => number % 2 == 1;
}

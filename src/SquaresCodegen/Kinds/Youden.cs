using SquaresCodegen.Constructions;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>Rows of p values out of n: a few base rows from a search, each shifted round modulo n.</summary>
internal sealed class Youden : Kind
{
    private const int LeastSize = 3;
    private const int MaxSize = 24;

    public override SquareKind Id => SquareKind.Youden;

    public override string ValidSizes => $"n from {LeastSize} to {MaxSize}; needs a count from 2 to n - 1, the values in a row";

    public override SquareProperties Promises => SquareProperties.PositionBalanced | SquareProperties.PairBalanced;

    public override Argument? OwnArgument => Argument.Count;

    public override bool HasRowSum => false;

    public override (int Height, int Width) Block(Grid grid) => (grid.Rows, grid.Order);

    public override (int Rows, int Width) Shape(SquareRequest request)
    {
        (int n, int p) = (request.Size, request.Count!.Value);
        int fewest = n * (n - 1) / Modular.Gcd(n - 1, p * (p - 1));

        // 7 of 22 in 22 rows does not exist, and the search does not find 11 of 22 in 462.
        bool fewestIsOutOfReach = (n, Math.Min(p, n - p)) is (22, 7 or 11);
        return (fewestIsOutOfReach ? 2 * fewest : fewest, p);
    }

    public override Refusal? CheckExists(SquareRequest request) => request.Size is >= LeastSize and <= MaxSize
        ? null
        : new Refusal(RefusalReason.SizeOutOfRange, Argument.K, $"Youden takes n from {LeastSize} to {MaxSize}, not {request.Size}.");

    public override Refusal? CheckOwnArgument(SquareRequest request)
    {
        int n = request.Size;
        string range = n == LeastSize ? "2" : $"2 to {n - 1}";
        string? fault = request.Count switch
        {
            null => $"Youden needs a Count: how many of the {n} values a row holds. Use {range}.",
            int p when p == n => $"With Count = {n}, every row holds all the values. Use Balanced for that, or a Count of {range}.",
            int p when p < 2 || p > n => $"Count = {Prose.Number(p)} is out of range: a row holds {range} of the {n} values.",
            _ => null,
        };
        return fault is null ? null : new Refusal(RefusalReason.InvalidArgument, Argument.Count, fault);
    }

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation)
    {
        (int n, int p) = (request.Size, grid.Order);

        // What balanced rows leave out is balanced too, so the search takes the smaller side.
        int searched = Math.Min(p, n - p);
        int step = StepFor(n, searched, grid.Rows);
        (int row, int evensSoFar) = (0, 0);
        foreach (int[] ordering in PairSearch.Find(n, searched, grid.Rows, step, cancellation))
        {
            // Steps of 2 keep a cell even or odd, so the even values are dealt round the columns, from one base row to the next.
            int[] block = [.. (searched == p ? ordering.Take(p) : ordering.Skip(searched)).OrderBy(value => (value % step, value))];
            for (int shift = 0; shift < n; shift += step, row++)
            {
                for (int place = 0; place < p; place++)
                {
                    grid.Row(row)[(evensSoFar + place) % p] = Modular.Add(block[place], shift, n);
                }
            }

            evensSoFar += block.Count(value => value % step == 0);
        }
    }

    public override void Shuffle(Shuffler moves)
    {
        moves.PermuteRows(moves.Random.Permutation(moves.Rows));
        moves.PermuteColumns(moves.Random.Permutation(moves.Order));
        moves.RelabelWholeTable();
    }

    /// <summary>
    /// A block of odd size has an even number of pairs with an odd difference, and steps of 1 may call for an odd number.
    /// There, and for 6 of 16, which has no cyclic design, the steps are of 2.
    /// </summary>
    private static int StepFor(int n, int size, int rows)
    {
        bool oddDifferencesDoNotAddUp = n % 4 == 2 && size % 4 == 3 && rows / n % 2 == 1;
        return oddDifferencesDoNotAddUp || (n, size) == (16, 6) ? 2 : 1;
    }
}

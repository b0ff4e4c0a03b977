using SquaresCodegen.Constructions;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>Knight's-move squares at odd orders, and most-perfect squares at multiples of 4.</summary>
internal sealed class NaturalPanmagic : Kind
{
    // Three sets of three with one sum: the columns of this array, read as a 3×3 table.
    private static readonly int[] FirstNine = [0, 1, 2, 4, 5, 3, 8, 6, 7];

    public override SquareKind Id => SquareKind.NaturalPanmagic;

    public override string ValidSizes => "n >= 4, odd or divisible by 4";

    public override SquareProperties Promises => SquareProperties.Natural | SquareProperties.Panmagic;

    public override ConditionalPromise FurtherPromise { get; } = new(SquareProperties.MostPerfect, "4 divides n", n => n % 4 == 0);

    protected override bool HasSquaredRange => true;

    public override Refusal? CheckExists(SquareRequest request) => request.Size switch
    {
        3 => CannotExist("No natural panmagic square of order 3 exists, because the sums would force all nine cells to be equal."),
        var n when n % 4 == 2 =>
            CannotExist($"No natural panmagic square of order {n} exists, because {n} is even but not divisible by 4."),
        _ => null,
    };

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation)
    {
        if (grid.Order % 4 == 0)
        {
            FillMostPerfect(grid);
        }
        else
        {
            FillOdd(grid);
        }
    }

    public override void Shuffle(Shuffler moves)
    {
        int n = moves.Order;
        moves.RelabelDigits(() =>
            n % 4 == 0 ? moves.Random.MirroredPermutation(n) : n % 3 == 0 ? KeepingClasses(n, moves.Random) : moves.Random.Permutation(n));
        moves.Shift(1);
        moves.Reflect();
    }

    /// <summary>n·p(i + 2j) + p(i − 2j).</summary>
    private static void FillOdd(Grid grid)
    {
        int n = grid.Order;
        int[] p = OddDigits(n);
        for (int i = 0; i < n; i++)
        {
            int high = i;
            int low = i;
            foreach (ref int cell in grid.Row(i))
            {
                cell = (n * p[high]) + p[low];
                high = Modular.Add(high, 2, n);
                low = Modular.Add(low, n - 2, n);
            }
        }
    }

    /// <summary>
    /// When 3 divides n, a diagonal meets one residue class mod 3 three times over, so p must give the classes equal
    /// sums. After the first nine, dealing each six values forth and back keeps them equal.
    /// </summary>
    private static int[] OddDigits(int n) =>
        [.. Enumerable.Range(0, n).Select(x => n % 3 != 0 ? x : x < 9 ? FirstNine[x] : x / 3 % 2 == 1 ? x : x + 2 - (2 * (x % 3)))];

    /// <summary>Relabels digits within each class, and moves classes only whole.</summary>
    private static int[] KeepingClasses(int n, SeededRandom random)
    {
        int[] p = OddDigits(n);
        int[] classes = random.Permutation(3);
        int[] symbols = new int[n];
        for (int residue = 0; residue < 3; residue++)
        {
            int[] members = random.Permutation(n / 3);
            for (int member = 0; member < members.Length; member++)
            {
                symbols[p[(3 * member) + residue]] = p[(3 * members[member]) + classes[residue]];
            }
        }

        return symbols;
    }

    /// <summary>The high digit follows the column and is complemented in odd rows; the low digit is its transpose.</summary>
    private static void FillMostPerfect(Grid grid)
    {
        int n = grid.Order;

        // Digits half a turn apart are complements. Each 2×2 window then holds two such pairs, which makes the square most-perfect.
        int[] even = [.. Enumerable.Range(0, n).Select(x => x < n / 2 ? x : n - 1 - (x - (n / 2)))];
        int[][] digits = [even, [.. even.Select(digit => n - 1 - digit)]];
        for (int i = 0; i < n; i++)
        {
            Span<int> row = grid.Row(i);
            for (int j = 0; j < row.Length; j++)
            {
                row[j] = (n * digits[i & 1][j]) + digits[j & 1][i];
            }
        }
    }
}

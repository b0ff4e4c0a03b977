using SquaresCodegen.Constructions;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;

namespace SquaresCodegen.Kinds;

/// <summary>The classical constructions: one each for odd, doubly even and singly even orders.</summary>
internal sealed class Magic : Kind
{
    public override SquareKind Id => SquareKind.Magic;

    public override string ValidSizes => "n >= 3";

    public override SquareProperties Promises => SquareProperties.Natural | SquareProperties.Magic;

    protected override bool HasSquaredRange => true;

    public override Refusal? CheckExists(SquareRequest request) => request.Size == 2
        ? CannotExist("No natural magic square of order 2 exists, because a row and a column with one sum would hold the same value twice.")
        : null;

    public override void Fill(Grid grid, SquareRequest request, CancellationToken cancellation)
    {
        int n = grid.Order;
        for (int i = 0; i < n; i++)
        {
            switch (n % 4)
            {
                case 0:
                    FillDoublyEvenRow(grid.Row(i), i);
                    break;
                case 2:
                    FillLuxRow(grid.Row(i), i);
                    break;
                default:
                    FillOddRow(grid.Row(i), i);
                    break;
            }
        }
    }

    public override void Shuffle(Shuffler moves)
    {
        int n = moves.Order;
        if (n % 2 == 1)
        {
            // A main diagonal holds the middle digit n times, so that digit must stay.
            int[] KeepingTheMiddle()
            {
                List<int> digits = [.. moves.Random.Permutation(n - 1).Select(digit => digit < n / 2 ? digit : digit + 1)];
                digits.Insert(n / 2, n / 2);
                return [.. digits];
            }

            moves.RelabelDigits(KeepingTheMiddle);
        }
        else if (n % 4 == 0)
        {
            // In every line, each digit occurs as often as its complement.
            moves.RelabelDigits(() => moves.Random.MirroredPermutation(n));
        }

        // Moving rows and columns alike, in mirrored pairs, keeps each main diagonal's cells on it.
        int[] lines = moves.Random.MirroredPermutation(n);
        moves.PermuteRows(lines);
        moves.PermuteColumns(lines);
        moves.Reflect();
        moves.MaybeComplement();
    }

    private static void FillOddRow(Span<int> row, int i)
    {
        for (int j = 0; j < row.Length; j++)
        {
            row[j] = OddCell(i, j, row.Length);
        }
    }

    /// <summary>Each digit is constant along one direction of diagonals, and is the middle digit on the main one.</summary>
    private static int OddCell(int i, int j, int n) =>
        (n * Modular.Add(Modular.Add(i, j, n), (n >> 1) + 1, n)) + Modular.Add(Modular.Add(i, n - 1 - j, n), (n >> 1) + 1, n);

    /// <summary>Counts forwards, and backwards on the diagonals of each 4×4 block.</summary>
    private static void FillDoublyEvenRow(Span<int> row, int i)
    {
        int n = row.Length;
        for (int j = 0; j < n; j++)
        {
            int forwards = (i * n) + j;
            row[j] = ((i + 1) & 2) == ((j + 1) & 2) ? (n * n) - 1 - forwards : forwards;
        }
    }

    /// <summary>Conway's LUX method: each cell of an odd magic square becomes four values, in the shape of an L, U or X.</summary>
    private static void FillLuxRow(Span<int> row, int i)
    {
        const string L = "3012", U = "0312", X = "0321";
        int half = row.Length / 2;
        int middle = half / 2;
        int band = i / 2;
        (string usual, string central) = (band - middle) switch { < 0 => (L, L), 0 => (L, U), 1 => (U, L), _ => (X, X) };
        for (int j = 0; j < row.Length; j++)
        {
            string shape = j >> 1 == middle ? central : usual;
            row[j] = (4 * OddCell(band, j >> 1, half)) + shape[(2 * (i & 1)) + (j & 1)] - '0';
        }
    }
}

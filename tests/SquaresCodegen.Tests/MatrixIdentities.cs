using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>A second verifier: the identities of the paper's appendix, sharing nothing with the library's.</summary>
internal static class MatrixIdentities
{
    public const SquareProperties Covered =
        Latin | Sudoku | KnutVik | SemiMagic | Magic | Pandiagonal | Panmagic | Natural | UniformWindows | SuperSudoku | SemiMagicBoxes;

    public static SquareProperties PropertiesOf(Square square)
    {
        var M = Matrix.Of(square);
        int n = M.Order;
        int k = Enumerable.Range(1, n).FirstOrDefault(root => root * root == n);
        Matrix U = Matrix.U(n), R = Matrix.R(n);
        Matrix[] K = Matrix.K(n).Powers(n);
        int[] all = [.. Enumerable.Range(1, n)];
        int[] proper = all[..^1];

        // m need not be whole, so X = mU is tested as nX = (total)U.
        long total = M.Cells.Sum();
        bool IsMU(Matrix x) => (n * x).SameAs(total * U);
        static Matrix Sum(IEnumerable<Matrix> terms) => terms.Aggregate((a, b) => a + b);
        bool Differs(Matrix other) => (M - other).IsOmega;
        bool DiffersFromEveryShift(Matrix[] P, int period) =>
            all[..period].All(i => all[..period].All(j => (i == period && j == period) || Differs(P[i] * M * P[j])));

        bool semiMagic = IsMU(M * U) && IsMU(U * M);
        bool magic = semiMagic && n * M.Trace == total && n * (R * M).Trace == total;
        bool pandiagonal = IsMU(Sum(all.Select(i => K[i] * M * K[i]))) && IsMU(Sum(all.Select(i => K[i] * M * K[n - i])));

        // The paper takes the range of the values for granted, so that is checked beside its identities. Its check of
        // M9 prints H here; its definition has K, and only K compares cells of different boxes.
        bool natural = M.Cells.Max() - M.Cells.Min() == (n * n) - 1 && DiffersFromEveryShift(K, n);
        bool latin = M.Cells.Distinct().Count() == n && proper.All(i => Differs(K[i] * M) && Differs(M * K[i]));
        bool knutVik = latin && proper.All(i => Differs(K[i] * M * K[i]) && Differs(K[i] * M * K[n - i]));
        bool sudoku = latin && k > 0 && DiffersFromEveryShift(Matrix.H(k).Powers(k), k);
        bool windows = k > 0 && IsMU(Sum(K[..k]) * M * Sum(K[..k]));

        // I + H + ... has U in each diagonal block, so this is MU = UM within each box.
        Matrix blockU = k > 0 ? Sum(Matrix.H(k).Powers(k - 1)) : null;
        bool boxes = k > 0 && (M * blockU).SameAs(blockU * M);

        return If(latin, Latin) | If(sudoku, Sudoku) | If(knutVik, KnutVik) | If(semiMagic, SemiMagic) | If(magic, Magic)
            | If(pandiagonal, Pandiagonal) | If(magic && pandiagonal, Panmagic) | If(natural, Natural) | If(windows, UniformWindows)
            | If(sudoku && windows, SuperSudoku) | If(boxes, SemiMagicBoxes);
    }

    private static SquareProperties If(bool holds, SquareProperties property) => holds ? property : None;
}

namespace SquaresCodegen.Tests;

/// <summary>Plain matrix algebra, with the paper's R, K, H and U.</summary>
internal sealed class Matrix
{
    private readonly long[,] _cells;

    public Matrix(int order, Func<int, int, long> cell)
    {
        Order = order;
        _cells = new long[order, order];
        for (int i = 0; i < order; i++)
        {
            for (int j = 0; j < order; j++)
            {
                _cells[i, j] = cell(i, j);
            }
        }
    }

    public int Order { get; }

    public IEnumerable<long> Cells => _cells.Cast<long>();

    public long Trace => Enumerable.Range(0, Order).Sum(i => _cells[i, i]);

    /// <summary>The paper's Ω: a matrix with no zero element.</summary>
    public bool IsOmega => !Cells.Contains(0);

    public long this[int i, int j] => _cells[i, j];

    public static Matrix Of(Square square) => new(square.Order, (i, j) => square[i, j]);

    public static Matrix U(int n) => new(n, (_, _) => 1);

    public static Matrix R(int n) => new(n, (i, j) => i + j == n - 1 ? 1 : 0);

    public static Matrix K(int n) => new(n, (i, j) => (i - j + n - 1) % n == 0 ? 1 : 0);

    public static Matrix H(int k) => new(k * k, (i, j) => i / k == j / k && ((i % k) - (j % k) + k - 1) % k == 0 ? 1 : 0);

    public static Matrix operator +(Matrix a, Matrix b) => new(a.Order, (i, j) => a[i, j] + b[i, j]);

    public static Matrix operator -(Matrix a, Matrix b) => new(a.Order, (i, j) => a[i, j] - b[i, j]);

    public static Matrix operator *(long factor, Matrix a) => new(a.Order, (i, j) => factor * a[i, j]);

    public static Matrix operator *(Matrix a, Matrix b) => new(a.Order, (i, j) =>
    {
        long sum = 0;
        for (int x = 0; x < a.Order; x++)
        {
            sum += a._cells[i, x] * b._cells[x, j];
        }

        return sum;
    });

    /// <summary>The powers from 0 to <paramref name="last"/>.</summary>
    public Matrix[] Powers(int last)
    {
        var powers = new List<Matrix> { new(Order, (i, j) => i == j ? 1 : 0) };
        while (powers.Count <= last)
        {
            powers.Add(powers[^1] * this);
        }

        return [.. powers];
    }

    public bool SameAs(Matrix other) => Cells.SequenceEqual(other.Cells);
}

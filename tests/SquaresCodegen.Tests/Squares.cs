using System.Globalization;
using SquaresCodegen.Building;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Tests;

/// <summary>Ways to write down and damage squares.</summary>
internal static class Squares
{
    /// <summary>Rows may be set apart with slashes.</summary>
    public static Square Parse(string cells) => Square.FromCells(Numbers(cells));

    public static int[] Numbers(string cells) =>
        [.. cells.Split([' ', '/'], StringSplitOptions.RemoveEmptyEntries).Select(cell => int.Parse(cell, CultureInfo.InvariantCulture))];

    public static Square Tabulate(int n, Func<int, int, int> cell) =>
        Square.FromCells(Enumerable.Range(0, n * n).Select(offset => cell(offset / n, offset % n)).ToArray());

    /// <summary>A seeded square of the kind at each of these orders that it has.</summary>
    public static Square[] OfOrders(SquareKind kind, int[] orders) =>
    [
        .. from size in Enumerable.Range(2, orders.Max())
           let request = new SquareRequest(kind, size, Seed: size)
           where orders.Contains(Kinds.KindTable.Get(kind).Order(request))
           where RequestRules.Check(request, Limits.Build) is null
           select Square.Create(kind, size, seed: size).Unstack()[0],
    ];

    public static Square Box(Square square, int k, int band, int stack) => Tabulate(k, (i, j) => square[(band * k) + i, (stack * k) + j]);

    /// <summary>Changes that keep some properties and break others. Each seed gives one.</summary>
    public static Square Damage(Square square, int seed)
    {
        var random = new Random(seed);
        int n = square.Order;
        int a = random.Next(n), b = random.Next(n), c = random.Next(n), d = random.Next(n);
        int Swap(int value, int x, int y) => value == x ? y : value == y ? x : value;
        int least = square.Cells.ToArray().Min();
        int greatest = square.Cells.ToArray().Max();
        long stretch = uint.MaxValue / Math.Max(1L, (long)greatest - least);
        return random.Next(10) switch
        {
            0 => Tabulate(n, (i, j) => unchecked(square[i, j] + (i == a && j == b ? c + 1 : 0))),
            1 => Tabulate(n, (i, j) => square[Swap(i, a, b), j]),
            2 => Tabulate(n, (i, j) => square[i, Swap(j, a, b)]),
            3 => Tabulate(n, (i, j) => Swap(square[i, j], square[a, b], square[c, d])),
            4 => Tabulate(n, (i, j) => i == a ? square[i, Swap(j, c, d)] : square[i, j]),
            5 => Tabulate(n, (i, j) => square[(i + a) % n, (j + b) % n]),
            6 => Tabulate(n, (i, j) => unchecked(square[i, j] + (((i == a ? 1 : 0) - (i == b ? 1 : 0)) * ((j == c ? 1 : 0) - (j == d ? 1 : 0))))),
            7 => Tabulate(n, (i, j) => (int)(int.MinValue + (((long)square[i, j] - least) * stretch))),
            8 => Tabulate(n, (i, j) => (int)((long)square[i, j] - greatest + int.MaxValue)),
            _ => Tabulate(n, (i, j) => square[j, i]),
        };
    }
}

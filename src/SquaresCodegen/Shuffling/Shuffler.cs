using SquaresCodegen.Constructions;

namespace SquaresCodegen.Shuffling;

/// <summary>The moves from which each kind makes its shuffle. They work in place, on values that start at 0.</summary>
internal sealed class Shuffler(Grid grid, int seed, CancellationToken cancellation)
{
    public SeededRandom Random { get; } = new(seed);

    public int Order => grid.Order;

    public int Rows => grid.Rows;

    public int BoxSide => grid.BoxSide;

    public (int Height, int Width) Box => grid.Box;

    public int SquareCount => grid.Rows / grid.Order;

    /// <summary>Unlike the other moves, this reaches every Latin square of the order.</summary>
    public void Walk(int visits) => new LatinChain(grid, Random).Visit(visits, cancellation);

    /// <summary>Replaces the square by a new one, in which no cell has the value of one of its peers.</summary>
    public void Refill(int[][] peers) => GridFiller.Fill(peers, Random).CopyTo(grid.Cells, 0);

    /// <summary>Row i of the table becomes what row <c>sources[i]</c> was.</summary>
    public void PermuteRows(int[] sources)
    {
        int[] spare = new int[Order];
        bool[] placed = new bool[sources.Length];
        for (int first = 0; first < sources.Length; first++)
        {
            grid.Row(first).CopyTo(spare);
            for (int row = first; !placed[row]; row = sources[row])
            {
                (sources[row] == first ? spare : grid.Row(sources[row])).CopyTo(grid.Row(row));
                placed[row] = true;
            }
        }
    }

    public void PermuteColumns(int[] sources)
    {
        int[] spare = new int[Order];
        for (int row = 0; row < grid.Rows; row++)
        {
            Span<int> cells = grid.Row(row);
            cells.CopyTo(spare);
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = spare[sources[column]];
            }
        }
    }

    /// <summary>Reorders the stacked squares, and within each the rows as <paramref name="rowsOfNext"/> says.</summary>
    public void PermuteStack(Func<int[]> rowsOfNext) =>
        PermuteRows([.. Random.Permutation(SquareCount).SelectMany(square => rowsOfNext().Select(row => (square * Order) + row))]);

    /// <summary>Reorders the bands, and the rows alike in every band. Then the same for stacks and columns.</summary>
    public void PermuteBandsAndStacks()
    {
        PermuteRows(Random.DigitPermutation(BoxSide, maySwap: false));
        PermuteColumns(Random.DigitPermutation(BoxSide, maySwap: false));
    }

    /// <summary>Shifts down and across, wrapping round, by multiples of <paramref name="unit"/>.</summary>
    public void Shift(int unit)
    {
        PermuteRows(Rotation(unit));
        PermuteColumns(Rotation(unit));
    }

    public int[] Rotation(int unit)
    {
        int[] sources = new int[Order];
        Modular.FillCyclic(sources, unit * Random.Below(Order / unit));
        return sources;
    }

    /// <summary>One of a square's eight rotations and reflections.</summary>
    public void Reflect()
    {
        PermuteRows(ForwardsOrBackwards());
        PermuteColumns(ForwardsOrBackwards());
        MaybeTranspose();
    }

    public int[] ForwardsOrBackwards() => Random.Coin() ? [.. Enumerable.Range(0, Order).Reverse()] : [.. Enumerable.Range(0, Order)];

    public void MaybeTranspose()
    {
        if (!Random.Coin())
        {
            return;
        }

        int n = Order;
        for (int square = 0; square < SquareCount; square++)
        {
            Span<int> cells = grid.CellsOfSquare(square);
            for (int i = 0; i < n; i++)
            {
                for (int j = 0; j < i; j++)
                {
                    (cells[(i * n) + j], cells[(j * n) + i]) = (cells[(j * n) + i], cells[(i * n) + j]);
                }
            }
        }
    }

    public void Relabel(int[] symbols, int square = 0) => Relabel(symbols, grid.CellsOfSquare(square));

    public void RelabelWholeTable() => Relabel(Random.Permutation(grid.Range().Greatest + 1), grid.Cells);

    public void RelabelEachFactor()
    {
        TwoFactors factors = grid.Factors!.Value;
        int[] firsts = Random.Permutation(factors.FirstCount);
        int[] seconds = Random.Permutation(factors.SecondCount);
        Relabel([.. from first in firsts from second in seconds select factors.Pair(first, second)], grid.Cells);
    }

    /// <summary>Relabels each of the two base-n digits of every cell, and perhaps swaps the two.</summary>
    public void RelabelDigits(Func<int[]> nextSymbols)
    {
        int n = Order;
        int[] high = nextSymbols();
        int[] low = nextSymbols();
        (int highWeight, int lowWeight) = Random.Coin() ? (1, n) : (n, 1);

        // Division by multiplication: exact, since cell < 2²⁸ and n ≤ 2¹⁴.
        long reciprocal = ((1L << 42) + n - 1) / n;
        foreach (ref int cell in grid.Cells.AsSpan())
        {
            int quotient = (int)((cell * reciprocal) >> 42);
            cell = (highWeight * high[quotient]) + (lowWeight * low[cell - (quotient * n)]);
        }
    }

    /// <summary>Perhaps replaces each value v by n² − 1 − v.</summary>
    public void MaybeComplement()
    {
        if (Random.Coin())
        {
            foreach (ref int cell in grid.Cells.AsSpan())
            {
                cell = grid.Cells.Length - 1 - cell;
            }
        }
    }

    private static void Relabel(int[] symbols, Span<int> cells)
    {
        foreach (ref int cell in cells)
        {
            cell = symbols[cell];
        }
    }
}

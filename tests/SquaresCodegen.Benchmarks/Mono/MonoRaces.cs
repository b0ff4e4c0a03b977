using System.Diagnostics;

namespace SquaresCodegen.Benchmarks;

/// <summary>What runs under Mono. It is compiled for net48 too, so it uses nothing else from this project.</summary>
[GenerateSquare(SquareKind.KnutVik, 5, Name = "Table")]
internal static partial class MonoRaces
{
    private const int Reads = 1024;
    private const int Boards = 64;

    private static readonly Random Chance = new(1);
    private static readonly int[] Rows = [.. Enumerable.Range(0, Reads).Select(_ => Chance.Next(TableRows))];
    private static readonly int[] Columns = [.. Enumerable.Range(0, Reads).Select(_ => Chance.Next(TableOrder))];
    private static readonly byte[,] Pasted = Rectangular();
    private static readonly int[] Seen = new int[27];
    private static readonly int[][] Sudokus =
        [.. Enumerable.Range(0, Boards).Select(seed => Square.Create(SquareKind.RectangularSudoku, 9, start: 1, seed: seed).Cells.ToArray())];

    public static void Run()
    {
        Compare("At", Reads, SumGenerated, SumPasted);
        Compare("Sudoku", Boards, CountSatisfied, CountByHand);
    }

    private static void Compare(string title, int items, Func<int> ours, Func<int> rival)
    {
        const int Calls = 50;
        const int Rounds = 1001;
        double Nanoseconds(Func<int> work)
        {
            var clock = Stopwatch.StartNew();
            for (int call = 0; call < Calls; call++)
            {
                work();
            }

            return 1e9 * clock.ElapsedTicks / Stopwatch.Frequency / Calls / items;
        }

        double[][] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => new[] { Nanoseconds(ours), Nanoseconds(rival) })];
        double Median(int side) => rounds.Select(round => round[side]).OrderBy(time => time).ElementAt(Rounds / 2);
        Console.WriteLine(ours() == rival()
            ? $"{title}: {Median(0):F2} ns, by hand {Median(1):F2} ns, ratio {Median(0) / Median(1):F2}"
            : throw new InvalidOperationException("The rivals disagree."));
    }

    private static int SumGenerated()
    {
        (int[] rows, int[] columns, int sum) = (Rows, Columns, 0);
        for (int i = 0; i < rows.Length; i++)
        {
            sum += TableAt(rows[i], columns[i]);
        }

        return sum;
    }

    private static int SumPasted()
    {
        (int[] rows, int[] columns, int sum) = (Rows, Columns, 0);
        for (int i = 0; i < rows.Length; i++)
        {
            sum += Pasted[rows[i], columns[i]];
        }

        return sum;
    }

    private static int CountSatisfied() => Sudokus.Count(board => Square.Satisfies(board, SquareProperties.Sudoku));

    private static int CountByHand() => Sudokus.Count(board => IsSudoku(board));

    /// <summary>With arrays, since spans are slow here.</summary>
    private static bool IsSudoku(int[] board)
    {
        int[] seen = Seen;
        Array.Clear(seen, 0, seen.Length);
        for (int row = 0; row < 9; row++)
        {
            int inRow = 0;
            int band = 9 + (row / 3 * 3);
            for (int column = 0; column < 9; column++)
            {
                int digit = board[(row * 9) + column] - 1;
                int bit = 1 << digit;
                int box = band + (column / 3);
                if ((uint)digit > 8 || ((inRow | seen[column] | seen[box]) & bit) != 0)
                {
                    return false;
                }

                inRow |= bit;
                seen[column] |= bit;
                seen[box] |= bit;
            }
        }

        return true;
    }

    private static byte[,] Rectangular()
    {
        byte[,] cells = new byte[TableRows, TableOrder];
        Buffer.BlockCopy(Table.ToArray(), 0, cells, 0, cells.Length);
        return cells;
    }
}

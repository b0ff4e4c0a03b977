using SquaresCodegen.Puzzles;

namespace SquaresCodegen.Tests;

/// <summary>Seeded puzzles, made by blanking the cells of a solved grid.</summary>
internal static class SamplePuzzles
{
    /// <summary>A grid that obeys the rules, with its values renamed.</summary>
    public static int[] Solved(int order, SquareProperties rules, Random random)
    {
        int[] grid = rules switch
        {
            SquareProperties.Latin => Square.Create(SquareKind.RandomLatin, order, seed: random.Next()).Cells.ToArray(),
            SquareProperties.KnutVik => [.. Enumerable.Range(0, order * order).Select(cell => ((2 * (cell / order)) + cell) % order)],
            _ when rules.HasFlag(SquareProperties.KnutVik) => Square.Create(SquareKind.KnutVik, 5).Cells.ToArray(),
            _ when order > 12 => Square.Create(SquareKind.RectangularSudoku, order, seed: random.Next()).Cells.ToArray(),
            _ => Fill(order, rules, random),
        };
        int least = grid.Min();
        int[] names = Permutation(order, random);
        return Array.ConvertAll(grid, value => names[value - least] + 1);
    }

    /// <summary>Blanks cells in a random order for as long as one solution is left, and more than <paramref name="keep"/> givens.</summary>
    public static int[] Dig(int[] solved, SquareProperties rules, int keep, Random random)
    {
        int[] cells = [.. solved];
        int givens = cells.Length;
        foreach (int cell in Permutation(cells.Length, random).TakeWhile(_ => givens > keep))
        {
            cells[cell] = 0;
            bool isUnique = Puzzle.CountSolutions(cells, rules) == 1;
            (cells[cell], givens) = isUnique ? (0, givens - 1) : (solved[cell], givens);
        }

        return cells;
    }

    /// <summary>Moves a 9x9 board by all that keeps a sudoku one. The same seed gives the same moves.</summary>
    public static int[] Shuffled(int[] board, int seed)
    {
        var random = new Random(seed);
        int[] Lines() => [.. Permutation(3, random).SelectMany(band => Permutation(3, random).Select(line => (3 * band) + line))];
        (int[] rows, int[] columns, bool transposes) = (Lines(), Lines(), random.Next(2) == 1);
        int[] names = [0, .. Permutation(9, random).Select(value => value + 1)];
        return [.. from row in rows from column in columns select names[board[transposes ? (9 * column) + row : (9 * row) + column]]];
    }

    public static int[] Permutation(int length, Random random)
    {
        int[] items = [.. Enumerable.Range(0, length)];
        random.Shuffle(items);
        return items;
    }

    public static int[] Cells(string line) => [.. line.Select(each => each == '.' ? 0 : each - '0')];

    private static int[] Fill(int order, SquareProperties rules, Random random)
    {
        int[] cells = new int[order * order];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            foreach (int value in Permutation(order, random))
            {
                cells[cell] = value + 1;
                if (Puzzle.CountSolutions(cells, rules, limit: 1) == 1)
                {
                    break;
                }
            }
        }

        return cells;
    }
}

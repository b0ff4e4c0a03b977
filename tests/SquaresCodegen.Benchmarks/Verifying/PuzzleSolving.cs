using SquaresCodegen.Puzzles;
using SquaresCodegen.Tests;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Benchmarks;

/// <summary>The plain solver at run time: a puzzle of each level, and the longest that a search can take.</summary>
internal static class PuzzleSolving
{
    private const int Puzzles = 1000;

    public static void Compare()
    {
        foreach (IGrouping<PuzzleDifficulty, int[]> level in Enumerable.Range(0, Puzzles).Select(MakeMinimal).GroupBy(LevelOf).OrderBy(each => each.Key))
        {
            List<int[]> puzzles = [.. level];
            double[] median = Race.Medians(warmUp: 20, rounds: 21, Race.Milliseconds(() => puzzles.ForEach(cells => Puzzle.FromCells(cells))));
            Console.WriteLine($"{puzzles.Count} minimal 9x9 puzzles that are {level.Key}: {1000 * median[0] / puzzles.Count:F0} µs each");
        }

        foreach ((int order, SquareProperties rules) in ((int, SquareProperties)[])[(25, Sudoku), (25, Sudoku | KnutVik), (13, KnutVik)])
        {
            string reason = "";
            double[] median = Race.Medians(warmUp: 1, rounds: 5, Race.Milliseconds(() => reason = RefuseEmpty(order, rules)));
            Console.WriteLine($"An empty board of order {order}, {rules}: {median[0]:F0} ms. {reason[..40]}...");
        }
    }

    private static int[] MakeMinimal(int seed)
    {
        var random = new Random(seed);
        return SamplePuzzles.Dig(SamplePuzzles.Solved(9, Sudoku, random), Sudoku, keep: 0, random);
    }

    private static PuzzleDifficulty LevelOf(int[] cells) => Puzzle.FromCells(cells).Difficulty;

    private static string RefuseEmpty(int order, SquareProperties rules)
    {
        try
        {
            Puzzle.FromCells(new int[order * order], rules);
        }
        catch (ArgumentException refusal)
        {
            return refusal.Message;
        }

        throw new InvalidOperationException("An empty board passed.");
    }
}

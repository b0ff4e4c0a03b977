using System.Diagnostics;
using System.Globalization;
using SquaresCodegen.Puzzles;

namespace SquaresCodegen.Benchmarks;

/// <summary>Our side of each race. It is compiled for net48 too, so it uses nothing else from this project.</summary>
internal static class PuzzleWork
{
    /// <summary>Milliseconds for each puzzle. The work is a file's path, or an order, a level and a count.</summary>
    public static double Time(string[] work) => work.Length == 1
        ? Prove(work[0])
        : Make(int.Parse(work[0], CultureInfo.InvariantCulture), LevelOf(work[1]), int.Parse(work[2], CultureInfo.InvariantCulture));

    private static PuzzleDifficulty LevelOf(string name) => Enumerable.Range(0, 5).Select(level => (PuzzleDifficulty)level).Single(level => $"{level}" == name);

    /// <summary>Reading the file counts, as it does for the rival.</summary>
    private static double Prove(string path)
    {
        var clock = Stopwatch.StartNew();
        string[] lines = File.ReadAllLines(path);
        byte[] cells = new byte[81];
        foreach (string line in lines)
        {
            for (int cell = 0; cell < cells.Length; cell++)
            {
                cells[cell] = (byte)(line[cell] == '.' ? 0 : line[cell] - '0');
            }

            if (Puzzle.CountSolutions(cells) != 1)
            {
                throw new InvalidOperationException($"{line} is not unique.");
            }
        }

        return clock.Elapsed.TotalMilliseconds / lines.Length;
    }

    private static double Make(int order, PuzzleDifficulty level, int count)
    {
        var clock = Stopwatch.StartNew();
        for (int seed = 0; seed < count; seed++)
        {
            Puzzle.Create(order, level, seed);
        }

        return clock.Elapsed.TotalMilliseconds / count;
    }
}

extern alias generator;

using Microsoft.CodeAnalysis;
using SquaresCodegen.Tests;
using SquareGenerator = generator::SquaresCodegen.Generator.SquareGenerator;

namespace SquaresCodegen.Benchmarks;

/// <summary>What <c>[VerifyPuzzle]</c> adds to a game that passes each puzzle and its solution to a constructor.</summary>
internal static class PuzzleBuilds
{
    private const string Mark = """[SquaresCodegen.Puzzles.VerifyPuzzle(Solution = "solved")]""";
    private const int DifferentGrids = 200;
    private const int LevelsInAFile = 1000;

    public static void Compare()
    {
        (int[] Givens, int[] Solution)[] samples = [.. Enumerable.Range(0, DifferentGrids).Select(MakeSample)];
        foreach ((int pairs, int warmUp, int rounds) in ((int, int, int)[])[(650, 6, 15), (27_000, 1, 7)])
        {
            string[] files = [.. Enumerable.Range(0, pairs).Select(level => WriteLevel(samples, level)).Chunk(LevelsInAFile).Select(WriteFile)];
            CompareRebuilds(pairs, files, warmUp, rounds);
            TimeAnEdit(pairs, files);
        }
    }

    /// <summary>From 45 givens down to as few as will do, as a game's levels run.</summary>
    private static (int[], int[]) MakeSample(int seed)
    {
        var random = new Random(seed);
        int[] solved = SamplePuzzles.Solved(9, SquareProperties.Sudoku, random);
        return (SamplePuzzles.Dig(solved, SquareProperties.Sudoku, keep: 45 - (seed % 25), random), solved);
    }

    private static string WriteLevel((int[] Givens, int[] Solution)[] samples, int level)
    {
        string Write(int[] board) => $"new int[81] {{ {string.Join(", ", SamplePuzzles.Shuffled(board, seed: level))} }}";
        (int[] givens, int[] solution) = samples[level % samples.Length];
        return $"new Level({Write(givens)}, {Write(solution)}),\n";
    }

    private static string WriteFile(string[] levels, int file) =>
        $"static class Pack{file} {{ public static readonly Level[] Levels =\n{{\n{string.Concat(levels)}}}; }}";

    private static string Level(string mark) => $"class Level {{ public Level({mark} int[] unsolved, int[] solved) {{ }} }}";

    private static void CompareRebuilds(int pairs, string[] files, int warmUp, int rounds)
    {
        using var builds = new Builds(("Marked", Builds.WithGenerator, [Level(Mark), .. files]), ("Plain", "", [Level(""), .. files]));
        double[] times = builds.TimeRebuilds("Debug", warmUp, rounds);
        Console.WriteLine($"{pairs} pairs, warm rebuild: checked {times[0]:F0} ms, without the package {times[1]:F0} ms, added {times[0] - times[1]:F0} ms");
    }

    private static void TimeAnEdit(int pairs, string[] files)
    {
        string faulty = "class Faulty { Level _level = new Level(new int[] { 1, 2 }, null); }";
        Compilation project = Rerun.ProjectOf([Level(Mark), faulty, .. files, ""]);
        double[] median = Race.Medians(warmUp: 5, rounds: 11, Rerun.Editor(new SquareGenerator(), project, expectedFiles: 0, expectedErrors: 1));
        Console.WriteLine($"{pairs} pairs, after an edit in another file: generator {median[0]:F0} ms");
    }
}

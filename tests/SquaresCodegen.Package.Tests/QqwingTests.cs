using System.Globalization;
using System.Text.RegularExpressions;

namespace SquaresCodegen.Tests;

/// <summary>The packed library beside a solver that shares nothing with it.</summary>
[Collection(nameof(Feed))]
public partial class QqwingTests(Feed feed, ITestOutputHelper log) : StartsProcesses(log)
{
    /// <summary>Prints seeded 9x9 boards with their counts: puzzles, puzzles that lack a given or two, and puzzles with a wrong one.</summary>
    private const string Program = """
        using SquaresCodegen;
        using SquaresCodegen.Puzzles;
        using SquaresCodegen.Tests;

        for (int seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            int[] board = SamplePuzzles.Dig(SamplePuzzles.Solved(9, SquareProperties.Sudoku, random), SquareProperties.Sudoku, keep: 0, random);
            foreach (int cell in SamplePuzzles.Permutation(81, random).Where(cell => board[cell] != 0).Take(seed % 3))
            {
                board[cell] = seed % 2 == 0 ? 0 : random.Next(1, 10);
            }

            Console.WriteLine($"{string.Concat(board).Replace('0', '.')} {Puzzle.CountSolutions(board, limit: int.MaxValue)}");
        }
        """;

    [ToolchainFact]
    public void Counts_agree_with_qqwing()
    {
        string project = feed.Project("Counter", "<ImplicitUsings>enable</ImplicitUsings>", feed.Reference(), Program);
        File.Copy(Repository.PathOf("tests/SquaresCodegen.Tests/Puzzles/SamplePuzzles.cs"), Path.Combine(project, "SamplePuzzles.cs"));
        string[][] lines = [.. Command.Run(project, "dotnet", "run").Succeeded().Trim().Split('\n').Select(line => line.Split(' '))];
        int[] ours = [.. lines.Select(line => int.Parse(line[1], CultureInfo.InvariantCulture))];
        File.WriteAllLines(Path.Combine(project, "boards.txt"), lines.Select(line => line[0]));

        string theirs = Command.Run(project, "sh", "-c", "qqwing --solve --count-solutions --one-line < boards.txt").Succeeded();

        Assert.Equal(ours, Count().Matches(theirs).Select(CountOf));
        Assert.Superset(new HashSet<int> { 0, 1, 2, 3 }, ours.ToHashSet());
    }

    private static int CountOf(Match statement) => statement.Value switch
    {
        "is unique" => 1,
        "no solutions" or "not possible" => 0,
        _ => int.Parse(statement.Value, CultureInfo.InvariantCulture),
    };

    [GeneratedRegex(@"is unique|no solutions|not possible|\d+(?= solutions)")]
    private static partial Regex Count();
}

using System.Globalization;
using SquaresCodegen.Tests;

namespace SquaresCodegen.Benchmarks;

/// <summary>Proving and making puzzles, on .NET and under Mono, beside qqwing and Simon Tatham's Solo. Each uses one core.</summary>
internal sealed class PuzzleRivals
{
    private const string Solo = "/usr/games/sgt-solo";
    private const string UnderMono = """
        SquaresCodegen.Benchmarks.PuzzleWork.Time(args);
        Console.Write(SquaresCodegen.Benchmarks.PuzzleWork.Time(args).ToString(System.Globalization.CultureInfo.InvariantCulture));
        """;

    private readonly string _folder = Directory.CreateTempSubdirectory("squares-").FullName;
    private readonly string _monoProgram;

    private PuzzleRivals() => _monoProgram = OnMono.Build(_folder, "Constructing/PuzzleWork.cs", UnderMono);

    public static void Compare(string[] puzzleFiles)
    {
        var races = new PuzzleRivals();
        foreach (string path in puzzleFiles.Select(Path.GetFullPath))
        {
            races.Run([path], ("qqwing", races.Proving(path)));
        }

        races.Run(["9", "Easy", "2000"], ("Solo Basic", races.Making(500, Solo, "3x3db")));
        races.Run(
            ["9", "Medium", "500"],
            ("qqwing intermediate", races.Making(50, "qqwing", "--difficulty", "intermediate", "--one-line")),
            ("Solo Intermediate", races.Making(100, Solo, "3x3di")));
        races.Run(["9", "Hard", "200"], ("Solo Extreme", races.Making(50, Solo, "3x3de")));
        races.Run(["9", "Expert", "500"], ("Solo Unreasonable", races.Making(20, Solo, "3x3du")));
        races.Run(["16", "Easy", "200"], ("Solo Basic", races.Making(50, Solo, "4x4db")));
        Directory.Delete(races._folder, recursive: true);
    }

    public static void TimeEachOrder()
    {
        foreach ((int order, int count) in ((int, int)[])[(6, 40), (12, 60), (16, 30), (25, 4)])
        {
            string[] levels = order <= 12 ? ["Easy", "Medium", "Hard", "Expert"] : ["Easy", "Medium", "Hard"];
            double[] times = Race.Medians(warmUp: 1, rounds: 3, [.. levels.Select(level => Ours([$"{order}", level, $"{count}"]))]);
            Console.WriteLine($"Order {order}: {string.Join(", ", levels.Zip(times, (level, time) => $"{level} {time:G3} ms"))}");
        }
    }

    private static Func<double> Ours(string[] work) => () => PuzzleWork.Time(work);

    private void Run(string[] work, params (string Name, Func<double> Time)[] rivals)
    {
        double OursUnderMono() => double.Parse(Command.Run(_folder, "mono", [_monoProgram, .. work]).Succeeded(), CultureInfo.InvariantCulture);

        double[] times = Race.Medians(warmUp: 2, rounds: 7, [Ours(work), OursUnderMono, .. rivals.Select(rival => rival.Time)]);
        Console.WriteLine($"{string.Join(" ", work.Take(2))}: {times[0]:G3} ms each, under Mono {times[1]:G3} ms");
        foreach (((string name, _), double time) in rivals.Zip(times.Skip(2)))
        {
            Console.WriteLine($"  {name}: {time:G3} ms, which is {time / times[0]:F1} times ours, and {time / times[1]:F1} times ours under Mono");
        }
    }

    private Func<double> Proving(string path) =>
        Timed(File.ReadLines(path).Count(), "is unique", "sh", ["-c", "qqwing --solve --count-solutions --one-line < \"$0\"", path]);

    private Func<double> Making(int count, string program, params string[] options) => Timed(count, "\n", program, ["--generate", $"{count}", .. options]);

    /// <summary>Milliseconds for each puzzle. The program prints <paramref name="mark"/> once for each.</summary>
    private Func<double> Timed(int count, string mark, string program, string[] arguments)
    {
        Func<double> whole = Race.Milliseconds(() =>
        {
            string output = Command.Run(_folder, program, arguments).Succeeded();
            Race.Expect(output.Split(mark).Length == count + 1, $"{program} did not do all {count}.");
        });
        return () => whole() / count;
    }
}

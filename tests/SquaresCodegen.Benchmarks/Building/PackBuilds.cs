extern alias generator;

using Microsoft.CodeAnalysis;
using SquareGenerator = generator::SquaresCodegen.Generator.SquareGenerator;

namespace SquaresCodegen.Benchmarks;

/// <summary>What <c>[GeneratePuzzles]</c> adds to a game with 200 puzzles at each level.</summary>
internal static class PackBuilds
{
    private const string NoPacks = "static partial class Game { }";

    public static void Compare()
    {
        using var builds = new Builds(("New", Builds.WithGenerator, [""]), ("Same", Builds.WithGenerator, [Packs(0)]), ("None", "", [NoPacks]));
        int seed = 0;
        double WithNewSeed()
        {
            builds.Rewrite(0, Packs(++seed));
            return builds.TimeRebuild(0, "Debug")();
        }

        // The compiler server outlives this program, and would remember the packs of the last run.
        Tests.Command.Run(".", "dotnet", "build-server", "shutdown", "--vbcscompiler").Succeeded();
        double[] times = Race.Medians(warmUp: 3, rounds: 9, WithNewSeed, builds.TimeRebuild(1, "Debug"), builds.TimeRebuild(2, "Debug"));
        Console.WriteLine($"Warm rebuild without the package: {times[2]:F0} ms");
        Console.WriteLine($"Added by new packs: {times[0] - times[2]:F0} ms. By the same packs again: {times[1] - times[2]:F0} ms");

        Func<double> Editing(string source, int files)
        {
            Compilation project = Rerun.ProjectOf([source, ""]);
            return Rerun.Editor(new SquareGenerator(), project, expectedFiles: files, expectedErrors: 0);
        }

        double[] edits = Race.Medians(warmUp: 200, rounds: 201, Editing(Packs(0), files: 4), Editing(NoPacks, files: 0));
        Console.WriteLine($"The generator, after an edit in another file: {edits[0]:F2} ms, and with no packs {edits[1]:F2} ms");
    }

    private static string Packs(int seed)
    {
        string Pack(string level) => $"[GeneratePuzzles(9, PuzzleDifficulty.{level}, Count = 200, Seed = {seed})]\n";
        return $"using SquaresCodegen.Puzzles;\n{Pack("Easy")}{Pack("Medium")}{Pack("Hard")}{Pack("Expert")}{NoPacks}";
    }
}

namespace SquaresCodegen.Tests;

/// <summary>Programs that are published for ARM64 and run under QEMU.</summary>
[Collection(nameof(Feed))]
public class ArmTests(Feed feed, ITestOutputHelper log) : StartsProcesses(log)
{
    // The emulated machine has no ICU.
    private const string WithoutCultures = "<InvariantGlobalization>true</InvariantGlobalization>";

    private static readonly string[] ForArm = ["-r", "linux-arm64", "--self-contained"];

    [ToolchainFact]
    public void The_shared_program_runs()
    {
        string folder = new SharedProgram(feed, "Arm", WithoutCultures).Publish(ForArm);

        SharedProgram.AssertPassed(Emulate(folder, SharedProgram.AssemblyName, []), @"\.NET 10\..*, Arm64$", "ARM vectors");
    }

    /// <summary>The JIT compiles a method only when it is called, so its listing shows what a user's call reached.</summary>
    [ToolchainFact]
    public void Satisfies_reaches_the_vector_code_and_its_table_lookups() => Assert.All(["net8.0", "net10.0"], framework =>
    {
        string name = $"Arm-{framework}";
        string project = feed.Project(name, $"{WithoutCultures}<TargetFramework>{framework}</TargetFramework>", feed.Reference(), """
            using SquaresCodegen;
            byte[] board = Tables.RectangularSudoku9.ToArray();
            System.Console.Write($"{Square.Satisfies(board, SquareProperties.Sudoku)} ");
            (board[0], board[1]) = (board[1], board[0]);
            System.Console.Write(Square.Satisfies(board, SquareProperties.Sudoku));
            [GenerateSquare(SquareKind.RectangularSudoku, 9, Seed = 1)]
            static partial class Tables { }
            """);
        Command.Run(project, "dotnet", ["publish", "-o", "out", .. ForArm]).Succeeded();
        Dictionary<string, string> listVectorCode = new() { ["DOTNET_JitDisasm"] = "ByVectors", ["DOTNET_JitStdOutFile"] = "listing.txt" };

        Assert.Equal("True False", Emulate(project, $"out/{name}", listVectorCode).Succeeded());
        Assert.Matches(@"(?s)NineByNine:ByVectors.*ARM64.*\btbl\b", File.ReadAllText(Path.Combine(project, "listing.txt")));
    });

    private static Command Emulate(string folder, string program, Dictionary<string, string> environment)
    {
        // Otherwise the JIT writes its code through a second mapping, and an emulator can miss the change and crash.
        environment["DOTNET_EnableWriteXorExecute"] = "0";
        return Command.Run(folder, environment, "qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", program);
    }
}

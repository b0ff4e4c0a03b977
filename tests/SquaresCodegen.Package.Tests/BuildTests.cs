using System.Text.RegularExpressions;

namespace SquaresCodegen.Tests;

/// <summary>Real builds, with the packed package or a copy of the sources.</summary>
[Collection(nameof(Feed))]
public class BuildTests(Feed feed, ITestOutputHelper log) : StartsProcesses(log)
{
    [Fact]
    public void The_sample_runs_from_a_clone_and_fits_a_terminal()
    {
        string[] lines = Command.Run(feed.Clone, "dotnet", "run", "--project", "consumer-sample", "-p:RunAnalyzers=false").Succeeded().Split('\n');

        Assert.Contains("  C D E F G A B", lines);
        Assert.Contains(lines, line => line.StartsWith("  Hint: The only", StringComparison.Ordinal));
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public void Errors_fail_the_build_without_analyzers_and_cannot_be_configured_away()
    {
        string project = feed.Project("Refused", "<NoWarn>SQGEN001;SQGEN005</NoWarn>", feed.Reference(), """
            using SquaresCodegen;
            System.Console.WriteLine();
            [GenerateSquare(SquareKind.KnutVik, 6)]
            [GenerateSquare(SquareKind.KnutVik, 5, Require = SquareProperties.SuperSudoku)]
            static partial class Tables
            {
                [VerifySquare(SquareProperties.Latin)] public static int[,] Pasted = { { 1, 2 }, { 2, 7 } };
            }
            """);
        File.WriteAllText(Path.Combine(project, ".editorconfig"), "[*.cs]\ndotnet_diagnostic.SQGEN001.severity = none\n");

        string output = Command.Run(project, "dotnet", "build", "-p:RunAnalyzers=false").Failed();

        Assert.Contains("Program.cs(3,37): error SQGEN001: No Knut Vik square of order 36 exists", output);
        Assert.Contains("Program.cs(4,40): error SQGEN005", output);
        Assert.Contains("Program.cs(7,91): error SQGEN005: 'Pasted' is not Latin", output);
    }

    [Fact]
    public void A_Razor_file_gets_each_error_once_on_its_own_line()
    {
        string project = feed.Project("Razor", "", feed.Reference(), "System.Console.WriteLine();", "Microsoft.NET.Sdk.Web");
        File.WriteAllText(Path.Combine(project, "Study.razor"), """
            @using SquaresCodegen
            @attribute [GenerateSquare(SquareKind.KnutVik, 6)]
            @code { [VerifySquare(SquareProperties.Balanced)] static int[,] Orders = { { 0, 1 }, { 0, 0 } }; }
            @using SquaresCodegen.Puzzles
            <p>@Show("..343412..434321")</p>
            @code { static string Show([VerifyPuzzle] string puzzle) => puzzle; }
            """);

        string output = Command.Run(project, "dotnet", "build", "-tl:off").Failed().Split("Build FAILED.")[0];

        Assert.Equal(
            ["Study.razor(2,13): error SQGEN003", "Study.razor(3,88): error SQGEN005", "Study.razor(5,10): error SQGEN019"],
            Regex.Matches(output, @"[\w.]+\(\d+,\d+\): \w+ \w+").Select(error => error.Value).Order());
    }

    [Fact]
    public void The_warning_yields_to_a_pragma_and_to_NoWarn()
    {
        string project = feed.Project("Warned", "", feed.Reference(), """
            using SquaresCodegen;
            System.Console.WriteLine(string.Join(" ", Tables.Panmagic16.ToArray()));
            [GenerateSquare(SquareKind.Panmagic, 4)]
            #pragma warning disable SQGEN006
            [GenerateSquare(SquareKind.Panmagic, 2)]
            static partial class Tables { }
            """);

        string output = Command.Run(project, "dotnet", "build").Failed();

        Assert.Contains("SQGEN006: Panmagic with even k = 4", output);
        Assert.DoesNotContain("k = 2", output);
        Assert.Equal(string.Join(' ', Paper.Cells("M16")), Command.Run(project, "dotnet", "run", "-p:NoWarn=SQGEN006").Succeeded().Trim());
    }
}

using System.Reflection;

namespace SquaresCodegen.Tests;

/// <summary>The one real build of plain <c>dotnet test</c>. The others are in <c>Package.Tests</c>.</summary>
public class PackedPackageTests(ITestOutputHelper log) : StartsProcesses(log)
{
    private const string Program = """
        using SquaresCodegen;

        System.Console.WriteLine(string.Join(" ", Tables.KnutVik25.ToArray()));
        System.Console.WriteLine(Square.Satisfies(Tables.KnutVik25, SquareProperties.KnutVik));

        [GenerateSquare(SquareKind.KnutVik, 5)]
        static partial class Tables
        {
            [VerifySquare(SquareProperties.Latin)] public static int[,] Pasted = { { 1, 2 }, { 2, 1 } };
        }
        """;

    [Fact]
    public void A_project_with_the_package_gets_its_table_and_fails_on_a_false_one()
    {
        using var workshop = new Workshop();
        PackWhatWasBuilt(workshop);
        string project = workshop.Project("First", "", workshop.Reference(), Program);

        string printed = Command.Run(project, "dotnet", "run").Succeeded();
        File.WriteAllText(Path.Combine(project, "Program.cs"), Program.Replace("{ 2, 1 }", "{ 2, 7 }"));
        string errors = Command.Run(project, "dotnet", "build", "--no-restore").Failed();

        Assert.Equal($"{string.Join(' ', Paper.Cells("V25"))}\nTrue\n", printed);
        Assert.Contains("Program.cs(9,91): error SQGEN005: 'Pasted' is not Latin", errors);
    }

    private static void PackWhatWasBuilt(Workshop workshop)
    {
        string configuration = typeof(PackedPackageTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        string[] pack =
        [
            "pack", Repository.PathOf("src/SquaresCodegen"), "--no-build", "-c", configuration, "-o", workshop.Packages,
            $"-p:PackageVersion={workshop.Version}", $"-p:NuspecOutputPath={workshop.Root}",
        ];
        Command.Run(workshop.Root, "dotnet", pack).Succeeded();
    }
}

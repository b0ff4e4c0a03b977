using System.Security;

namespace SquaresCodegen.Tests;

/// <summary>The program in <c>tests/SquaresCodegen.Everywhere</c>, as a user's project that has the packed package.</summary>
internal sealed class SharedProgram
{
    public const string AssemblyName = "SquaresCodegen.Everywhere";

    private const string Findings = """
        Released cells: 36 pins hold
        Generated cells: 17 kinds equal Square.Create
        Storage: every cell is right, and reading allocates nothing
        Fast checks: they agree with the plain ones on 13015 boards
        Square.Verify: 10 tables get their verdicts
        Puzzles: 275 hints finish them all
        Made puzzles: 18 pins hold
        Studies: 7 pins hold
        """;

    private const string StandardProperties = """
        <TargetFramework>netstandard2.0</TargetFramework>
        <OutputType>Library</OutputType>
        <LangVersion>14</LangVersion>
        <ImplicitUsings>enable</ImplicitUsings>
        <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
        """;

    private readonly string _project;

    public SharedProgram(Feed feed, string name, string properties = "", string sdk = "Microsoft.NET.Sdk")
    {
        const string Standard = """<ProjectReference Include="../Standard/Standard.csproj" Aliases="Standard" />""";
        feed.Project("Standard", StandardProperties, feed.Reference(), File.ReadAllText(PathOf("StoredTables.cs")));
        _project = feed.Project(name, properties, feed.Reference() + Standard, "", sdk);
        File.WriteAllText(
            Path.Combine(_project, "Directory.Build.props"),
            $"""<Project><Import Project="{SecurityElement.Escape(PathOf("Everywhere.props"))}" /></Project>""");
    }

    public static string PathOf(string file) => Repository.PathOf($"tests/{AssemblyName}/{file}");

    /// <summary>Asserts where the program ran, which path checked its sudokus, and that it came through every check.</summary>
    public static void AssertPassed(Command run, string runtimePattern, string instructions)
    {
        string[] parts = run.Succeeded().Trim().Split('\n', 3);

        Assert.Matches(runtimePattern, parts[0]);
        Assert.Equal($"A sudoku of bytes is checked with: {instructions}", parts[1]);
        Assert.Equal(Findings, parts[2]);
    }

    /// <summary>Returns the folder of the published program.</summary>
    public string Publish(params string[] options)
    {
        Command.Run(_project, "dotnet", ["publish", "-o", "out", .. options]).Succeeded();
        return Path.Combine(_project, "out");
    }
}

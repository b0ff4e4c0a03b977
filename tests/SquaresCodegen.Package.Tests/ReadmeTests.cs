using System.Text.RegularExpressions;

namespace SquaresCodegen.Tests;

/// <summary>The README's commands, pasted into a shell by a user who has a fresh clone and an empty home folder.</summary>
[Collection(nameof(Feed))]
public sealed class ReadmeTests(ITestOutputHelper log) : StartsProcesses(log), IDisposable
{
    private static readonly string Readme = File.ReadAllText(Repository.PathOf("README.md"));

    private readonly string _home = Directory.CreateTempSubdirectory("squares-home-").FullName;

    [ToolchainFact]
    public void The_commands_work_as_pasted_and_change_no_global_setting()
    {
        string clone = Path.Combine(_home, "clone");
        string project = Path.Combine(_home, "FirstSquare");
        Feed.CopySources(Repository.PathOf(""), clone);
        Paste(_home, "dotnet nuget list source");
        Dictionary<string, string> settingsBefore = GlobalSettings();

        Paste(clone, Block("sh", "dotnet add package"));
        File.WriteAllText(Path.Combine(project, "Program.cs"), Block("csharp", "SquareKind.KnutVik, 5"));

        Assert.Equal("5\n", Paste(project, "dotnet run"));
        Assert.EndsWith("Holds: Balanced\n", Paste(project, Block("sh", "dotnet tool install")));
        Assert.Equal(File.ReadAllText(Repository.PathOf("docs/knut-vik.svg")), File.ReadAllText(Path.Combine(project, "knut-vik.svg")));
        Assert.NotEmpty(settingsBefore);
        Assert.Equal(settingsBefore, GlobalSettings());
    }

    public void Dispose() => Workshop.Delete(_home);

    private static string Block(string language, string containing) =>
        Regex.Matches(Readme, $"```{language}\n([^`]*)```").Select(block => block.Groups[1].Value).First(block => block.Contains(containing));

    private Dictionary<string, string> GlobalSettings() =>
        Directory.GetFiles(Path.Combine(_home, ".nuget", "NuGet"), "*.Config").ToDictionary(path => path, File.ReadAllText);

    private string Paste(string folder, string lines)
    {
        var environment = new Dictionary<string, string> { ["HOME"] = _home, ["DOTNET_CLI_HOME"] = _home, ["DOTNET_NOLOGO"] = "1" };
        return Command.Run(folder, environment, "sh", "-ec", lines).Succeeded();
    }
}

namespace SquaresCodegen.Tests;

/// <summary>The steps to install, pasted into a shell by a user who has a fresh clone and an empty home folder.</summary>
[Collection(nameof(Feed))]
public sealed class InstallingTests(ITestOutputHelper log) : StartsProcesses(log), IDisposable
{
    private const string Page = "docs/installing.md";

    private readonly string _home = Directory.CreateTempSubdirectory("squares-home-").FullName;

    [ToolchainFact]
    public void The_commands_work_as_pasted_and_change_no_global_setting()
    {
        string clone = Path.Combine(_home, "clone");
        string project = Path.Combine(_home, "FirstSquare");
        Feed.CopySources(Repository.PathOf(""), clone);
        Paste(_home, "dotnet nuget list source");
        Dictionary<string, string> settingsBefore = GlobalSettings();

        Paste(clone, Steps("dotnet add package"));
        File.WriteAllText(Path.Combine(project, "Program.cs"), Manual.FirstProgram);
        Paste(project, Steps("dotnet tool install SquaresCodegen.Tool"));
        Paste(clone, Steps("dotnet tool install --global"));

        Assert.Equal("5\n", Paste(project, "dotnet run"));
        Assert.Equal("0 1\n1 0\n", Paste(project, "dotnet squares show Latin 2"));
        Assert.Equal("0 1\n1 0\n", Paste(_home, ".dotnet/tools/squares show Latin 2"));
        Assert.NotEmpty(settingsBefore);
        Assert.Equal(settingsBefore, GlobalSettings());
    }

    [Fact]
    public void The_native_build_that_is_tested_is_the_one_on_the_page() =>
        Assert.Contains($"\n{Steps("PublishAot")}", File.ReadAllText(Repository.PathOf(".ci/run")));

    public void Dispose() => Workshop.Delete(_home);

    private static string Steps(string containing) => Manual.Blocks(Page, "sh").Single(block => block.Contains(containing));

    private Dictionary<string, string> GlobalSettings() =>
        Directory.GetFiles(Path.Combine(_home, ".nuget", "NuGet"), "*.Config").ToDictionary(path => path, File.ReadAllText);

    private string Paste(string folder, string lines)
    {
        var environment = new Dictionary<string, string> { ["HOME"] = _home, ["DOTNET_CLI_HOME"] = _home, ["DOTNET_NOLOGO"] = "1" };
        return Command.Run(folder, environment, "sh", "-ec", lines).Succeeded();
    }
}

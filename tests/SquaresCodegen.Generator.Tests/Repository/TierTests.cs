using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SquaresCodegen.Tests;

/// <summary>The root solution holds only the inner tier, so a new project could be left out of every run.</summary>
public partial class TierTests
{
    private static readonly string[] Projects =
    [
        .. from area in (string[])["src", "generator", "tests"]
           from folder in Directory.GetDirectories(Repository.PathOf(area))
           from project in Directory.GetFiles(folder, "*.csproj")
           select Path.GetFileNameWithoutExtension(project),
    ];

    [Fact]
    public void The_linter_is_given_every_project()
    {
        IEnumerable<string> listed = XDocument.Load(Repository.PathOf("tests/Everything.slnx"))
            .Descendants("Project")
            .Select(project => Path.GetFileNameWithoutExtension(project.Attribute("Path").Value));

        Assert.Equal(Projects.Append("ConsumerSample").Order(), listed.Order());
    }

    [Fact]
    public void Every_test_project_is_in_a_tier()
    {
        string tiers = File.ReadAllText(Repository.PathOf("SquaresCodegen.sln")) + File.ReadAllText(Repository.PathOf(".ci/run"));
        string[] testProjects = [.. Projects.Where(project => project.EndsWith(".Tests", StringComparison.Ordinal))];

        Assert.NotEmpty(testProjects);
        Assert.All(testProjects, project => Assert.Contains(project, tiers));
    }

    /// <summary>A run in which every test is skipped passes, so a misspelt switch would turn its tests off in silence.</summary>
    [Fact]
    public void Every_switch_of_the_tests_is_set_in_the_outer_tier()
    {
        string[] optional = ["SQUARES_INPUTS"];
        string scripts = string.Concat(Directory.GetFiles(Repository.PathOf(".ci")).Select(File.ReadAllText));
        IEnumerable<string> switches =
            from file in Directory.GetFiles(Repository.PathOf("tests"), "*.cs", SearchOption.AllDirectories)
            from name in SwitchName().Matches(File.ReadAllText(file))
            select name.Value;

        Assert.NotEmpty(switches.Except(optional));
        Assert.All(switches.Except(optional), name => Assert.Contains($"{name}=", scripts));
    }

    [GeneratedRegex("(?<=\")SQUARES_[A-Z_]+(?=\")")]
    private static partial Regex SwitchName();
}

using System.Xml.Linq;

namespace SquaresCodegen.Tests;

/// <summary>The root solution holds only the inner tier, so a new project could be left out of every run.</summary>
public class TierTests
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
}

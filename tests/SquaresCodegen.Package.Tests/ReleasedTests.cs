using System.Text.Json.Nodes;

namespace SquaresCodegen.Tests;

/// <summary>
/// What was written for each release still works. Its folder in <c>Released</c> holds what it printed, with one wrong
/// result corrected: 0.1.0 wanted a diagonal of typo.txt to sum to 18, where the square's sum is 15.
/// </summary>
[Collection(nameof(Feed))]
public class ReleasedTests(Feed feed, ITestOutputHelper log) : StartsProcesses(log)
{
    public static TheoryData<string> Releases { get; } = [.. Directory.GetDirectories(FolderOf("")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_program_builds_without_a_warning_and_prints_the_same(string release)
    {
        string project = feed.Project("Released" + release, "<WarningLevel>9999</WarningLevel>", feed.Reference(), Read(release, "Program.cs"));

        Assert.All(["Debug", "Release"], configuration =>
            Assert.Equal(Read(release, "Program.txt"), Command.Run(project, "dotnet", "run", "-c", configuration).Succeeded()));
    }

    /// <summary>Each entry is a command, its exit status, and what it printed unless that is meant for people.</summary>
    [Theory]
    [MemberData(nameof(Releases))]
    public void Commands_exit_and_print_the_same(string release)
    {
        string folder = Directory.CreateDirectory(Path.Combine(feed.Root, "Commands" + release)).FullName;
        Array.ForEach(Directory.GetFiles(FolderOf(release)), file => File.Copy(file, Path.Combine(folder, Path.GetFileName(file))));
        string[] entries = Read(release, "Commands.txt").Split("$ squares ", StringSplitOptions.RemoveEmptyEntries);

        Assert.NotEmpty(entries);
        Assert.All(entries, entry =>
        {
            string[] parts = entry.Split('\n', 3);
            Command command = Command.Run(folder, feed.Tool, parts[0].Split(' '));

            Assert.Equal(parts[1], $"exit {command.ExitCode}");
            if (parts[0].Contains("--json"))
            {
                AssertSameReport(parts[2], command.Output);
            }
            else if (parts[2] != "")
            {
                Assert.Equal(parts[2], command.Output);
            }
        });
    }

    /// <summary>A report may gain keys, and the notes on how the file was read are for people.</summary>
    private static void AssertSameReport(string released, string current)
    {
        JsonNode report = JsonNode.Parse(current);
        Assert.All(
            JsonNode.Parse(released).AsObject().Where(each => each.Key != "reading"),
            each => Assert.Equal(each.Value?.ToJsonString(), report[each.Key]?.ToJsonString()));
    }

    private static string FolderOf(string release) => Repository.PathOf($"tests/SquaresCodegen.Package.Tests/Released/{release}");

    private static string Read(string release, string name) => File.ReadAllText(Path.Combine(FolderOf(release), name));
}

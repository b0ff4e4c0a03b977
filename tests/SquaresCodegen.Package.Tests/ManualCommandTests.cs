using System.Text.RegularExpressions;

namespace SquaresCodegen.Tests;

/// <summary>The manual's uses of <c>squares</c>, pasted into a shell that has the installed tool. Each transcript gets an empty folder, and a page's scripts share one.</summary>
[Collection(nameof(Feed))]
public partial class ManualCommandTests(Feed feed, ITestOutputHelper log) : StartsProcesses(log)
{
    private const string Prompt = "$ ";

    public static TheoryData<string> PagesWithScripts { get; } = [.. Manual.Pages.Where(page => ScriptsIn(page).Any())];

    public static TheoryData<string> PagesWithTranscripts { get; } = [.. Manual.Pages.Where(page => Manual.Blocks(page, "console").Any())];

    [Theory]
    [MemberData(nameof(PagesWithScripts))]
    public void Scripts_succeed(string page) =>
        Assert.Equal(0, Paste(feed.NewFolder("Scripts"), string.Concat(ScriptsIn(page))).ExitCode);

    [Theory]
    [MemberData(nameof(PagesWithTranscripts))]
    public void Transcripts_show_what_is_printed(string page) => Assert.All(Manual.Blocks(page, "console"), transcript =>
    {
        ILookup<bool, string> lines = transcript.Split('\n').ToLookup(line => line.StartsWith(Prompt, StringComparison.Ordinal));
        string typed = string.Join('\n', lines[true].Select(line => line[Prompt.Length..]));
        string printed = string.Join('\n', lines[false]);

        Assert.Equal(printed, Paste(feed.NewFolder("Transcript"), typed).Output);
    });

    private static IEnumerable<string> ScriptsIn(string page) => Manual.Blocks(page, "sh").Where(script => StartsSquares().IsMatch(script));

    private Command Paste(string folder, string script)
    {
        string path = Path.GetDirectoryName(feed.Tool) + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");
        Dictionary<string, string> environment = new() { ["PATH"] = path };
        return Command.Run(folder, environment, "sh", "-ec", script);
    }

    [GeneratedRegex(@"(^|\| )squares ", RegexOptions.Multiline)]
    private static partial Regex StartsSquares();
}

namespace SquaresCodegen.Tests;

/// <summary>The shared program and the <c>squares</c> command, published for Windows and run under Wine.</summary>
[Collection(nameof(Feed))]
public class WindowsTests(Feed feed, Wine wine, ITestOutputHelper log) : StartsProcesses(log), IClassFixture<Wine>
{
    // No one code page has all of these.
    private const string Labels = "Größe,перо,目線,pen";

    private static readonly string[] Show = ["show", "Balanced", "4", "--labels", Labels];

    private string Folder => field ??= feed.NewFolder("Übung 練習 ");

    [ToolchainFact]
    public void The_shared_program_runs()
    {
        // Under Wine 8, any .NET 10 program can crash when it collects the code that the runtime emits for reflection.
        var program = new SharedProgram(feed, "Windows", "<DynamicCodeSupport>false</DynamicCodeSupport>");
        string folder = program.Publish("-r", "win-x64", "--self-contained");

        Command run = wine.Run(folder, $"{SharedProgram.AssemblyName}.exe");

        SharedProgram.AssertPassed(run, "Microsoft Windows 10.*, X64$", "x86 vectors");
    }

    [ToolchainFact]
    public void Text_files_have_the_bytes_that_they_have_here()
    {
        Assert.All(["txt", "csv", "json", "md", "tex", "svg"], extension =>
        {
            Squares([.. Show, "-o", $"план.{extension}"]).Succeeded();
            Command.Run(Folder, feed.Tool, [.. Show, "-o", $"here.{extension}"]).Succeeded();

            Assert.Equal(File.ReadAllBytes(PathOf($"here.{extension}")), File.ReadAllBytes(PathOf($"план.{extension}")));
        });
    }

    [ToolchainFact]
    public void A_workbook_gets_the_report_that_it_gets_here()
    {
        string[] verify = ["verify", "план.xlsx", "--require", "Balanced"];
        Squares([.. Show, "--participants", "8", "-o", "план.xlsx"]).Succeeded();

        Assert.Equal(Command.Run(Folder, feed.Tool, verify).Succeeded(), Squares(verify).Succeeded());
    }

    [ToolchainFact]
    public void A_file_is_written_over()
    {
        File.WriteAllText(PathOf("план.csv"), "something much longer than the table");

        Squares("show", "Latin", "2", "-o", "план.csv").Succeeded();

        Assert.Equal("0,1\n1,0\n", File.ReadAllText(PathOf("план.csv")));
        Assert.Equal([PathOf("план.csv")], Directory.GetFiles(Folder));
    }

    /// <summary>The shell holds the file open, as Excel would.</summary>
    [ToolchainFact]
    public void A_file_in_use_can_be_read_and_is_left_whole()
    {
        File.WriteAllText(PathOf("plan.csv"), "0,1\n1,0\n");

        Command refused = Shell("squares show Latin 3 -o plan.csv >> plan.csv");

        Assert.Equal(2, refused.ExitCode);
        Assert.Matches("^squares: Cannot write 'plan.csv': .*being used by another process", refused.Output);
        Assert.Equal("0,1\n1,0\n", File.ReadAllText(PathOf("plan.csv")));
        Assert.Equal([PathOf("plan.csv")], Directory.GetFiles(Folder));
        Shell("squares verify plan.csv --require Latin >> plan.csv").Succeeded();
    }

    [ToolchainFact]
    public void Names_that_Windows_treats_apart_are_written_or_refused()
    {
        Assert.Equal(new Command(0, ""), Squares("show", "Latin", "2", "-o", "NUL"));
        Assert.Equal(new Command(2, "squares: Cannot write ' ': that is no file name.\n"), Squares("show", "Latin", "2", "-o", " "));
        Assert.StartsWith("squares: Cannot write 'a?b': ", Squares("show", "Latin", "2", "-o", "a?b").Failed());
        Assert.Empty(Directory.GetFileSystemEntries(Folder));
    }

    [ToolchainFact]
    public void A_blank_or_a_dot_after_the_name_does_not_change_the_format()
    {
        Squares("show", "Latin", "2", "-o", "blank.csv ").Succeeded();
        Squares("show", "Latin", "2", "-o", "dot.csv.").Succeeded();

        Assert.Equal("0,1\n1,0\n", File.ReadAllText(PathOf("blank.csv")));
        Assert.Equal("0,1\n1,0\n", File.ReadAllText(PathOf("dot.csv")));
    }

    [ToolchainFact]
    public void A_pipe_carries_names_and_the_verdict()
    {
        Command balanced = Shell($"squares show Balanced 4 --labels {Labels} | squares verify - --require Balanced");
        Command unbalanced = Shell($"squares show Latin 4 --labels {Labels} | squares verify - --require Balanced");
        Command longerThanTheBuffers = Shell("squares show Latin 300 | squares verify - --require Latin");

        Assert.Contains("\"目線\"", balanced.Succeeded());
        Assert.Equal(1, unbalanced.ExitCode);
        Assert.Contains("order 300", longerThanTheBuffers.Succeeded());
    }

    [ToolchainFact]
    public void Redirected_output_and_errors_are_UTF8_with_line_feeds()
    {
        Shell("squares show Latin 2 --labels Größe,目線 --format csv > output.txt").Succeeded();
        Shell("squares verify 目線.csv 2> errors.txt").Failed();

        Assert.Equal("Größe,目線\n目線,Größe\n"u8.ToArray(), File.ReadAllBytes(PathOf("output.txt")));
        Assert.Equal("squares: Cannot read '目線.csv': there is no such file.\n"u8.ToArray(), File.ReadAllBytes(PathOf("errors.txt")));
    }

    [ToolchainFact]
    public void A_console_shows_names_in_boxes_in_plain_text_and_in_errors()
    {
        string boxes = wine.RunInConsole(Folder, "squares show Latin 2 --labels Größe,перо").Succeeded();
        string plain = wine.RunInConsole(Folder, "squares show Latin 2 --labels Größe,перо --format csv").Succeeded();
        string error = wine.RunInConsole(Folder, "squares verify перо.csv").Failed();

        Assert.Matches("(?s)┌.*Größe.*перо", boxes);
        Assert.Contains("Größe,перо", plain);
        Assert.Contains("'перо.csv'", error);
    }

    private string PathOf(string file) => Path.Combine(Folder, file);

    private Command Squares(params string[] arguments) => wine.Run(Folder, ["squares", .. arguments]);

    private Command Shell(string line) => wine.Run(Folder, "cmd", "/c", line);
}

namespace SquaresCodegen.Tests;

[Collection(nameof(Feed))]
public class ToolTests(Feed feed, ITestOutputHelper log) : StartsProcesses(log)
{
    [Fact]
    public void The_installed_tool_exports_a_square_and_checks_it()
    {
        string squares = feed.Tool;

        Command.Run(feed.Root, squares, "show", "knut-vik", "5", "--output", "v.csv").Succeeded();

        Assert.Contains("Holds: Latin, Sudoku, KnutVik", Command.Run(feed.Root, squares, "verify", "v.csv").Succeeded());
        Assert.Contains("Holds: KnutVik", Command.Run(feed.Root, squares, "verify", "v.csv", "--require", "KnutVik").Succeeded());
        Assert.Equal(1, Command.Run(feed.Root, squares, "verify", "v.csv", "--require", "SuperSudoku").ExitCode);
        Assert.Equal("0 1\n1 0\n", Command.Run(feed.Root, squares, "show", "Latin", "2").Succeeded());
    }
}

namespace SquaresCodegen.Tests;

/// <summary>The helper that starts every process of the tests.</summary>
public class CommandTests
{
    private static readonly string Folder = AppContext.BaseDirectory;

    [Fact]
    public void A_process_that_does_not_end_is_stopped_and_shows_its_output()
    {
        string[] endless = OperatingSystem.IsWindows()
            ? ["cmd", "/c", "echo so far& ping -t 127.0.0.1"]
            : ["sh", "-c", "echo so far; sleep 600"];

        TimeoutException stop = Assert.Throws<TimeoutException>(() => Command.Run(TimeSpan.FromSeconds(3), Folder, [], endless[0], endless[1..]));

        Assert.Contains("\nso far\n", stop.Message);
    }

    [Fact]
    public void A_failure_shows_its_output_in_the_exception_and_in_the_log()
    {
        string log = "";
        Command.Log.Value = transcript => log += transcript;

        var failed = Command.Run(Folder, "dotnet", "exec", "missing.dll");

        Assert.Contains("missing.dll", Assert.Throws<InvalidOperationException>(failed.Succeeded).Message);
        Assert.Equal($"$ dotnet exec missing.dll\n{failed.Output}exit {failed.ExitCode}", log);
    }
}

namespace SquaresCodegen.Tests;

/// <summary>A Windows of the tests' own, started on first use, with the <c>squares</c> command on its path.</summary>
public sealed class Wine(Feed feed) : IDisposable
{
    private readonly Dictionary<string, string> _environment = new()
    {
        ["WINEPREFIX"] = Path.Combine(feed.Root, "wine"),
        ["WINEPATH"] = $"Z:{Path.Combine(feed.Root, "windows-tool")}",
        ["WINEDEBUG"] = "-all",

        // No dialog may wait for an answer, and no menu entry may be left in the developer's home.
        ["DISPLAY"] = "",
        ["WINEDLLOVERRIDES"] = "winedbg.exe,winemenubuilder.exe=",

        // Wine reads arguments and file names in the locale's encoding.
        ["LC_ALL"] = "C.UTF-8",

        // A console gets boxes and colour, whatever the terminal that the tests were started from.
        ["TERM"] = "xterm",
        ["NO_COLOR"] = "",
    };

    private bool _isStarted;

    public void Dispose()
    {
        if (_isStarted)
        {
            Command.Run(feed.Root, _environment, "wineserver", "--kill");
        }
    }

    /// <summary>Runs a Windows program whose output goes to pipes.</summary>
    internal Command Run(string folder, params string[] command)
    {
        Start();
        return Command.Run(folder, _environment, "wine", command);
    }

    /// <summary>Runs a command line in a console window, and returns what the window shows, with its escape sequences.</summary>
    internal Command RunInConsole(string folder, string line)
    {
        Start();
        return Command.Run(folder, _environment, "sh", "-c", $"script -qec 'stty cols 200 rows 50; wine {line}' /dev/null </dev/null");
    }

    private void Start()
    {
        if (_isStarted)
        {
            return;
        }

        string tool = Path.Combine(feed.Clone, "src", "SquaresCodegen.Tool");
        string[] publish = ["publish", tool, "-r", "win-x64", "--self-contained", "-o", "windows-tool", "-p:RunAnalyzers=false"];
        Command.Run(feed.Root, "dotnet", publish).Succeeded();

        // Wine's services outlive the command that starts them, so they must not get our pipes.
        const string Boot = """
            boot() { wineserver --persistent=120 && wine wineboot --init && wine winecfg -v win10; }
            boot >wine.log 2>&1 || { cat wine.log; exit 1; }
            """;
        Directory.CreateDirectory(_environment["WINEPREFIX"]);
        _isStarted = true;
        Command.Run(feed.Root, _environment, "sh", "-c", Boot).Succeeded();
    }
}

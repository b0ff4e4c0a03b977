using SquaresCodegen.Tool;

namespace SquaresCodegen.Tests;

/// <summary>The real process, with streams that are full or closed, and with signals. Each test is a script in an empty folder.</summary>
public sealed class StreamFaultTests(ITestOutputHelper log) : StartsProcesses(log), IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("squares-").FullName;

    [TheoryOnLinux]
    [InlineData("squares show Latin 4 >/dev/full 2>&1; echo $?", "2\n")]
    [InlineData("squares show Nothing 4 2>/dev/full; echo $?", "2\n")]
    [InlineData("squares show Latin 2 --participants 3 -o t.csv 2>/dev/full; echo $?; wc -l <t.csv", "0\n4\n")]
    [InlineData("squares show Latin 2 --participants 3 -o t.csv >&- 2>&-; echo $?; wc -l <t.csv", "0\n4\n")]
    [InlineData("squares show Latin 2 >&-; echo $?", "2\nsquares: Cannot write to standard output: it is closed.\n")]
    [InlineData("squares verify - <&-; echo $?", "2\nsquares: Cannot read standard input: it is closed.\n")]
    [InlineData("squares verify /dev/stdin <&-; echo $?", "2\nsquares: Cannot read '/dev/stdin': it is closed.\n")]
    public void A_stream_that_fails_costs_only_what_was_meant_for_it(string script, string printed) => Assert.Equal(printed, Shell(script));

    [TheoryOnLinux]
    [InlineData("echo before >log; squares show Latin 2 -o /dev/stdout >>log; echo after >>log")]
    [InlineData("{ echo before; squares show Latin 2 -o /dev/stdout; echo after; } >log")]
    [InlineData("echo before >log; squares show Latin 2 -o /dev/fd/3 3>>log; echo after >>log")]
    [InlineData("ln -s /dev/stderr link; { echo before; squares show Latin 2 -o link 2>&1; echo after; } | cat >log")]
    public void An_open_stream_is_added_to(string script) => Assert.Equal("before\n0 1\n1 0\nafter\n", Shell($"{script}; cat log"));

    [TheoryOnLinux]
    [InlineData("TERM", "precious", 143)]
    [InlineData("TERM", "", 143)]
    [InlineData("HUP", "precious", 129)]
    public void A_signal_during_the_write_leaves_the_folder_as_it_was(string signal, string before, int status)
    {
        string printed = Shell($"""
            printf '{before}' >t.txt
            dotnet "$SQUARES" show Balanced 4095 -o t.txt &
            while kill -0 $! && [ -z "$(find . -type f -size +8k)" ]; do sleep 0.01; done
            kill -{signal} $!; wait $! 2>/dev/null; echo $?; ls -A; cat t.txt
            """);

        Assert.Equal($"{status}\nt.txt\n{before}", printed);
    }

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    private string Shell(string script)
    {
        Dictionary<string, string> environment = new() { ["SQUARES"] = typeof(App).Assembly.Location };
        return Command.Run(TimeSpan.FromMinutes(1), _folder, environment, "sh", "-c", $"squares() {{ dotnet \"$SQUARES\" \"$@\"; }}\n{script}").Output;
    }

    private sealed class TheoryOnLinuxAttribute : TheoryAttribute
    {
        public TheoryOnLinuxAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs a shell and /dev/full.";
    }
}

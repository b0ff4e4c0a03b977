using System.Diagnostics;
using System.Text;

namespace SquaresCodegen.Tests;

/// <summary>A process that has run. Its output is what it wrote to both streams, the errors last.</summary>
internal sealed record Command(int ExitCode, string Output)
{
    // Far above the slowest, which is a Native AOT build with its downloads.
    private static readonly TimeSpan UsualLimit = TimeSpan.FromMinutes(10);

    /// <summary>Gets each command of the current test, with all its output.</summary>
    public static AsyncLocal<Action<string>> Log { get; } = new();

    public static Command Run(string directory, string program, params string[] arguments) => Run(directory, [], program, arguments);

    public static Command Run(string directory, Dictionary<string, string> environment, string program, params string[] arguments) =>
        Run(UsualLimit, directory, environment, program, arguments);

    /// <exception cref="TimeoutException">The limit was reached. The process is stopped, and the message has its output so far.</exception>
    public static Command Run(TimeSpan limit, string directory, Dictionary<string, string> environment, string program, params string[] arguments)
    {
        using var process = Process.Start(StartInfo(directory, environment, program, arguments));
        var output = new Collector(process.StandardOutput);
        var errors = new Collector(process.StandardError);

        // The pipes count too, since a child that outlives the process can hold them open.
        bool hasEnded = Task.WaitAll([process.WaitForExitAsync(), output.Reading, errors.Reading], limit);
        string text = (output.Text + errors.Text).ReplaceLineEndings("\n");
        string transcript = $"$ {program} {string.Join(' ', arguments)}\n{text}";
        if (!hasEnded)
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"Stopped after {limit.TotalSeconds} s:\n{transcript}");
        }

        Log.Value?.Invoke($"{transcript}exit {process.ExitCode}");
        return new Command(process.ExitCode, text);
    }

    /// <summary>The output of a command that had to succeed.</summary>
    public string Succeeded() => ExitCode == 0 ? Output : throw new InvalidOperationException($"Exit code {ExitCode}:\n{Output}");

    /// <summary>The output of a command that had to fail.</summary>
    public string Failed() => ExitCode != 0 ? Output : throw new InvalidOperationException($"Expected a failure:\n{Output}");

    private static ProcessStartInfo StartInfo(string directory, Dictionary<string, string> environment, string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = directory,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The test host's MSBuild settings must not leak in, and no build node may outlive the command and hold its pipes.
        foreach (string name in start.Environment.Keys.Where(key => key.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    /// <summary>Reads a stream as it comes, so that there is something to show if it never ends.</summary>
    private sealed class Collector
    {
        private readonly StringBuilder _text = new();

        // On a thread of its own, because tests that wait for processes can use up the pool.
        public Collector(StreamReader stream) =>
            Reading = Task.Factory.StartNew(() => ReadToEnd(stream), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        public Task Reading { get; }

        public string Text
        {
            get
            {
                lock (_text)
                {
                    return _text.ToString();
                }
            }
        }

        private void ReadToEnd(StreamReader stream)
        {
            char[] block = new char[4096];
            while (stream.Read(block) is > 0 and int length)
            {
                lock (_text)
                {
                    _text.Append(block, 0, length);
                }
            }
        }
    }
}

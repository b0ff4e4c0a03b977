using System.Diagnostics;

namespace SquaresCodegen.Tests;

internal sealed record Command(int ExitCode, string Output)
{
    public static Command Run(string directory, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = directory, RedirectStandardOutput = true, RedirectStandardError = true };

        // The test host's MSBuild settings must not leak in, and no build node may outlive the command and hold its pipes.
        foreach (string name in start.Environment.Keys.Where(key => key.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        using var process = Process.Start(start);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Command(process.ExitCode, (output + errors.Result).ReplaceLineEndings("\n"));
    }

    public string AssertSuccess()
    {
        Assert.True(ExitCode == 0, Output);
        return Output;
    }

    public string AssertFailure()
    {
        Assert.True(ExitCode != 0, Output);
        return Output;
    }
}

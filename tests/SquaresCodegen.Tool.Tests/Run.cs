using System.Text;
using System.Text.Json;
using Spectre.Console;
using SquaresCodegen.Tool;

namespace SquaresCodegen.Tests;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record Run(int Status, string Output, string Error)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Output);

    public static Run Of(string commandLine, string input = "") => Of(Words(commandLine), new MemoryStream(Encoding.UTF8.GetBytes(input)));

    public static Run Of(string[] arguments, Stream input = null, IAnsiConsole rich = null)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int status = App.Run(arguments, new Terminal(() => input, output, error, rich));
        return new Run(status, output.ToString(), error.ToString());
    }

    public static string[] Words(string commandLine) => commandLine.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public void AssertRefused(string words)
    {
        Assert.Equal((2, ""), (Status, Output));
        Assert.True(Error.Contains(words, StringComparison.Ordinal), Error);
    }
}

using Spectre.Console;

namespace SquaresCodegen.Tool;

internal enum Tone
{
    Plain,
    Good,
    Bad,
    Advice,
}

/// <summary>The standard streams. <paramref name="Rich"/> is null when output must be plain.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Output, TextWriter Error, IAnsiConsole? Rich)
{
    /// <summary>Whether standard error is a terminal, in which a line can be written over.</summary>
    public bool ErrorIsWatched { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public void Say(string line, Tone tone = Tone.Plain)
    {
        if (Rich is null)
        {
            Output.WriteLine(line);
        }
        else
        {
            SayInColour(Rich, line, tone);
        }
    }

    /// <summary>If even this cannot be written, the run goes on, and its exit status must speak for it.</summary>
    public void Complain(string line)
    {
        try
        {
            Error.WriteLine(line);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // The last is how .NET reports a file that has reached the size limit.
        }
    }

    private static void SayInColour(IAnsiConsole console, string line, Tone tone)
    {
        Color? colour = tone switch { Tone.Good => Color.Green, Tone.Bad => Color.Red, Tone.Advice => Color.Yellow, _ => null };
        console.Write(new Text(line + "\n", new Style(colour)));
    }
}

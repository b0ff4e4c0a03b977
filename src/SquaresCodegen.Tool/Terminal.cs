using Spectre.Console;

namespace SquaresCodegen.Tool;

/// <summary>The standard streams. <paramref name="Rich"/> is null when output must be plain.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Output, TextWriter Error, IAnsiConsole? Rich);

using System.Text;
using Spectre.Console;
using SquaresCodegen.Tool;

bool isRich = !Console.IsOutputRedirected
    && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
    && Environment.GetEnvironmentVariable("TERM") != "dumb";

// Console.Out flushes on every write, which is far too slow for a large table.
var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16) { NewLine = "\n" };
return App.Run(args, new Terminal(Console.OpenStandardInput, output, Console.Error, isRich ? AnsiConsole.Console : null));

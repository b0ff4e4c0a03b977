using System.CommandLine;
using System.CommandLine.Parsing;
using SquaresCodegen.Tool.Commands;

namespace SquaresCodegen.Tool;

/// <summary>The command line.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("See, export and check Latin, magic, sudoku and Knut Vik squares, and make and check puzzles.")
        {
            KindsCommand.Create(terminal),
            ShowCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            PuzzleCommand.Create(terminal),
            SolveCommand.Create(terminal),
        };

        // A file's name may start with @.
        ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            foreach (ParseError error in parsed.Errors)
            {
                terminal.Complain($"squares: {error.Message}");
            }

            string command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
            terminal.Complain($"Run 'squares {command}--help' for usage.");
            return ExitStatus.BadInput;
        }

        try
        {
            int status = parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
            terminal.Output.Flush();
            return args.Length == 0 ? ExitStatus.BadInput : status;
        }
        catch (Exception error) when (error is BadInputException or IOException or UnauthorizedAccessException)
        {
            terminal.Complain($"squares: {error.Message}");
            return ExitStatus.BadInput;
        }
    }
}

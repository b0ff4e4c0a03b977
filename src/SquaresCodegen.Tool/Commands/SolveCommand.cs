using System.CommandLine;
using SquaresCodegen.Puzzles;
using SquaresCodegen.Tool.Checking;
using SquaresCodegen.Tool.Packs;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reports;

namespace SquaresCodegen.Tool.Commands;

internal sealed class SolveCommand
{
    private readonly Argument<string> _file = new("file")
    {
        Description = "A puzzle to a line, with any solution after it; or a JSON file; or - for standard input.",
    };

    private readonly Option<SquareProperties> _rules = EnumName.RulesOption();

    private readonly Option<PuzzleDifficulty?> _difficulty =
        EnumName.Option<PuzzleDifficulty>("--difficulty", "level", "The level that every puzzle must have.");

    private readonly Option<bool> _json = new("--json") { Description = "Print the report as JSON, with every puzzle's level and solution." };

    public static Command Create(Terminal terminal)
    {
        var solve = new SolveCommand();
        var command = new Command("solve", "Check that each puzzle in a file has one solution, and count the levels.")
        {
            solve._file, solve._rules, solve._difficulty, solve._json,
        };
        command.SetAction(parsed => solve.Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        using var input = Input.Open(parsed.GetRequiredValue(_file), terminal);
        var file = new PuzzleFile(input, parsed.GetValue(_rules));
        var verdict = PuzzleFileCheck.Run(file, parsed.GetValue(_rules), parsed.GetValue(_difficulty) ?? PuzzleDifficulty.Any);
        if (parsed.GetValue(_json))
        {
            PackJsonReport.Write(verdict, terminal.Output);
        }
        else
        {
            new PackTextReport(terminal).Write(verdict);
        }

        return verdict.Faulty.Any() ? ExitStatus.DoesNotHold : ExitStatus.Success;
    }
}

using System.CommandLine;
using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Making;
using SquaresCodegen.Tool.Writing;

namespace SquaresCodegen.Tool.Commands;

internal sealed class PuzzleCommand
{
    private readonly Argument<int> _order = new("order") { Description = "The number of cells in a row, from 4 to 25." };

    private readonly Option<PuzzleDifficulty?> _difficulty =
        EnumName.Option<PuzzleDifficulty>("--difficulty", "level", "The level of every puzzle. By default any will do.");

    private readonly Option<int> _count = new("--count") { Description = "How many puzzles.", DefaultValueFactory = _ => 1 };

    private readonly Option<int> _seed = new("--seed")
    {
        Description = "Any integer. The same seed always gives the same puzzles.",
        DefaultValueFactory = _ => 0,
    };

    private readonly Option<SquareProperties> _rules = EnumName.RulesOption();

    private readonly Option<int?> _givens = new("--givens")
    {
        Description = "The fewest givens to leave. By default easy puzzles keep 4 in 9 of the cells, and others as few as they can.",
    };

    private readonly Option<PackFormat?> _format = EnumName.Option<PackFormat>(
        "--format", "format", "The default follows the output file's extension, or is text: a puzzle and its solution to a line.");

    private readonly Option<string> _output = new("--output", "-o") { Description = "Write to this file.", HelpName = "file" };

    public static Command Create(Terminal terminal)
    {
        var puzzle = new PuzzleCommand();
        var command = new Command("puzzle", "Make the puzzles that [GeneratePuzzles] gives, or draw one to print.")
        {
            puzzle._order, puzzle._difficulty, puzzle._count, puzzle._seed, puzzle._rules, puzzle._givens, puzzle._format, puzzle._output,
        };
        command.SetAction(parsed => puzzle.Run(parsed, terminal));
        return command;
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        PackRequest request = RequestOf(parsed);
        string? output = parsed.GetValue(_output);
        string? path = output == "-" ? null : output;
        PackFormat format = parsed.GetValue(_format) ?? PackFormats.ForFile(path);
        if (format == PackFormat.Svg && request.Count > 1)
        {
            throw new BadInputException("An SVG holds one puzzle. Leave out --count, and give each picture its own --seed.");
        }

        void MakeAndWrite(TextWriter writer) => PackFormats.Write(format, request, Make(request, terminal), writer);

        if (path is null)
        {
            MakeAndWrite(terminal.Output);
        }
        else
        {
            // The file is opened first, so that a wrong path is told before the wait.
            OutputFile.Write(path, MakeAndWrite);
        }
    }

    private PackRequest RequestOf(ParseResult parsed) => new(parsed.GetValue(_order), parsed.GetValue(_difficulty) ?? PuzzleDifficulty.Any)
    {
        Count = parsed.GetValue(_count),
        Seed = parsed.GetValue(_seed),
        Rules = parsed.GetValue(_rules),
        Givens = parsed.GetValue(_givens),
    };

    private static IReadOnlyList<ProvedPuzzle> Make(PackRequest request, Terminal terminal)
    {
        using var progress = new ProgressLine(terminal);
        void Show(int made, int tries) =>
            progress.Update(() => $"Made {Prose.Grouped(made)} of {Prose.Grouped(request.Count)}, at try {Prose.Grouped(tries)}");

        MadePack pack = PackMaker.Make(request, CancellationToken.None, Show);
        return pack.Refusal is { } refusal ? throw new BadInputException(refusal.Message) : pack.Puzzles;
    }
}

using System.CommandLine;
using System.Globalization;
using SquaresCodegen.Building;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Writing;

namespace SquaresCodegen.Tool.Commands;

internal sealed class ShowCommand
{
    private readonly Argument<SquareKind> _kind = new("kind")
    {
        Description = $"{Prose.List(KindTable.All.Select(kind => kind.Id), "or")}, in any letter case.",
        HelpName = "kind",
        CustomParser = result => EnumName.Parse(result, result.Tokens[0].Value, "kind", KindTable.All.Select(kind => kind.Id)),
    };

    private readonly Argument<int?> _size = new("size")
    {
        Description = "k for kinds of order k*k, the first factor's levels for Blocked, otherwise the order. See 'squares kinds'. "
            + "With --labels, it may be left out.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<int> _start = new("--start") { Description = "Add this to every cell." };
    private readonly Option<int?> _step = new("--step") { Description = "How far each row is shifted, for CyclicKnutVik (default 2)." };
    private readonly Option<int?> _seed = new("--seed") { Description = "Shuffle the table, keeping every promise of its kind." };
    private readonly Option<int?> _count = new("--count")
    {
        Description = "For Orthogonal, how many squares (default 2). For Youden, how many values a row holds. For Blocked, how many a block holds.",
    };

    private readonly Option<string> _highlight =
        new("--highlight") { Description = "In an SVG, show where this value or label lies.", HelpName = "value" };
    private readonly Option<string> _output = new("--output", "-o") { Description = "Write to this file.", HelpName = "file" };
    private readonly Option<string[]> _labels = new("--labels")
    {
        Description = "Print these names in place of the values, as in mouse,pen,gaze. For two or more factors, give it once for each.",
        HelpName = "names",
    };

    private readonly Option<int?> _participants =
        new("--participants") { Description = "Print this many numbered rows under headings, going round the table's rows." };
    private readonly Option<Format?> _format =
        EnumName.Option<Format>("--format", "format", "The default follows the output file's extension, or is text.");

    public static Command Create(Terminal terminal)
    {
        var show = new ShowCommand();
        var command = new Command("show", "Print or export the square that [GenerateSquare] gives.")
        {
            show._kind, show._size, show._start, show._step, show._seed, show._count,
            show._labels, show._participants, show._format, show._output, show._highlight,
        };
        command.SetAction(parsed => show.Run(parsed, terminal));
        return command;
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        string? path = parsed.GetValue(_output) is var given and not "-" ? given : null;
        Format format = parsed.GetValue(_format) ?? Formats.ForFile(path);
        string? highlighted = parsed.GetValue(_highlight);
        if (highlighted is not null && format != Format.Svg)
        {
            throw new BadInputException("--highlight applies only to SVG. Add --format svg.");
        }

        if (highlighted is not null && parsed.GetValue(_kind) == SquareKind.Youden)
        {
            throw new BadInputException("--highlight marks the lines and diagonals of a square, and a Youden design is none.");
        }

        if (format == Format.Xlsx && path is null)
        {
            throw new BadInputException("A workbook cannot be printed. Name a file, as in --output orders.xlsx.");
        }

        var lists = new LabelLists(parsed.GetValue(_labels) ?? []);
        SquareRequest request = RequestOf(parsed, lists);
        Limits limits = format switch { Format.Svg => SvgWriter.Limits, Format.Xlsx => WorkbookWriter.Limits, _ => ToolLimits.OfTables };
        Grid built = Build(request, limits);
        int? participants = parsed.GetValue(_participants);
        Label[]? labels = lists.For(request);
        int? highlight = highlighted is null ? null : ValueOf(highlighted, labels, request.Start);
        Grid shown = participants is { } count ? GoRound(built, count, limits) : built;
        var table = new ShownTable(request, shown, KindTable.Get(request.Kind).Block(built), highlight)
        {
            Labels = labels,
            HasParticipants = participants is not null,
        };
        if (highlight is { } value && !table.Grid.Cells.Contains(value))
        {
            throw new BadInputException(
                $"--highlight {value} is not in the table, whose values run from {table.Least} to {table.Greatest}.");
        }

        foreach (string warning in Warnings(table, built.Rows, format, path))
        {
            terminal.Complain($"squares: warning: {warning}");
        }

        if (format == Format.Xlsx)
        {
            OutputFile.WriteBytes(path!, new WorkbookWriter(table).Write);
        }
        else if (path is not null)
        {
            OutputFile.Write(path, writer => Formats.Write(format, table, writer));
        }
        else if (format != Format.Text || terminal.Rich is not { } console || !TerminalWriter.TryWrite(table, console))
        {
            Formats.Write(format, table, terminal.Output);
        }
    }

    private SquareRequest RequestOf(ParseResult parsed, LabelLists lists)
    {
        var withoutSize = new SquareRequest(
            parsed.GetValue(_kind),
            Size: 0,
            parsed.GetValue(_start),
            parsed.GetValue(_step),
            parsed.GetValue(_seed),
            parsed.GetValue(_count));
        return lists.Complete(withoutSize with { Size = parsed.GetValue(_size) ?? lists.SizeFor(withoutSize) });
    }

    private static int ValueOf(string highlighted, Label[]? labels, int start)
    {
        if (Array.FindIndex(labels ?? [], label => label.Text == highlighted) is >= 0 and int index)
        {
            return start + index;
        }

        return int.TryParse(highlighted, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw new BadInputException($"--highlight '{FieldText.Harmless(highlighted, 40)}' is neither an integer nor one of --labels.");
    }

    private static IEnumerable<string> Warnings(ShownTable table, int rowsBuilt, Format format, string? path)
    {
        if (table.Kind.Caveat(table.Request) is { } caveat)
        {
            yield return caveat;
        }

        int participants = table.Grid.Rows;
        if (participants % rowsBuilt is > 0 and int spare)
        {
            string even = participants > spare ? $"{participants - spare} or {participants - spare + rowsBuilt}" : $"{rowsBuilt}";
            yield return $"{participants} is no multiple of the table's {rowsBuilt} rows, so the sheet is not balanced. "
                + $"{even} participants would be.";
        }

        if (format == Format.Csv && table.Labels?.FirstOrDefault(label => label.NeedsApostrophe) is { } guarded)
        {
            yield return $"labels such as {FieldText.Quoted(guarded.Text)} get a leading apostrophe, or a spreadsheet would change them. "
                + "Other programs will keep it. To avoid that, write an .xlsx file.";
        }

        if (table.Kind is TwoFactorKind && table.Labels?.FirstOrDefault(label => label.PartsWrongly) is { } unclear)
        {
            yield return $"verify parts a name such as {FieldText.Quoted(unclear.Text)} at its first {JoinedName.Joiner}, "
                + "so it cannot check this sheet's factors. To let it, spell the first factor without that sign.";
        }

        if (format != Format.Xlsx && Formats.ExtensionOf(path) is ".XLSX" or ".XLS" or ".XLSB" or ".ODS")
        {
            yield return "this file holds text, not a workbook. For a spreadsheet, write an .xlsx file with no --format.";
        }
    }

    private static Grid GoRound(Grid grid, int participants, Limits limits)
    {
        // Within these bounds, verify reads the sheet back.
        int most = Math.Min(limits.MaxCells / (grid.Order + 1), ReadLimits.Lines / 2);
        return participants >= 1 && participants <= most
            ? new Grid(
                [.. Enumerable.Range(0, participants * grid.Order).Select(offset => grid.Cells[offset % grid.Cells.Length])], grid.Order)
            : throw new BadInputException($"--participants must be from 1 to {Prose.Grouped(most)} for this table.");
    }

    private static Grid Build(SquareRequest request, Limits limits) =>
        RequestRules.Check(request, limits) is { } refusal
            ? throw new BadInputException(refusal.Message)
            : TableBuilder.BuildVerified(request);
}

using System.CommandLine;
using System.CommandLine.Parsing;
using SquaresCodegen.Tool.Checking;
using SquaresCodegen.Tool.Reading;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reports;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Commands;

internal sealed class VerifyCommand
{
    private readonly Argument<string> _file =
        new("file") { Description = $"A text file or workbook of up to {ReadLimits.Size} and order 4,096, or - for standard input." };
    private readonly Option<bool> _each =
        new("--each") { Description = $"Ask --require of every square in the file, and name the first {EachSquare.MostToName} that fail." };
    private readonly Option<bool> _all = new("--all") { Description = "Report on every property, not only on those that could apply." };
    private readonly Option<bool> _json = new("--json") { Description = "Print the report as JSON." };
    private readonly Option<Layout?> _layout =
        EnumName.Option<Layout>("--layout", "layout", "Say what the file is, where it could be two things.");
    private readonly Option<Headings?> _headings =
        EnumName.Option<Headings>("--headings", "choice of headings", "Say what has headings, where the file leaves it unclear.");
    private readonly Option<string> _sheet = new("--sheet") { Description = "The sheet of a workbook to read.", HelpName = "name" };

    private readonly Option<LineRange?> _lines = new("--lines")
    {
        Description = "Read only these lines, or these rows of a sheet, as in 7-10.",
        HelpName = "A-B",
        CustomParser = ParseLines,
    };

    private readonly Option<string> _columns = new("--columns")
    {
        Description = "The columns to read, by heading or number, as in first,second or 2-5. For long form: the row, the column and the value.",
        HelpName = "columns",
    };

    private readonly Option<SquareProperties> _require = new("--require")
    {
        Description = "Exit with 0 if these all hold and 1 if not, as in Latin,KnutVik. Bad input exits with 2.",
        HelpName = "properties",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = result => EnumName.ParseFlags(result, "property", PropertyRules.Defined),
    };

    public static Command Create(Terminal terminal)
    {
        var verify = new VerifyCommand();
        var command = new Command("verify", "Say what holds of the table in a file, and why the rest does not.")
        {
            verify._file, verify._require, verify._each, verify._all, verify._json,
            verify._lines, verify._layout, verify._columns, verify._headings, verify._sheet,
        };
        command.SetAction(parsed => verify.Run(parsed, terminal) == SquareProperties.None ? ExitStatus.Success : ExitStatus.DoesNotHold);
        return command;
    }

    private static LineRange? ParseLines(ArgumentResult result)
    {
        if (result.Tokens[0].Value.Split('-') is { Length: <= 2 } ends
            && int.TryParse(ends[0], out int first)
            && int.TryParse(ends[^1], out int last)
            && first >= 1
            && first <= last)
        {
            return new LineRange(first, last);
        }

        result.AddError("--lines takes a first and a last line, counted from 1, as in --lines 7-10.");
        return null;
    }

    /// <summary>Returns what is required and does not hold.</summary>
    private SquareProperties Run(ParseResult parsed, Terminal terminal)
    {
        var question = new Question(parsed.GetValue(_require), parsed.GetValue(_each), parsed.GetValue(_all), parsed.GetValue(_json));
        SquareProperties ofWholeTables = question.Required & (SquareProperties.Orthogonal | PropertyRules.OfFactors);
        if (question.OfEachSquare && (question.Required == SquareProperties.None || ofWholeTables != SquareProperties.None))
        {
            throw new BadInputException("--each needs --require with properties that one square can have, as in --each --require Latin.");
        }

        string path = parsed.GetRequiredValue(_file);
        var options = new ReadOptions(
            parsed.GetValue(_layout), parsed.GetValue(_headings), parsed.GetValue(_columns)?.Split(','), parsed.GetValue(_sheet))
        {
            Lines = parsed.GetValue(_lines),
            Required = question.Required,
            OfEachSquare = question.OfEachSquare,
        };
        using Input input = Input.Open(path, terminal);
        var list = new ListVerdict(question);
        return TableReader.Read(input, options, list) is { } table
            ? Report(new Verdict(table, question), terminal)
            : Report(list, question, terminal);
    }

    private static SquareProperties Report(Verdict verdict, Terminal terminal)
    {
        if (verdict.Question.IsForPrograms)
        {
            JsonReport.Write(verdict, terminal.Output);
        }
        else
        {
            new TextReport(terminal).Write(verdict);
        }

        return verdict.Missing;
    }

    private static SquareProperties Report(ListVerdict list, Question question, Terminal terminal)
    {
        if (question.IsForPrograms)
        {
            JsonReport.Write(list, question, terminal.Output);
        }
        else
        {
            new TextReport(terminal).Write(list, question);
        }

        return list.Each.Missing;
    }
}

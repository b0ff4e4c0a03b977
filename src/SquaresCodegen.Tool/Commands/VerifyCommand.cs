using System.CommandLine;
using SquaresCodegen.Tool.Reading;
using SquaresCodegen.Tool.Writing;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Commands;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("file") { Description = $"A file of up to {InputText.SizeLimit} and order 4,096, or - for standard input." };
        var json = new Option<bool>("--json") { Description = "Print the report as JSON." };
        var require = new Option<SquareProperties>("--require")
        {
            Description = "Exit with 0 if these all hold and 1 if not, as in Latin,KnutVik. Bad input exits with 2.",
            HelpName = "properties",
            Arity = ArgumentArity.OneOrMore,
            CustomParser = result => result.Tokens.SelectMany(token => token.Value.Split(',')).Aggregate(
                SquareProperties.None, (all, name) => all | EnumName.Parse(result, name, "property", PropertyRules.Split(PropertyRules.Defined))),
        };
        var headings = new Option<Headings?>("--headings")
        {
            Description = "Say what has headings, where the file leaves it unclear.",
            HelpName = EnumName.Choices<Headings>(),
            CustomParser = result => EnumName.Parse(result, result.Tokens[0].Value, "choice of headings", Enum.GetValues<Headings>()),
        };

        var command = new Command("verify", "List the properties of a square in a file, and a witness against each of the others.") { file, require, json, headings };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            string text = path == "-" ? InputText.Read(terminal.OpenInput()) : InputText.ReadFile(path);
            var verdict = Verdict.Of(TableReader.Read(text, parsed.GetValue(headings)), parsed.GetValue(require));
            if (parsed.GetValue(json))
            {
                JsonReport.Write(verdict, terminal.Output);
            }
            else
            {
                TextReport.Write(verdict, terminal);
            }

            return verdict.Missing == SquareProperties.None ? App.Success : App.DoesNotHold;
        });
        return command;
    }
}

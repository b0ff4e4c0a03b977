using System.CommandLine;
using System.CommandLine.Parsing;
using SquaresCodegen.Puzzles;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Commands;

/// <summary>Reads names in any letter case, with or without hyphens. Unlike Enum.Parse, it takes no numbers.</summary>
internal static class EnumName
{
    public static T Parse<T>(ArgumentResult result, string text, string noun, IEnumerable<T> choices)
        where T : struct, Enum
    {
        string bare = text.Trim().Replace("-", "", StringComparison.Ordinal).Replace("_", "", StringComparison.Ordinal);
        T? found = choices.Cast<T?>().FirstOrDefault(choice => bare.Equals(choice.ToString(), StringComparison.OrdinalIgnoreCase));
        if (found is null)
        {
            result.AddError($"'{text}' is not a {noun}. Use {Prose.List(choices, "or")}.");
        }

        return found ?? default;
    }

    /// <summary>Names that are parted by commas, or each given after the option.</summary>
    public static SquareProperties ParseFlags(ArgumentResult result, string noun, SquareProperties choices)
    {
        SquareProperties FlagOf(string name) => Parse(result, name, noun, PropertyRules.Split(choices));
        IEnumerable<string> names = result.Tokens.SelectMany(token => token.Value.Split(','));
        return names.Aggregate(SquareProperties.None, (all, name) => all | FlagOf(name));
    }

    /// <summary>An option whose value is one of the enum's names.</summary>
    public static Option<T?> Option<T>(string name, string noun, string description)
        where T : struct, Enum => new(name)
        {
            Description = description,
            HelpName = string.Join('|', Enum.GetNames<T>()).ToLowerInvariant(),
            CustomParser = result => Parse(result, result.Tokens[0].Value, noun, Enum.GetValues<T>()),
        };

    /// <summary>The rules of a puzzle.</summary>
    public static Option<SquareProperties> RulesOption() => new("--rules")
    {
        Description = "Latin, Sudoku, RectangularSudoku, DiagonalLatin or KnutVik, or several, as in Sudoku,DiagonalLatin.",
        HelpName = "rules",
        Arity = ArgumentArity.OneOrMore,
        DefaultValueFactory = _ => PuzzleRules.Default,
        CustomParser = result => ParseFlags(result, "rule", PuzzleRules.All),
    };
}

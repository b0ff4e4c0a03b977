using System.Text.RegularExpressions;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>Lines of numbers that say something about a table, and are none of its rows.</summary>
internal static partial class Asides
{
    /// <summary>Programs write the order above a square: "4", "4 4", "4 x 4" or "4 4 1". The first number may count the rows.</summary>
    /// <remarks>Numbers that are as many as the order are a row.</remarks>
    public static bool StatesTheOrder(string[] texts, int order)
    {
        string stated = $"{order}";
        return texts switch
        {
            [var only] => only == stated,
            [_, var second] => second == stated && order > texts.Length,
            [_, "x" or "X" or "×", var third] => third == stated,
            [var first, var second, _] => first == stated && second == stated && order > texts.Length,
            _ => false,
        };
    }

    /// <summary>As in "4 x 4 Latin square", or a notebook's "4 rows × 5 columns".</summary>
    public static bool StartsWithAShape(string text) => Shape().IsMatch(text);

    /// <summary>A spreadsheet's line of sums, or the vector that R printed after a matrix.</summary>
    public static bool AreTotals(Record line, Record rowAbove, Vocabulary vocabulary)
    {
        string label = vocabulary.TextOf(line[0]);

        // Letters and names have no sum, so a line that shares one with a row is a row.
        bool sharesAText = line.Fields.Intersect(rowAbove.Fields).Any(field => vocabulary.KindOf(field) is FieldKind.Word or FieldKind.Letter);
        bool saysTotal = ColumnNames.IsTotal(label) && !sharesAText;
        bool isVectorOfR = label == "[1]" && vocabulary.TextOf(rowAbove[0]).EndsWith(",]", StringComparison.Ordinal);
        return saysTotal || isVectorOfR;
    }

    [GeneratedRegex(@"^\d+ (?:rows )?(?:[xX×]|by) \d+")]
    private static partial Regex Shape();
}

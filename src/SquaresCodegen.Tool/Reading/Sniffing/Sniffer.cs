using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing;

/// <summary>The selections that may be meant, the likeliest first.</summary>
/// <param name="Selections">One, unless there is a doubt or no table.</param>
/// <param name="Doubt">What the user could settle. Its selections are given only if they are all the readings that it leaves.</param>
internal sealed record Proposal(Selection[] Selections, Doubt? Doubt = null);

/// <summary>
/// The way into this folder, which holds all guessing about where on a sheet its table is. The audit makes a wrong guess
/// loud. So nothing here guards against a silent drop, words a message or builds a table.
/// </summary>
internal static class Sniffer
{
    public static Proposal Propose(Sheet sheet, ReadOptions options) => Sniff(sheet, options) switch
    {
        Choice choice => new Proposal([choice.Selection]),
        Doubt doubt => new Proposal(ReadingsOf(doubt, sheet), doubt),
        _ => new Proposal([]),
    };

    private static Guess? Sniff(Sheet sheet, ReadOptions options)
    {
        Guess? guess = LayoutRule.Guess(sheet, options);
        return IdRule.Correct(guess, sheet, options) ?? guess;
    }

    private static Selection[] ReadingsOf(Doubt doubt, Sheet sheet)
    {
        if (doubt.Ways.Length is < 2 or > Doubt.MostWays)
        {
            return [];
        }

        Choice[] choices = [.. doubt.Ways.Select(way => Sniff(sheet, way)).OfType<Choice>()];
        return choices.Length == doubt.Ways.Length ? Array.ConvertAll(choices, choice => choice.Selection) : [];
    }
}

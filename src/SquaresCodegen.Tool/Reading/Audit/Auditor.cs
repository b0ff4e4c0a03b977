using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Layouts;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>
/// Looks at all that a table left out, and may stop it. It does not know how the selection was found, so a pass does not rest
/// on sniffing. What the user excluded with an option, it leaves alone.
/// </summary>
internal static class Auditor
{
    /// <summary>The table, with notes on what it left out, or why it may not stand.</summary>
    public static Answer Review(Attempt attempt, ReadOptions options)
    {
        if (attempt is not (var selection, Table table))
        {
            return attempt.Answer;
        }

        if (NoPersonIsSplit.Find(selection, table, options) is { } split)
        {
            return split;
        }

        var leftovers = new Leftovers(selection, options);
        if (leftovers.IsEmpty)
        {
            return table.Noting(LeftoverNotes.On(leftovers, columnsOfOrders: []));
        }

        if ((NoRowLeftOver.Find(leftovers, table) ?? NoCellInALabel.Find(leftovers, table)) is { } fault)
        {
            return fault;
        }

        var otherOrders = new NoOrdersLeftOver(leftovers, table, options);
        if (otherOrders.FindDisagreement() is { } disagreement)
        {
            return disagreement;
        }

        return table.Noting([.. LeftoverNotes.On(leftovers, otherOrders.Columns), .. otherOrders.Notes()]);
    }

    /// <summary>The answer where sniffing had a doubt that makes no difference. Null where the user must be asked.</summary>
    public static Answer? Settle(Attempt[] readings, ReadOptions options)
    {
        Attempt[] remaining = Array.FindAll(readings, reading => !NoImpossibleReading.RulesOut(reading, options));
        if (remaining is not [var first, .. var rivals])
        {
            return null;
        }

        return rivals.Length == 0 || NoOrdersLeftOver.RivalsAreAuditedAnyway(first, rivals, options) ? Review(first, options) : null;
    }
}

using SquaresCodegen.Tool.Reading.Audit;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing;

namespace SquaresCodegen.Tool.Reading.Sheets;

/// <summary>From a sheet to its table: sniffing proposes selections, layouts read them, and the audit looks at what they left out.</summary>
internal static class SheetReader
{
    public static Answer Read(Sheet whole, ReadOptions options)
    {
        Sheet sheet = Exclusions.Apply(whole, options);
        Proposal proposal = Sniffer.Propose(sheet, options);
        Attempt[] attempts = [.. proposal.Selections.Select(selection => Attempt.Of(selection, options))];
        if (proposal.Doubt is { } doubt)
        {
            return Auditor.Settle(attempts, options) ?? AskRule.About(doubt, sheet);
        }

        return attempts is [var only] ? Auditor.Review(only, options) : NoTable.Explain(sheet, options);
    }

    /// <summary>The table that a sheet seems to hold, for choosing among sheets. It has not been audited, so no verdict may rest on it.</summary>
    public static Table? Glance(Sheet whole, ReadOptions options)
    {
        Proposal proposal = Sniffer.Propose(Exclusions.Apply(whole, options), options);
        return proposal is { Doubt: null, Selections: [var only] } ? Attempt.Of(only, options).Answer as Table : null;
    }
}

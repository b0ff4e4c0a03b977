using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Parts.Lists;

/// <summary>Lists that could be a table.</summary>
internal sealed record Candidate(Place Start, List<Record> Rows)
{
    /// <summary>The list, when there is only one and it has yet to be cut into rows.</summary>
    public ListNode? Flat { get; init; }

    /// <summary>Whether the first record holds the keys of the others.</summary>
    public bool HasKeys { get; init; }

    /// <summary>The name before its colon.</summary>
    public Field? Key { get; init; }

    public bool IsListOfLists => Flat is null && !HasKeys;

    /// <summary>Several tables are one stack when all are squares of one order.</summary>
    public static Candidate? StackOf(List<Candidate> tables)
    {
        int order = tables[0].Rows.Max(row => row.Count);
        return tables.TrueForAll(table => table.IsListOfLists && table.Rows.Count % order == 0)
            ? new Candidate(tables[0].Start, [.. tables.SelectMany(table => table.Rows)])
            : null;
    }

    public bool SharesSymbolsWith(Candidate other) => Rows[0].Fields.Intersect(other.Rows[0].Fields).Any();
}

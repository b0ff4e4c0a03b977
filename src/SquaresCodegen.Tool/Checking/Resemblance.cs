using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Checking;

/// <summary>The design of two factors whose shape a sheet of joined names has. It informs the report, and decides no exit status.</summary>
/// <param name="Kind">The design.</param>
/// <param name="Fault">A sentence on why the sheet does not keep the design's promises on factors, or null if it does.</param>
internal sealed record Resemblance(TwoFactorKind Kind, string? Fault)
{
    /// <summary>Counting what comes before what takes longer than reading does. This is room for the largest Paired table.</summary>
    private const int MostCells = 1 << 21;

    public static Resemblance? Find(Table table)
    {
        IReadOnlyList<string> names = table.Names ?? [];
        if (!names.Any(name => JoinedName.Parse(name) is not null) || table.Grid.Cells.Length > MostCells)
        {
            return null;
        }

        var parted = new PartedTable(table, names);
        int[] levelCounts = [parted.Factors.FirstCount, parted.Factors.SecondCount];
        IEnumerable<Resemblance?> candidates =
            from kind in KindTable.All.OfType<TwoFactorKind>()
            where kind.CanTake(levelCounts)
            let request = kind.Complete(new SquareRequest(kind.Id, levelCounts[0]), levelCounts)
            where kind.Order(request) == table.Grid.Order
            select Judge(parted, kind, round: kind.Shape(request).Rows);
        return candidates.FirstOrDefault();
    }

    private static Resemblance? Judge(PartedTable table, TwoFactorKind kind, int round)
    {
        // A crossed sheet is as wide as one in blocks, so only whole blocks show that blocks were meant.
        bool mayBeCrossed = kind is Blocked;
        if (table.FindStrayName() is { } stray)
        {
            return mayBeCrossed ? null : new Resemblance(kind, stray);
        }

        FactorSubject subject = table.ToSubject();
        if (mayBeCrossed && BlockRules.WholeBlocks.FindWitness(subject) is not null)
        {
            return null;
        }

        // A witness may offer a number of rows that mends only its own promise.
        string onRounds = subject.Rows % round == 0 ? "" : $" A round of the whole design has {round} rows.";
        return new Resemblance(kind, subject.FindFault(kind.FactorPromises) is { } fault ? fault + onRounds : null);
    }
}

using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Checking;

/// <summary>Finds the design of two factors whose shape a sheet of joined names has, so that the report can bring it up unasked.</summary>
internal static class Resemblance
{
    /// <summary>Counting what comes before what takes longer than reading does. This is room for the largest Paired table.</summary>
    private const int MostCells = 1 << 21;

    public static Design? Find(Table table)
    {
        if (!table.HasTwoFactors || table.Grid.Cells.Length > MostCells)
        {
            return null;
        }

        var parted = new PartedTable(new Subject(table.Grid, table.Notation, CancellationToken.None));
        int[] levelCounts = [parted.Factors.FirstCount, parted.Factors.SecondCount];
        IEnumerable<Design> designs =
            from kind in KindTable.All.OfType<TwoFactorKind>()
            where kind.CanTake(levelCounts)
            let request = kind.Complete(new SquareRequest(kind.Id, levelCounts[0]), levelCounts)
            where kind.Order(request) == table.Grid.Order && (kind is not Blocked || HasWholeBlocks(parted))
            select new Design(kind, RowsInARound: kind.Shape(request).Rows);
        return designs.FirstOrDefault();
    }

    /// <summary>A crossed sheet is as wide as one in blocks, so only whole blocks show that blocks were meant.</summary>
    private static bool HasWholeBlocks(PartedTable table) =>
        table.FindObstacle() is null && BlockRules.WholeBlocks.FindWitness(table.ToSubject()) is null;
}

internal sealed record Design(TwoFactorKind Kind, int RowsInARound);

using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using SquaresCodegen.Tool.Reading;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Checking;

/// <summary>The design of two factors whose shape a sheet of joined names has. It informs the report, and decides no exit status.</summary>
/// <param name="Kind">The design.</param>
/// <param name="Broken">The first of its promises on factors that the sheet does not keep, if any.</param>
internal sealed record Resemblance(TwoFactorKind Kind, FactorRule? Broken)
{
    /// <summary>Counting what comes before what takes longer than reading does.</summary>
    private const int MostCells = 1 << 20;

    public static Resemblance? Find(Table table)
    {
        JoinedName[] names = [.. table.Names?.Select(JoinedName.Parse).OfType<JoinedName>() ?? []];
        if (names.Length != table.Names?.Count || table.Grid.Cells.Length > MostCells)
        {
            return null;
        }

        Dictionary<string, int> firsts = Number(names.Select(name => name.First));
        Dictionary<string, int> seconds = Number(names.Select(name => name.Second));
        if (KindOfWidth(table.Grid.Order, [firsts.Count, seconds.Count]) is not { } kind)
        {
            return null;
        }

        var factors = new TwoFactors(firsts.Count, seconds.Count);
        int[] pairOfName = Array.ConvertAll(names, name => factors.Pair(firsts[name.First], seconds[name.Second]));
        var pairs = new Grid(Array.ConvertAll(table.Grid.Cells, name => pairOfName[name]), table.Grid.Order);
        var subject = new FactorSubject(pairs, factors, start: 0, CancellationToken.None);
        return new Resemblance(kind, kind.FactorPromises.FirstOrDefault(rule => rule.FindWitness(subject) is not null));
    }

    private static Dictionary<string, int> Number(IEnumerable<string> levels) =>
        levels.Distinct().Index().ToDictionary(level => level.Item, level => level.Index);

    private static TwoFactorKind? KindOfWidth(int width, int[] levelCounts) => (
        from kind in KindTable.All.OfType<TwoFactorKind>()
        where kind.CanTake(levelCounts)
        let request = kind.Complete(new SquareRequest(kind.Id, levelCounts[0]), levelCounts)
        where kind.Order(request) == width
        select kind).FirstOrDefault();
}

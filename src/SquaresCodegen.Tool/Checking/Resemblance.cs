using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using SquaresCodegen.Tool.Reading;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Checking;

/// <summary>The design of two factors whose shape a sheet of joined names has. It informs the report, and decides no exit status.</summary>
/// <param name="Kind">The design.</param>
/// <param name="Fault">A sentence on why the sheet does not keep the design's promises on factors, or null if it does.</param>
internal sealed record Resemblance(TwoFactorKind Kind, string? Fault)
{
    /// <summary>Counting what comes before what takes longer than reading does.</summary>
    private const int MostCells = 1 << 20;

    public static Resemblance? Find(Table table)
    {
        if (table.Grid.Cells.Length > MostCells || PartNames(table) is not { } subject)
        {
            return null;
        }

        int[] levelCounts = [subject.Factors.FirstCount, subject.Factors.SecondCount];
        foreach (TwoFactorKind kind in KindTable.All.OfType<TwoFactorKind>().Where(kind => kind.CanTake(levelCounts)))
        {
            SquareRequest request = kind.Complete(new SquareRequest(kind.Id, levelCounts[0]), levelCounts);
            if (kind.Order(request) == subject.Width && !IsMerelyCrossed(kind, subject))
            {
                return new Resemblance(kind, FindFault(kind, subject, round: kind.Shape(request).Rows));
            }
        }

        return null;
    }

    /// <summary>A crossed sheet is as wide as one in blocks.</summary>
    private static bool IsMerelyCrossed(TwoFactorKind kind, FactorSubject subject) =>
        kind is Blocked && BlockRules.WholeBlocks.FindWitness(subject) is not null;

    /// <summary>In a broken round, a witness would offer a number of rows that mends only its own promise.</summary>
    private static string? FindFault(TwoFactorKind kind, FactorSubject subject, int round)
    {
        string? fault = subject.FindFault(kind.FactorPromises);
        return fault is not null && subject.Rows % round != 0
            ? $"It has {Prose.Count(subject.Rows, "row")}, but {Advice.RowsThatWouldDo(subject.Rows, round)}."
            : fault;
    }

    /// <summary>Null unless every name joins two levels, and the levels are few enough for a design of this width.</summary>
    private static FactorSubject? PartNames(Table table)
    {
        JoinedName[] names = [.. table.Names?.Select(JoinedName.Parse).OfType<JoinedName>() ?? []];
        string[] firsts = [.. names.Select(name => name.First).Distinct()];
        string[] seconds = [.. names.Select(name => name.Second).Distinct()];
        if (names.Length != table.Names?.Count || Math.Max(firsts.Length, seconds.Length) > table.Grid.Order)
        {
            return null;
        }

        var factors = new TwoFactors(firsts.Length, seconds.Length);
        (Dictionary<string, int> firstLevel, Dictionary<string, int> secondLevel) = (Number(firsts), Number(seconds));
        int PairOf(JoinedName name) => factors.Pair(firstLevel[name.First], secondLevel[name.Second]);
        int[] pairOfName = Array.ConvertAll(names, PairOf);
        var pairs = new Grid(Array.ConvertAll(table.Grid.Cells, name => pairOfName[name]), table.Grid.Order);
        return new FactorSubject(pairs, factors, start: 0, CancellationToken.None)
        {
            First = table.Notation with { Value = Numbering.Speller(firsts), AsWritten = null },
            Second = table.Notation with { Value = Numbering.Speller(seconds), AsWritten = null },
        };
    }

    private static Dictionary<string, int> Number(string[] levels) => levels.Index().ToDictionary(level => level.Item, level => level.Index);
}

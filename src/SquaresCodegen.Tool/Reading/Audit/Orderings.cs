using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Some rows, and whether they are, row for row, orderings of one set of symbols.</summary>
internal sealed class Orderings
{
    /// <summary>A faulty factor is still a factor. So one row in so many may have a typo, or a symbol twice.</summary>
    private const int RowsToAFault = 4;

    /// <summary>The set is taken from one of the first rows, of which not all will be faulty.</summary>
    private const int RowsToTryAsTheSet = 3;

    private readonly Field[][] _rows;

    /// <summary>People who dropped out leave gaps, which say nothing either way. But mostly empty columns are notes.</summary>
    public Orderings(Field[][] rows, Vocabulary vocabulary)
    {
        Field[][] whole = Array.FindAll(rows, row => !row.Any(vocabulary.IsGap));
        _rows = 2 * whole.Length >= rows.Length ? whole : [];
        Width = _rows.Select(row => row.Length).DefaultIfEmpty().Max();
        HoldNumbers = _rows is [var first, ..] && first.Any(cell => vocabulary.KindOf(cell) == FieldKind.Number);
    }

    public int Width { get; }

    public bool HoldNumbers { get; }

    /// <summary>With two symbols or two rows, all but one would be true of too much else, such as answers of yes and no.</summary>
    private int MostFaults => Width > 2 && _rows.Length > 2 ? Math.Max(1, _rows.Length / RowsToAFault) : 0;

    private IEnumerable<Field[]> PossibleSets => _rows.Take(RowsToTryAsTheSet).Where(row => row.Length > 1 && row.RepeatsNothing());

    /// <summary>A quick test that spares most sets of a wide survey's columns the others.</summary>
    public static bool MayStartWith(IEnumerable<Field[]> rows, Vocabulary vocabulary) =>
        rows.Where(row => !row.Any(vocabulary.IsGap)).Take(RowsToTryAsTheSet).Any(row => row.RepeatsNothing());

    /// <summary>Every row is one.</summary>
    public bool AreExact() => HaveAtMost(0);

    public bool AreNearlyExact() => HaveAtMost(MostFaults);

    /// <summary>Whether the rows differ in their order. Facts that are true of everyone, such as a site and a room, do not.</summary>
    public bool Vary() => PossibleSets.Any(set => _rows.Any(row => IsAnOrderingOf(set, row) && !row.SequenceEqual(set)));

    /// <summary>Each row takes some of the symbols, as in a Youden design of this size. Scores often come near that by chance.</summary>
    public bool AreIncomplete(int width, int symbols)
    {
        if (symbols <= width || Width != width)
        {
            return false;
        }

        int faults = _rows.Count(row => row.Length != width || !row.RepeatsNothing());
        int used = _rows.SelectMany(row => row).CountDistinct();
        return HoldNumbers ? faults == 0 && used == symbols : faults <= MostFaults && used > width && used <= symbols + MostFaults;
    }

    private bool HaveAtMost(int faults)
    {
        bool Fits(Field[] set) => _rows.Count(row => !IsAnOrderingOf(set, row)) <= faults;
        return _rows.Length > 1 && PossibleSets.Any(Fits);
    }

    private static bool IsAnOrderingOf(Field[] set, Field[] row) => row.Length == set.Length && set.All(row.Contains);
}

using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Some rows, and whether they are, row for row, orderings of one set of symbols.</summary>
internal sealed class Orderings
{
    /// <summary>A factor with a few faults is still one. So one row in so many may have a typo, or a symbol twice.</summary>
    private const int RowsToAFault = 4;

    /// <summary>Two columns of yes and no differ in half of their rows by chance, so of two symbols fewer rows may be faulty.</summary>
    private const int RowsToAFaultAmongPairs = 8;

    /// <summary>The set is taken from one of the first rows, of which not all will be faulty.</summary>
    private const int RowsToTryAsTheSet = 3;

    private readonly Field[][] _rows;

    /// <summary>People who dropped out leave gaps, which say nothing either way. But mostly empty columns are notes.</summary>
    public Orderings(Field[][] rows, Vocabulary vocabulary)
    {
        Field[] InAnyCase(Field[] row) => Array.ConvertAll(row, vocabulary.WithoutCase);
        Field[][] whole = [.. WithoutGaps(rows, vocabulary).Select(InAnyCase)];
        _rows = 2 * whole.Length >= rows.Length ? whole : [];
        Width = _rows.Select(row => row.Length).DefaultIfEmpty().Max();
        HoldNumbers = _rows is [var first, ..] && first.Any(cell => vocabulary.KindOf(cell) == FieldKind.Number);
    }

    public int Width { get; }

    public bool HoldNumbers { get; }

    private int MostFaults => (Width, Rows: _rows.Length) switch
    {
        { Rows: <= 2 } => 0,
        { Width: <= 2 } => HoldNumbers ? 0 : _rows.Length / RowsToAFaultAmongPairs,
        _ => Math.Max(1, _rows.Length / RowsToAFault),
    };

    private IEnumerable<Field[]> PossibleSets => _rows.Take(RowsToTryAsTheSet).Where(row => row.Length > 1 && row.RepeatsNothing());

    /// <summary>A quick test that spares most sets of a wide survey's columns the others.</summary>
    public static bool MayStartWith(IEnumerable<Field[]> rows, Vocabulary vocabulary) =>
        WithoutGaps(rows, vocabulary).Take(RowsToTryAsTheSet).Any(row => row.RepeatsNothing());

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

    private static IEnumerable<Field[]> WithoutGaps(IEnumerable<Field[]> rows, Vocabulary vocabulary) =>
        rows.Where(row => !row.Any(vocabulary.IsGap));

    private static bool IsAnOrderingOf(Field[] set, Field[] row) => row.Length == set.Length && set.All(row.Contains);
}

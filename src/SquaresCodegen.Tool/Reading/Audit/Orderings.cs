using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Some rows, and whether they are, row for row, orderings of one set of symbols.</summary>
internal sealed class Orderings(Field[][] rows, Vocabulary vocabulary)
{
    /// <summary>A faulty factor is still a factor. So one row in so many may have a typo, a gap or a symbol twice.</summary>
    private const int RowsToAFault = 4;

    /// <summary>The set is taken from one of the first rows, of which not all will be faulty.</summary>
    private const int RowsToTryAsTheSet = 3;

    public int Width => rows.Max(row => row.Length);

    public bool HoldNumbers => rows[0].Any(cell => vocabulary.KindOf(cell) == FieldKind.Number);

    /// <summary>Whether the rows differ in their order. Facts that are true of everyone, such as a site and a room, do not.</summary>
    public bool Vary => TheSet is { } set && rows.Any(row => IsAnOrderingOf(set, row) && !row.SequenceEqual(set));

    private Field[]? TheSet => rows.Take(RowsToTryAsTheSet).Where(CouldBeTheSet).MaxBy(set => rows.Count(row => IsAnOrderingOf(set, row)));

    /// <summary>With two symbols or two rows, all but one would be true of too much else.</summary>
    private int MostFaults => Width > 2 && rows.Length > 2 ? Math.Max(1, rows.Length / RowsToAFault) : 0;

    /// <summary>Every row is one.</summary>
    public bool AreExact() => HaveAtMost(0);

    public bool AreNearlyExact() => HaveAtMost(MostFaults);

    /// <summary>Each row takes some of the symbols, as in a Youden design of this size. Scores often come near that by chance.</summary>
    public bool AreIncomplete(int width, int symbols)
    {
        if (symbols <= width || Width != width)
        {
            return false;
        }

        int faults = rows.Count(row => row.Length != width || !CouldBeTheSet(row));
        int used = rows.SelectMany(row => row).CountDistinct();
        return HoldNumbers ? faults == 0 && used == symbols : faults <= MostFaults && used > width && used <= symbols + MostFaults;
    }

    private bool HaveAtMost(int faults)
    {
        bool Fits(Field[] set) => !rows.Where(row => !IsAnOrderingOf(set, row)).Skip(faults).Any();
        return rows.Length > 1 && rows.Take(RowsToTryAsTheSet).Where(CouldBeTheSet).Any(Fits);
    }

    private bool CouldBeTheSet(Field[] row) => row.Length > 1 && !row.Any(vocabulary.IsGap) && row.RepeatsNothing();

    private static bool IsAnOrderingOf(Field[] set, Field[] row) => row.Length == set.Length && set.All(row.Contains);
}

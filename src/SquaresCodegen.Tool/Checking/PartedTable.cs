using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Checking;

/// <summary>A table of names such as pen+map, taken as two factors.</summary>
internal sealed class PartedTable
{
    private const int NoPair = -1;

    private readonly Table _table;
    private readonly string[] _firsts;
    private readonly string[] _seconds;
    private readonly int[] _pairOfName;

    public PartedTable(Table table, IReadOnlyList<string> names)
    {
        JoinedName?[] parted = [.. names.Select(JoinedName.Parse)];
        _table = table;
        _firsts = UsualLevels(name => parted[name]?.First);
        _seconds = UsualLevels(name => parted[name]?.Second);
        _pairOfName = Array.ConvertAll(parted, PairOf);
    }

    public TwoFactors Factors => new(_firsts.Length, _seconds.Length);

    /// <summary>A sentence on the first cell that is no pair of the usual levels, as a typo is not, or null.</summary>
    public string? FindStrayName()
    {
        Grid grid = _table.Grid;
        int offset = Array.FindIndex(grid.Cells, name => _pairOfName[name] == NoPair);
        if (offset < 0)
        {
            return null;
        }

        (int row, int column) = Math.DivRem(offset, grid.Order);
        string name = _table.Notation.ValueAt(grid, row, column);
        return $"{name}, at {_table.Notation.Cell(row, column)}, does not join two of the names that the other rows have.";
    }

    /// <summary>For a table with no stray name.</summary>
    public FactorSubject ToSubject()
    {
        var pairs = new Grid(Array.ConvertAll(_table.Grid.Cells, name => _pairOfName[name]), _table.Grid.Order);
        return new FactorSubject(pairs, Factors, start: 0, CancellationToken.None)
        {
            First = _table.Notation with { Value = Numbering.Speller(_firsts), AsWritten = null },
            Second = _table.Notation with { Value = Numbering.Speller(_seconds), AsWritten = null },
        };
    }

    /// <summary>A level is in every row of a design, while a typo is in one. They are sorted, to be searched.</summary>
    private string[] UsualLevels(Func<int, string?> levelOfName)
    {
        IEnumerable<string> uses = _table.Grid.Cells.Select(levelOfName).OfType<string>();
        IEnumerable<string> usual = from level in uses.CountBy(use => use) where 2 * level.Value > _table.Grid.Rows select level.Key;
        return [.. usual.Order(StringComparer.Ordinal)];
    }

    private int PairOf(JoinedName? name)
    {
        int first = Array.BinarySearch(_firsts, name?.First, StringComparer.Ordinal);
        int second = Array.BinarySearch(_seconds, name?.Second, StringComparer.Ordinal);
        return first >= 0 && second >= 0 ? Factors.Pair(first, second) : NoPair;
    }
}

namespace SquaresCodegen.Verification;

/// <summary>A table whose cells, such as (pen, map) or pen+map, are taken apart into the levels of two factors.</summary>
internal sealed class PartedTable
{
    private readonly Subject _whole;
    private readonly Dictionary<int, LevelPair?> _levelsOfValue = [];
    private readonly FactorLevels _first = new();
    private readonly FactorLevels _second = new();

    public PartedTable(Subject whole)
    {
        _whole = whole;
        var alphabet = Alphabet.OfAll(whole.Grid);
        int[] cellCounts = alphabet.Tally(whole.Grid.Cells);
        foreach (int value in whole.Grid.Cells.Distinct())
        {
            LevelPair? levels = _levelsOfValue[value] = whole.Grid.LevelsOf?.Invoke(value);
            if (levels is not null)
            {
                _first.Add(levels.First, cellCounts[alphabet.NumberOf(value)]);
                _second.Add(levels.Second, cellCounts[alphabet.NumberOf(value)]);
            }
        }
    }

    /// <summary>Without the levels that look like typos.</summary>
    public TwoFactors Factors => new(_first.CountCommonerThan(MostCellsOfATypo), _second.CountCommonerThan(MostCellsOfATypo));

    /// <summary>In either design, each level is in every row.</summary>
    private int MostCellsOfATypo => _whole.Grid.Rows / 2;

    /// <summary>Why the table is no design of two factors at all, or null.</summary>
    public Fault? FindObstacle()
    {
        const string HowToWrite = "write each cell as a tuple, such as (pen, map), or as a name such as \"pen+map\"";
        if (_first.Count == 0)
        {
            return Fault.OfShape(_whole.Grid, $"the cells do not name two factors; for Square.Verify or [VerifySquare], {HowToWrite}");
        }

        IEnumerable<Fault?> oddCells = _levelsOfValue.Select(each => each.Value is { } levels
            ? FindRareLevel(each.Key, levels.First, _first) ?? FindRareLevel(each.Key, levels.Second, _second)
            : AtFirstCellOf(each.Key, "does not name two factors, as the other cells do"));
        return oddCells.FirstOrDefault(fault => fault is not null) ?? FindUnusableFactors();
    }

    /// <summary>For a table with no obstacle.</summary>
    public FactorSubject ToSubject()
    {
        TwoFactors factors = Factors;
        int PairOf(LevelPair levels) => factors.Pair(_first.NumberOf(levels.First), _second.NumberOf(levels.Second));
        Dictionary<int, int> pairOfValue = _levelsOfValue.ToDictionary(each => each.Key, each => PairOf(each.Value!));
        int[] pairOfCell = Array.ConvertAll(_whole.Grid.Cells, value => pairOfValue[value]);
        var pairs = new Grid(pairOfCell, _whole.Grid.Order);
        return new FactorSubject(pairs, factors, start: 0, _whole.Cancellation)
        {
            First = _whole.Notation with { Value = _first.Spell, AsWritten = null },
            Second = _whole.Notation with { Value = _second.Spell, AsWritten = null },
        };
    }

    private Fault? FindRareLevel(int value, Level level, FactorLevels factor)
    {
        int cells = factor.CellsWith(level);
        return cells > MostCellsOfATypo
            ? null
            : AtFirstCellOf(value, $"has {level.Spell()}, which is in {Prose.Count(cells, "cell")}, but should be in all {_whole.Grid.Rows} rows");
    }

    private Fault? FindUnusableFactors()
    {
        string? fault = Factors switch
        {
            { FirstCount: < 2 } or { SecondCount: < 2 } => "but each needs 2 or more",
            { PairCount: > int.MaxValue } => "which make more combinations than there are cells",
            _ => null,
        };
        return fault is null ? null : Fault.OfShape(_whole.Grid, $"the factors have {Factors} levels, {fault}");
    }

    private Fault AtFirstCellOf(int value, string predicate)
    {
        int offset = Array.IndexOf(_whole.Grid.Cells, value);
        return _whole.FaultAt(SquareRegion.Cell, offset, $"{_whole.ValueAt(offset)}, at {_whole.PlaceOf(offset)}, {predicate}");
    }
}

namespace SquaresCodegen.Verification;

/// <summary>The levels that one factor has in a table, numbered as they come, with how many cells have each.</summary>
internal sealed class FactorLevels
{
    private readonly Dictionary<object, int> _numbers = [];
    private readonly List<Level> _levels = [];
    private readonly List<int> _cellCounts = [];

    public int Count => _levels.Count;

    public void Add(Level level, int cells)
    {
        if (!_numbers.TryGetValue(level.Value, out int number))
        {
            number = _numbers[level.Value] = Count;
            _levels.Add(level);
            _cellCounts.Add(0);
        }

        _cellCounts[number] += cells;
    }

    public int NumberOf(Level level) => _numbers[level.Value];

    public int CellsWith(Level level) => _cellCounts[NumberOf(level)];

    /// <summary>How many levels are in more cells than this.</summary>
    public int CountCommonerThan(int cells) => _cellCounts.Count(count => count > cells);

    public string Spell(long number) => _levels[(int)number].Spell();
}

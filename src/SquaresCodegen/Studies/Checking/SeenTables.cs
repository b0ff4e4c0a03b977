namespace SquaresCodegen.Studies.Checking;

/// <summary>
/// Sorts what one group got in one part into tables. The promises hold in each level of the loops round the <c>Within</c> steps, so
/// each combination of those levels has a table.
/// </summary>
internal sealed class SeenTables(Part part)
{
    private readonly Dictionary<int, SeenTable> _tables = [];
    private readonly int _tableCount = Loop.TotalLength(part.LoopsRound);
    private int _cellsInEach;

    public IEnumerable<SeenTable> All => _tables.Values;

    /// <summary>Adds a participant. False unless that adds just one row to every table.</summary>
    public bool TryAddRow(IReadOnlyList<Block> blocks)
    {
        foreach (Block block in blocks)
        {
            List<Block> path = block.Path();
            TableOf(CombinationIn(path, ofWithins: false)).Add(CombinationIn(path, ofWithins: true), path);
        }

        _cellsInEach += part.Combinations;
        return _tables.Count == _tableCount && All.All(table => table.CellCount == _cellsInEach);
    }

    private static int CombinationIn(List<Block> path, bool ofWithins)
    {
        int combination = 0;
        foreach (Block block in path)
        {
            if (block.Loop.IsWithin == ofWithins)
            {
                combination = (combination * block.Loop.LevelCount) + block.Level;
            }
        }

        return combination;
    }

    private SeenTable TableOf(int key) => _tables.TryGetValue(key, out SeenTable? table) ? table : _tables[key] = new SeenTable(part);
}

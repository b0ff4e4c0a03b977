namespace SquaresCodegen.Studies.Checking;

/// <summary>
/// Sorts what one group got in one part into tables. The promises hold in each level of the loops outside a <c>Within</c>, so each
/// combination of those levels has a table.
/// </summary>
internal sealed class SeenTables(Part part)
{
    private readonly Dictionary<int, SeenTable> _tables = [];
    private readonly int _tableCount = Loop.TotalLength(part.OuterLoops);
    private int _cellsInEach;

    public IEnumerable<SeenTable> All => _tables.Values;

    /// <summary>Adds a participant. False unless that adds just one row to every table.</summary>
    public bool TryAddRow(IReadOnlyList<Block> blocks)
    {
        foreach (Block block in blocks)
        {
            List<Block> path = block.Path();
            TableOf(SeenLevels.OfOthers(path)).Add(path);
        }

        _cellsInEach += part.Combinations;
        return _tables.Count == _tableCount && All.All(table => table.CellCount == _cellsInEach);
    }

    private SeenTable TableOf(int key)
    {
        if (!_tables.TryGetValue(key, out SeenTable? table))
        {
            table = new SeenTable(part);
            _tables.Add(key, table);
        }

        return table;
    }
}

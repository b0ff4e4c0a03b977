namespace SquaresCodegen.UserTables;

/// <summary>Takes a user's cell apart into the levels of two factors.</summary>
internal static class CellLevels
{
    /// <summary>Null for a cell that is neither a tuple nor a name such as "pen+map". All after the first level is the second.</summary>
    public static LevelPair? Of(Entry cell) => cell.Value switch
    {
        TupleValue { Elements.Count: > 1 } tuple => FirstAndRest(tuple.Elements),
        string name => JoinedName.Parse(name)?.AsLevels(Entry.Spell),
        _ => null,
    };

    private static LevelPair FirstAndRest(IReadOnlyList<Entry> elements)
    {
        Level first = LevelOf(elements.Take(1));
        Level rest = LevelOf(elements.Skip(1));
        return new LevelPair(first, rest);
    }

    private static Level LevelOf(IEnumerable<Entry> elements)
    {
        var tuple = new TupleValue([.. elements], IsOfOneType: false);
        return new Level(tuple, () => tuple.Elements is [var only] ? only.Spelling : tuple.ToString());
    }
}

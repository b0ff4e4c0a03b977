namespace SquaresCodegen.UserTables;

/// <summary>Takes a user's cell apart into the levels of two factors.</summary>
internal static class CellLevels
{
    /// <summary>Null for a cell that is neither a tuple nor a name such as "pen+map". All after the first level is the second.</summary>
    public static LevelPair? Of(Entry cell) => cell.Value switch
    {
        TupleValue { Elements: [var first, _, ..] } tuple => new LevelPair(LevelOf([first]), LevelOf([.. tuple.Elements.Skip(1)])),
        string name => JoinedName.Parse(name)?.AsLevels(Entry.Spell),
        _ => null,
    };

    private static Level LevelOf(Entry[] elements)
    {
        var tuple = new TupleValue(elements, IsOfOneType: false);
        return new Level(tuple, () => elements is [var only] ? only.Spelling : tuple.ToString());
    }
}

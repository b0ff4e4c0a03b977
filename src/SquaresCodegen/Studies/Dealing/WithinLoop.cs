namespace SquaresCodegen.Studies.Dealing;

/// <summary>
/// Reads the order of a <c>Within</c> from its part's table. Each other loop round it moves it one row on for each level. That goes
/// by the level and not by its place, so that every level of a <c>Shuffled</c> loop still gets every row.
/// </summary>
internal static class WithinLoop
{
    public static Block[] Run(Loop loop, Block outer, WithinTable table, int dealtRow)
    {
        // A loop outside every Within moves the whole table. One between two of them must leave the outer one where it is.
        int movesOfTable = 0;
        int movesOfFactor = 0;
        List<Block> withins = [];
        foreach (Block block in outer.PathInPart())
        {
            if (block.Loop.IsWithin)
            {
                withins.Add(block);
            }
            else if (withins.Count == 0)
            {
                movesOfTable += block.Level;
            }
            else
            {
                movesOfFactor += block.Level;
            }
        }

        Pick[] order = table.OrderAt((dealtRow + movesOfTable) % table.Rows, withins);

        // A stimulus is a tuple of every factor's share, numbered as combinations are.
        int outerShare = withins is [.., var nearest] ? nearest.Stimulus * order.Length : 0;
        var blocks = new Block[order.Length];
        for (int place = 0; place < order.Length; place++)
        {
            Pick pick = order[place].MovedOn(movesOfFactor, order.Length);
            blocks[place] = new Block(outer, loop, place, pick.Level, outerShare + pick.Stimulus);
        }

        return blocks;
    }
}

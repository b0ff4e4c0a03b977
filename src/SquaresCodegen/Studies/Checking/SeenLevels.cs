namespace SquaresCodegen.Studies.Checking;

/// <summary>Numbers the levels of blocks. It asks for them factor by factor, as a trial does, so it sees what a user would.</summary>
internal static class SeenLevels
{
    public static int Of(Block block)
    {
        int combination = 0;
        foreach (Factor factor in block.Loop.Factors)
        {
            combination = (combination * factor.Count) + block.LevelOf(factor);
        }

        return combination;
    }

    /// <summary>Of the <c>Within</c> blocks of a path, with the last running fastest.</summary>
    public static int OfWithins(List<Block> path) => Combined(path, isWithin: true);

    /// <summary>Of all its other blocks, the group's included.</summary>
    public static int OfOthers(List<Block> path) => Combined(path, isWithin: false);

    private static int Combined(List<Block> path, bool isWithin)
    {
        int combination = 0;
        foreach (Block block in path)
        {
            if (block.Loop.IsWithin == isWithin)
            {
                combination = (combination * block.Loop.LevelCount) + Of(block);
            }
        }

        return combination;
    }
}

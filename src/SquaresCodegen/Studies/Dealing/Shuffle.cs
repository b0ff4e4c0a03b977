namespace SquaresCodegen.Studies.Dealing;

/// <summary>The order of a <c>Shuffled</c> loop. A study's trials depend on every detail here, so none may ever change.</summary>
internal static class Shuffle
{
    /// <param name="loop">The loop to shuffle.</param>
    /// <param name="seed">The design's.</param>
    /// <param name="path">The blocks round the loop. Their places say whose they are, and where in the study.</param>
    public static int[] Draw(Loop loop, int seed, List<Block> path)
    {
        var random = new SeededRandom(seed);
        foreach (Block block in path)
        {
            random.Branch(block.Place);
        }

        return FirstOfAPermutation(loop.LevelCount, loop.Length, random);
    }

    /// <summary>Fisher and Yates' shuffle. It notes only the items that have moved, so that taking a few of many is quick.</summary>
    private static int[] FirstOfAPermutation(int count, int take, SeededRandom random)
    {
        var moved = new Dictionary<int, int>();
        int ItemAt(int place) => moved.TryGetValue(place, out int item) ? item : place;

        int[] drawn = new int[take];
        for (int place = 0; place < take; place++)
        {
            int other = place + random.Below(count - place);
            drawn[place] = ItemAt(other);
            moved[other] = ItemAt(place);
        }

        return drawn;
    }
}

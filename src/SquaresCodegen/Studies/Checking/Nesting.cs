namespace SquaresCodegen.Studies.Checking;

/// <summary>Whether one participant's blocks are whole.</summary>
internal static class Nesting
{
    /// <summary>A loop may change its level only when all the loops inside it have run through. Null if each keeps to that.</summary>
    public static Loop? FindBrokenLoop(IReadOnlyList<Block> blocks)
    {
        for (int index = 1; index < blocks.Count; index++)
        {
            Block? before = blocks[index - 1];
            Block? block = blocks[index];
            int blockLength = 1;
            while (before is not null && block is not null)
            {
                bool isInsideABlock = index % blockLength != 0;
                if (isInsideABlock && SeenLevels.Of(block) != SeenLevels.Of(before))
                {
                    return block.Loop;
                }

                blockLength *= block.Loop.Length;
                before = before.Outer;
                block = block.Outer;
            }
        }

        return null;
    }
}

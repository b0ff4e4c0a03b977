namespace SquaresCodegen.Studies;

/// <summary>
/// One time round a loop. A participant's whole study is the outermost block, each part is a block in that, and the innermost
/// blocks are the trials.
/// </summary>
internal sealed class Block(Block? outer, Loop loop, int place, int level, int stimulus = 0)
{
    /// <summary>Null for the whole study.</summary>
    public Block? Outer => outer;

    public Loop Loop => loop;

    /// <summary>How many blocks came before it in the outer one. For the whole study, the participant's number.</summary>
    public int Place => place;

    public int Level => level;

    /// <summary>The level of its loop's stimuli.</summary>
    public int Stimulus => stimulus;

    /// <summary>The outermost block. Its level is the group.</summary>
    public Block Study => Path()[0];

    /// <summary>The number of the part that holds it, from 0.</summary>
    public int Part => Path()[1].Place;

    /// <summary>The blocks round this one, from the outermost, and then itself.</summary>
    public List<Block> Path()
    {
        List<Block> path = [];
        for (Block? block = this; block is not null; block = block.Outer)
        {
            path.Add(block);
        }

        path.Reverse();
        return path;
    }

    /// <summary>Its path without the study and the part.</summary>
    public IEnumerable<Block> PathInPart() => Path().Skip(2);

    /// <summary>The factor of that name, and its block, which is this one or one round it.</summary>
    public (Block Block, Factor Factor)? Find(string name)
    {
        for (Block? block = this; block is not null; block = block.Outer)
        {
            if (block.Loop.FactorsAndStimuli.FirstOrDefault(factor => factor.Name == name) is { } factor)
            {
                return (block, factor);
            }
        }

        return null;
    }

    /// <summary>Whether nothing comes before it inside this block of its path.</summary>
    public bool IsFirstIn(Block holder)
    {
        IEnumerable<Block> inside = Path().SkipWhile(block => block != holder).Skip(1);
        return inside.All(block => block.Place == 0);
    }

    /// <summary>For one of its own loop's factors or stimuli.</summary>
    public int LevelOf(Factor factor) => loop.Stimuli.Contains(factor) ? stimulus : loop.LevelOf(factor, level);
}

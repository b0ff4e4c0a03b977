namespace SquaresCodegen.Studies.Dealing;

/// <summary>Runs a plan's loops for one participant at a time. Here participants count from 0.</summary>
internal sealed class Dealer(Plan plan)
{
    private static readonly Loop OverParts = new(LoopKind.Part);

    private readonly WithinTable[] _tables = Array.ConvertAll(plan.Parts, WithinTable.Of);

    /// <summary>The number of participants in a cycle.</summary>
    public int Cycle => TwoFactors.CappedProduct(Groups, Rotation.Cycle(_tables));

    private int Groups => plan.Groups.LevelCount;

    public int RowsOf(int part) => _tables[part].Rows;

    /// <summary>The blocks of the innermost of these loops, in the order in which they are run.</summary>
    /// <param name="participant">Counts from 0.</param>
    /// <param name="part">Counts from 0.</param>
    /// <param name="loops">The part's loops, or the first few of them.</param>
    public List<Block> Deal(int participant, int part, Loop[] loops)
    {
        int group = participant % Groups;
        var study = new Block(outer: null, plan.Groups, place: plan.FirstParticipant + participant, level: group);
        int row = Rotation.RowOf(member: participant / Groups, part, _tables);

        List<Block> blocks = [new Block(study, OverParts, place: part, level: 0)];
        foreach (Loop loop in loops)
        {
            blocks = [.. blocks.SelectMany(outer => Run(loop, outer, _tables[part], row))];
        }

        return blocks;
    }

    private Block[] Run(Loop loop, Block outer, WithinTable table, int row) => loop.Kind switch
    {
        LoopKind.Within => WithinLoop.Run(loop, outer, table, row),
        LoopKind.Shuffled => InOrder(loop, outer, Shuffle.Draw(loop, plan.Seed, outer.Path())),
        _ => InOrder(loop, outer, [.. Enumerable.Range(0, loop.Length)]),
    };

    private static Block[] InOrder(Loop loop, Block outer, int[] levels)
    {
        var blocks = new Block[levels.Length];
        for (int place = 0; place < levels.Length; place++)
        {
            blocks[place] = new Block(outer, loop, place, levels[place]);
        }

        return blocks;
    }
}

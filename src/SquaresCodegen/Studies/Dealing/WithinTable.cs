namespace SquaresCodegen.Studies.Dealing;

/// <summary>
/// The one table that the <c>Within</c> steps of a part make. It builds no cell until an order is asked for, and verifies none,
/// because the design's own check counts all that comes of them.
/// </summary>
internal abstract class WithinTable
{
    public abstract int Rows { get; }

    public static WithinTable Of(Part part)
    {
        bool isPaired = part.Stimuli.Length > 0;
        return part.Withins is [var outer, var inner] && !isPaired
            ? new BlockedTable(outer.Length, inner.Length)
            : new NestedTable(part.Withins, isPaired);
    }

    /// <summary>The order of one factor inside one block.</summary>
    /// <param name="row">From 0 to <see cref="Rows"/> − 1.</param>
    /// <param name="outerBlocks">The <c>Within</c> blocks round it, from the outermost. So their number says which factor it is.</param>
    public abstract Pick[] OrderAt(int row, List<Block> outerBlocks);

    protected static Pick[] Tabulate(int length, Func<int, Pick> pickAt)
    {
        var order = new Pick[length];
        for (int place = 0; place < length; place++)
        {
            order[place] = pickAt(place);
        }

        return order;
    }
}

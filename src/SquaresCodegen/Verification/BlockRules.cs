namespace SquaresCodegen.Verification;

/// <summary>What it means that the second factor runs inside blocks of the first. A block has one cell for each level of the second.</summary>
internal static class BlockRules
{
    public static FactorRule WholeBlocks { get; } = new("a block keeps one level of the first factor", FindBrokenBlock);

    public static IReadOnlyList<FactorRule> All { get; } =
    [
        WholeBlocks,
        new("the order of the blocks is Balanced", FindImbalanceOfBlocks),
        new("the orders inside the blocks of each level are Balanced", FindImbalanceInsideBlocks),
    ];

    private static Fault? FindBrokenBlock(FactorSubject subject)
    {
        if (subject.Width != subject.Factors.PairCount)
        {
            return subject.OfShape($"a row has {subject.Width} cells, not {subject.Factors.PairCount}, which is one for each combination");
        }

        for (int row = 0; row < subject.Rows; row++)
        {
            subject.Cancellation.ThrowIfCancellationRequested();
            for (int column = 1; column < subject.Width; column++)
            {
                bool startsBlock = column % subject.Factors.SecondCount == 0;
                if (!startsBlock && subject.FirstAt(row, column) != subject.FirstAt(row, column - 1))
                {
                    string clause = $"the level changes at {subject.First.Cell(row, column)}";
                    return new Fault(SquareRegion.Cell, row, column, subject.FirstAt(row, column), null, clause);
                }
            }
        }

        return null;
    }

    private static Fault? FindImbalanceOfBlocks(FactorSubject subject)
    {
        (int blocks, int blockLength) = subject.Factors;
        Grid orders = Grid.Tabulate(subject.Rows, blocks, (row, block) => subject.FirstAt(row, block * blockLength));
        Notation atFirstCells = subject.First with
        {
            Column = block => subject.First.Column(block * blockLength),
            Cell = (row, block) => subject.First.Cell(row, block * blockLength),
        };
        return subject.FindImbalance(orders, atFirstCells) is { } fault ? fault with { Column = fault.Column * blockLength } : null;
    }

    private static Fault? FindImbalanceInsideBlocks(FactorSubject subject)
    {
        Grid[] orders = OrdersInsideEachLevel(subject);
        for (int level = 0; level < orders.Length; level++)
        {
            if (subject.FindImbalance(orders[level], PlacesInside(subject, level)) is { } fault)
            {
                int column = fault.Region == SquareRegion.Table ? 0 : StartOfBlock(subject, level, fault.Row) + fault.Column;
                return fault.After($"inside {subject.First.Value(level)},") with { Column = column };
            }
        }

        return null;
    }

    private static Notation PlacesInside(FactorSubject subject, int level) => subject.Second with
    {
        Column = place => $"place {place + 1} of {subject.Factors.SecondCount}",
        Cell = (row, place) => subject.Second.Cell(row, StartOfBlock(subject, level, row) + place),
    };

    private static int StartOfBlock(FactorSubject subject, int level, int row) =>
        Enumerable.Range(0, subject.Width).First(column => subject.FirstAt(row, column) == level);

    private static Grid[] OrdersInsideEachLevel(FactorSubject subject)
    {
        (int levels, int blockLength) = subject.Factors;
        Grid Unfilled() => new(new int[subject.Rows * blockLength], blockLength);
        Grid[] orders = [.. Enumerable.Range(0, levels).Select(_ => Unfilled())];
        for (int row = 0; row < subject.Rows; row++)
        {
            for (int column = 0; column < subject.Width; column++)
            {
                Grid ofLevel = orders[subject.FirstAt(row, column)];
                ofLevel.Row(row)[column % blockLength] = subject.SecondAt(row, column);
            }
        }

        return orders;
    }
}

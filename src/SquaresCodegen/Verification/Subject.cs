namespace SquaresCodegen.Verification;

/// <summary>The table under test, and how to walk and name its regions. Each family of regions has n cells apiece.</summary>
internal sealed class Subject(Grid grid, Notation notation, CancellationToken cancellation)
{
    private readonly (int Height, int Width) _box = grid.Box;
    private Lazy<long?>? _lineSum;

    public Grid Grid { get; } = grid;

    public Notation Notation { get; } = notation;

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>What the table's lines should sum to, or null where no single number is right.</summary>
    public long? LineSum => (_lineSum ??= new(() => RightSum.OfLines(this))).Value;

    public int CountOf(SquareRegion region) => region == SquareRegion.Row ? Grid.Rows : Grid.Order;

    /// <summary>Writes the row-major offsets of the region's cells.</summary>
    public void Walk(SquareRegion region, int index, Span<int> offsets)
    {
        Cancellation.ThrowIfCancellationRequested();
        int n = Grid.Order;
        (int row, int column) = Origin(region, index);
        int width = region switch { SquareRegion.Row => n, SquareRegion.Box => _box.Width, _ => 1 };
        int slope = region switch { SquareRegion.Diagonal => 1, SquareRegion.AntiDiagonal => n - 1, _ => 0 };
        for (int next = 0; next < offsets.Length; row++)
        {
            for (int across = 0; across < width; across++)
            {
                offsets[next++] = (row * n) + column + across;
            }

            column += column + slope >= n ? slope - n : slope;
        }
    }

    public (int Row, int Column) Origin(SquareRegion region, int index) => region switch
    {
        SquareRegion.Row => (index, 0),
        SquareRegion.Box => (index / _box.Height * _box.Height, index % _box.Height * _box.Width),
        _ => (0, index),
    };

    public string Name(SquareRegion region, int index) => region switch
    {
        SquareRegion.Row => Notation.Row(index),
        SquareRegion.Column => Notation.Column(index),
        SquareRegion.Diagonal => $"the diagonal going down and right from {Notation.Cell(0, index)}",
        SquareRegion.AntiDiagonal => $"the diagonal going down and left from {Notation.Cell(0, index)}",
        _ => $"the {_box.Height}x{_box.Width} box at {Notation.Cell(Origin(region, index).Row, Origin(region, index).Column)}",
    };

    public (int Row, int Column) Position(int offset) => (offset / Grid.Order, offset % Grid.Order);

    public string PlaceOf(int offset) => Notation.Cell(offset / Grid.Order, offset % Grid.Order);

    public string ValueAt(int offset) => Notation.ValueAt(Grid, offset / Grid.Order, offset % Grid.Order);

    public Fault FaultAt(SquareRegion region, int offset, string clause) =>
        new(region, Position(offset).Row, Position(offset).Column, Grid.Cells[offset], null, clause);
}

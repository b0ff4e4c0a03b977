namespace SquaresCodegen.Puzzles;

/// <summary>A square of the values 1 to n and blanks, row by row. It never changes, and equals any board with the same cells.</summary>
internal sealed class Board(byte[] cells) : IEquatable<Board>
{
    public const byte Blank = 0;

    /// <summary>The other number that games use for a blank.</summary>
    public const int NegativeBlank = -1;

    /// <summary>The character for each value, from 0.</summary>
    public const string Symbols = ".123456789ABCDEFGHIJKLMNOP";

    public int Order { get; } = Grid.ExactRoot(cells.Length);

    public ReadOnlySpan<byte> Cells => cells;

    public IEnumerable<int> FilledCells => Enumerable.Range(0, cells.Length).Where(IsFilled);

    public bool IsFull => Cells.IndexOf(Blank) < 0;

    public int this[int cell] => cells[cell];

    public (int Row, int Column) PositionOf(int cell) => (cell / Order, cell % Order);

    /// <summary>The filled cells of this board in which the other has something else.</summary>
    public IEnumerable<int> CellsUnlike(Board other) => FilledCells.Where(cell => cells[cell] != other[cell]);

    public bool Equals(Board? other) => other is not null && Cells.SequenceEqual(other.Cells);

    public override bool Equals(object? obj) => Equals(obj as Board);

    public override int GetHashCode()
    {
        int hash = 0;
        foreach (byte cell in cells)
        {
            hash = unchecked((31 * hash) + cell);
        }

        return hash;
    }

    public override string ToString() => new(Array.ConvertAll(cells, value => Symbols[value]));

    private bool IsFilled(int cell) => cells[cell] != Blank;
}

namespace SquaresCodegen;

/// <summary>Row-major cells: one square, or a taller table. Constructions write it and the verifier reads it.</summary>
internal sealed class Grid(int[] cells, int order)
{
    public int[] Cells { get; } = cells;

    public int Order { get; } = order;

    public int Rows { get; } = cells.Length / order;

    /// <summary>The factors that a kind of two factors was built for. Null in any other table.</summary>
    public TwoFactors? Factors { get; init; }

    /// <summary>Gives the two levels that a value stands for, if it does. Null in a table of plain values.</summary>
    public Func<int, LevelPair?>? LevelsOf { get; init; }

    /// <summary>k when the order is k², otherwise 0.</summary>
    public int BoxSide { get; } = ExactRoot(order);

    /// <summary>The shape of a sudoku's boxes. It is k×k when the order is k², and one row when the order is prime.</summary>
    public (int Height, int Width) Box => BoxOf(Order);

    public bool IsSquare => Rows == Order;

    /// <summary>0 when the rows do not make whole squares.</summary>
    public int SquareCount => Rows % Order == 0 ? Rows / Order : 0;

    /// <summary>Such as "6 rows of 3 cells".</summary>
    public string Shape => Prose.Shape(Rows, Order);

    /// <summary>The sum of the first row.</summary>
    public long RowSum => Cells.Take(Order).Sum(cell => (long)cell);

    public int this[int row, int column] => Cells[(row * Order) + column];

    public static Grid Tabulate(int rows, int columns, Func<int, int, int> cellAt)
    {
        var grid = new Grid(new int[rows * columns], columns);
        for (int row = 0; row < rows; row++)
        {
            Span<int> cells = grid.Row(row);
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = cellAt(row, column);
            }
        }

        return grid;
    }

    /// <summary>The square root of a perfect square, otherwise 0.</summary>
    public static int ExactRoot(int value)
    {
        int root = (int)Math.Sqrt(value);
        return root * root == value ? root : 0;
    }

    /// <summary>The order of a square of this many cells, which a caller gave.</summary>
    public static int OrderOf(int cells) => ExactRoot(cells) is > 0 and int order
        ? order
        : throw new ArgumentException($"{cells} cells do not make a square: it takes 1, 4, 9, 16 and so on.", nameof(cells));

    public static (int Height, int Width) BoxOf(int order)
    {
        int height = (int)Math.Sqrt(order);
        while (order % height != 0)
        {
            height--;
        }

        return (height, order / height);
    }

    public Span<int> Row(int row) => Cells.AsSpan(row * Order, Order);

    public Span<int> CellsOfSquare(int index) => Cells.AsSpan(index * Order * Order, Order * Order);

    /// <summary>A copy of one square of a stack.</summary>
    public Grid SquareAt(int index) => WithSameMeaning(new Grid(CellsOfSquare(index).ToArray(), Order));

    /// <summary>The other table, with its values standing for what this one's do.</summary>
    public Grid WithSameMeaning(Grid other) => new(other.Cells, other.Order) { Factors = Factors, LevelsOf = LevelsOf };

    /// <summary>Copies of the whole squares that the table stacks.</summary>
    public Grid[] Unstack() => [.. Enumerable.Range(0, Rows / Order).Select(SquareAt)];

    public (int Least, int Greatest) Range()
    {
#if NET
        return (Cells.Min(), Cells.Max());
#else
        int least = int.MaxValue;
        int greatest = int.MinValue;
        foreach (int cell in Cells)
        {
            least = Math.Min(least, cell);
            greatest = Math.Max(greatest, cell);
        }

        return (least, greatest);
#endif
    }
}

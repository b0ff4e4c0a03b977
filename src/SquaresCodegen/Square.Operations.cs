using SquaresCodegen.Constructions;

namespace SquaresCodegen;

public sealed partial class Square
{
    /// <summary>Joins two auxiliary squares, cell by cell, as <c>radix * high + low</c>.</summary>
    /// <exception cref="ArgumentException">The shapes differ, or the radix is below 1.</exception>
    /// <exception cref="OverflowException">A cell does not fit an <see cref="int"/>.</exception>
    public static Square Compose(int radix, Square high, Square low)
    {
        CheckRadix(radix);
        Grid upper = GridOf(high, nameof(high));
        Grid lower = GridOf(low, nameof(low));
        if (upper.Order != lower.Order || upper.Rows != lower.Rows)
        {
            throw new ArgumentException($"The shapes differ: {upper.Rows}x{upper.Order} and {lower.Rows}x{lower.Order}.", nameof(low));
        }

        return high.Map((row, column) => checked((int)(((long)radix * upper[row, column]) + lower[row, column])));
    }

    /// <summary>The auxiliary squares that <see cref="Compose"/> joins into this one. Low's cells are from 0 to radix − 1.</summary>
    /// <exception cref="ArgumentException">The radix is below 1.</exception>
    public (Square High, Square Low) Split(int radix)
    {
        CheckRadix(radix);
        Square low = Map((row, column) => Modular.Mod(_grid[row, column], radix));
        return (Map((row, column) => (int)(((long)_grid[row, column] - low._grid[row, column]) / radix)), low);
    }

    /// <summary>Swaps rows with columns.</summary>
    public Square Transpose()
    {
        int Mirrored(int row, int column) => _grid[column, row];
        return new Square(_grid.WithSameMeaning(Grid.Tabulate(rows: Order, columns: Rows, Mirrored)));
    }

    /// <summary>Reflects top to bottom: the matrix product RM.</summary>
    public Square ReverseRows() => Move((row, column) => _grid[_grid.Rows - 1 - row, column]);

    /// <summary>Reflects left to right: the matrix product MR.</summary>
    public Square ReverseColumns() => Move((row, column) => _grid[row, Order - 1 - column]);

    /// <summary>Moves the rows down, wrapping round: KM, once for each step. Negative steps move them up.</summary>
    public Square ShiftDown(int steps)
    {
        int SourceOf(int row) => Modular.Mod((long)row - steps, Rows);
        return Move((row, column) => _grid[SourceOf(row), column]);
    }

    /// <summary>Moves the columns left, wrapping round: MK, once for each step. Negative steps move them right.</summary>
    public Square ShiftLeft(int steps)
    {
        int SourceOf(int column) => Modular.Mod((long)column + steps, Order);
        return Move((row, column) => _grid[row, SourceOf(column)]);
    }

    private static void CheckRadix(int radix)
    {
        if (radix < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(radix), radix, "The radix must be 1 or more.");
        }
    }

    /// <summary>A table of this shape with other values.</summary>
    private Square Map(Func<int, int, int> cellAt) => new(Grid.Tabulate(Rows, Order, cellAt));

    /// <summary>The same values in other places, so that they still stand for the same factors.</summary>
    private Square Move(Func<int, int, int> cellAt)
    {
        var moved = Grid.Tabulate(Rows, Order, cellAt);
        return new Square(_grid.WithSameMeaning(moved));
    }
}

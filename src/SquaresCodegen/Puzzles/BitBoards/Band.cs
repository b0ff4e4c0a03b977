using System.Runtime.CompilerServices;

namespace SquaresCodegen.Puzzles.BitBoards;

/// <summary>
/// Sets of cells in three rows of a 9×9 sudoku that share their boxes. Bit <c>9 * row + column</c> stands for a cell.
/// A <em>triad</em> is the three cells that a row and a box share.
/// </summary>
internal static class Band
{
    public const int CellCount = 27;
    public const int AllCells = (1 << CellCount) - 1;

    private const int FirstRow = 0b111_111_111;
    private const int FirstColumn = 1 | (1 << 9) | (1 << 18);
    private const int FirstTriad = 0b111;
    private const int FirstBox = FirstTriad * FirstColumn;
    private const int TableLength = 1 << 9;

    // Each table is looked up by nine bits: the cells of a row, the columns of a band, or its triads.
    private static readonly int[] TriadsOfRow = Tabulate(FindTriads);
    private static readonly int[] UsableCellsOfTriads = Tabulate(FindUsableCells);
    private static readonly int[] LoneBitOfEachThree = Tabulate(nine => LoneInEachThird(nine, FirstTriad));
    private static readonly int[] LoneBit = Tabulate(Lone);

    private static readonly int[] Columns = [.. Enumerable.Range(0, CellCount).Select(FindColumn)];
    private static readonly int[] RowsAndBoxes = [.. Enumerable.Range(0, CellCount).Select(FindRowAndBox)];

    public static int ColumnOf(int cell) => Columns[cell];

    public static int RowAndBoxOf(int cell) => RowsAndBoxes[cell];

    public static int FirstOf(int cells) => new Bits(cells).Least;

    /// <summary>Row 0, 1 or 2, as nine bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Row(int cells, int row) => (cells >> (9 * row)) & FirstRow;

    /// <summary>All the cells of some columns, which are given as nine bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CellsOfColumns(int columns) => columns * FirstColumn;

    /// <summary>Those of a value's places that leave it one in each other row and box. None, if it cannot be in all three.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Usable(int places)
    {
        int top = TriadsOfRow[Row(places, 0)];
        int middle = TriadsOfRow[Row(places, 1)];
        int bottom = TriadsOfRow[Row(places, 2)];
        return places & UsableCellsOfTriads[top | (middle << 3) | (bottom << 6)];
    }

    /// <summary>The cells of each column that holds all of a value's places in one box. The other bands lose these.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ClaimedColumns(int places)
    {
        int columns = Row(places, 0) | Row(places, 1) | Row(places, 2);
        return CellsOfColumns(LoneBitOfEachThree[columns]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AloneInRow(int places)
    {
        int top = LoneBit[Row(places, 0)];
        int middle = LoneBit[Row(places, 1)];
        int bottom = LoneBit[Row(places, 2)];
        return top | (middle << 9) | (bottom << 18);
    }

    public static int AloneInBox(int places) => LoneInEachThird(places, FirstBox);

    /// <summary>The bits themselves if there is only one, and otherwise none.</summary>
    private static int Lone(int bits) => (bits & (bits - 1)) == 0 ? bits : 0;

    private static int LoneInEachThird(int bits, int leftThird)
    {
        int left = Lone(bits & leftThird);
        int middle = Lone(bits & (leftThird << 3));
        int right = Lone(bits & (leftThird << 6));
        return left | middle | right;
    }

    private static int[] Tabulate(Func<int, int> entry) => [.. Enumerable.Range(0, TableLength).Select(entry)];

    private static int FindColumn(int cell) => FirstColumn << (cell % 9);

    private static int FindRowAndBox(int cell)
    {
        int row = Math.DivRem(cell, 9, out int column);
        int itsRow = FirstRow << (9 * row);
        int itsBox = FirstBox << (column / 3 * 3);
        return itsRow | itsBox;
    }

    /// <summary>A bit for each of the row's three triads that has a cell.</summary>
    private static int FindTriads(int row)
    {
        int triads = 0;
        foreach (int column in new Bits(row))
        {
            triads |= 1 << (column / 3);
        }

        return triads;
    }

    /// <summary>A value takes three triads, one in each row and each box. There are six ways to choose them.</summary>
    private static int FindUsableCells(int triads)
    {
        int[] ways = [0b001_010_100, 0b001_100_010, 0b010_001_100, 0b010_100_001, 0b100_001_010, 0b100_010_001];
        bool IsOpen(int way) => (triads & way) == way;
        int usable = ways.Where(IsOpen).Aggregate(0, (all, way) => all | way);
        return new Bits(usable).Sum(triad => FirstTriad << (3 * triad));
    }
}

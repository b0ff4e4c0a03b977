using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>The vector and pointer code against the plain checks, which define each property.</summary>
internal sealed class FastAgainstPlain
{
    private const int DamagesOfEachSquare = 12;

    // Each order that has code of its own, and those round the widths of a vector and of a 64-bit word.
    private static readonly int[] Orders = [3, 4, 5, 6, 7, 8, 9, 12, 16, 17, 25, 64, 65];

    private int _boards;

    public string Run()
    {
        foreach (SquareKind kind in Kinds.KindTable.All.Select(kind => kind.Id))
        {
            Array.ForEach(Squares.OfOrders(kind, Orders), CompareWhenDamaged);
        }

        // The ends of a byte's range, and both runs of values that the code without vectors knows.
        foreach (int start in new[] { 0, 1, 247 })
        {
            Square sudoku = Square.Create(SquareKind.RectangularSudoku, 9, start, seed: start);
            CompareWithTwoCellsSwapped(sudoku);
            CompareWithOneCellWrong(sudoku);
            Compare(sudoku.ShiftDown(1).Cells.ToArray(), Sudoku);
            Compare(sudoku.ShiftLeft(1).Cells.ToArray(), Sudoku);
        }

        CompareOnSeveralThreads();
        ExpectSmallChecksToAllocateNothing();
        return $"they agree with the plain ones on {_boards} boards";
    }

    private void CompareWhenDamaged(Square square)
    {
        Compare(square.Cells.ToArray(), PropertyRules.Defined);
        for (int damage = 0; damage < DamagesOfEachSquare; damage++)
        {
            // The count of boards is a seed that never repeats.
            Square damaged = Squares.Damage(square, seed: _boards);
            Compare(damaged.Cells.ToArray(), PropertyRules.Defined);
        }
    }

    private void CompareWithTwoCellsSwapped(Square sudoku)
    {
        for (int first = 0; first < sudoku.Cells.Length; first++)
        {
            for (int second = 0; second < first; second++)
            {
                int[] cells = sudoku.Cells.ToArray();
                (cells[first], cells[second]) = (cells[second], cells[first]);
                Compare(cells, Sudoku);
            }
        }
    }

    /// <summary>Processors differ in what a table lookup does with an index of 16 or more, and in how far they shift.</summary>
    private void CompareWithOneCellWrong(Square sudoku)
    {
        int[] errors = [1, 8, 16, 32, 64, 128, 255];
        for (int offset = 0; offset < sudoku.Cells.Length; offset++)
        {
            foreach (int error in errors)
            {
                int[] cells = sudoku.Cells.ToArray();
                cells[offset] = (byte)(cells[offset] + error);
                Compare(cells, Sudoku);
            }
        }
    }

    /// <summary>From order 2,048, .NET shares the work among threads. That must also work in a browser, which has only one.</summary>
    private void CompareOnSeveralThreads()
    {
        int[] cells = Square.Create(SquareKind.Latin, 2048).Cells.ToArray();
        Compare(cells, Latin);

        int last = cells.Length - 1;
        (cells[last], cells[last - 1]) = (cells[last - 1], cells[last]);
        Compare(cells, Latin);
    }

    /// <summary>On each of the properties, in each type of cell that the values fit.</summary>
    private void Compare(int[] cells, SquareProperties properties)
    {
        string board = $"Board {++_boards}";
        var grid = new Grid(cells, Grid.OrderOf(cells.Length));
        SquareProperties holding = new Verifier(grid) { Shortcut = null }.GetProperties(properties);
        Expect.Equal(holding, new Verifier(grid).GetProperties(properties), board);

        SquareProperties Satisfied(Func<SquareProperties, bool> satisfies) =>
            PropertyRules.For(properties).Select(rule => rule.Property).Where(satisfies).Aggregate(None, (all, each) => all | each);

        Expect.Equal(holding, Satisfied(asked => Square.Satisfies(cells, asked)), $"{board}, of int");
        if (cells.All(cell => cell == (ushort)cell))
        {
            ushort[] ushorts = Array.ConvertAll(cells, cell => (ushort)cell);
            Expect.Equal(holding, Satisfied(asked => Square.Satisfies(ushorts, asked)), $"{board}, of ushort");
        }

        if (cells.All(cell => cell == (byte)cell))
        {
            byte[] bytes = Array.ConvertAll(cells, cell => (byte)cell);
            Expect.Equal(holding, Satisfied(asked => Square.Satisfies(bytes, asked)), $"{board}, of byte");
        }
    }

    private static void ExpectSmallChecksToAllocateNothing()
    {
        int[] latin = Square.Create(SquareKind.Latin, 64, start: 300).Cells.ToArray();
        int[] sudoku = Square.Create(SquareKind.RectangularSudoku, 9, start: 1).Cells.ToArray();
        byte[] bytes = Array.ConvertAll(sudoku, cell => (byte)cell);

        Expect.NoAllocation(() => Square.Satisfies(bytes, Sudoku), "checking a sudoku of bytes");
        Expect.NoAllocation(() => Square.Satisfies(sudoku, Sudoku), "checking a sudoku of int");
        Expect.NoAllocation(() => Square.Satisfies(latin, Latin | Magic), "checking order 64");
    }
}

using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>A random table that has a property, as numbers, letters or names.</summary>
internal sealed class TrueTable
{
    private static readonly (SquareKind Kind, int Size, int? Count, SquareProperties Required)[] Tables =
    [
        (SquareKind.Balanced, 2, null, Balanced), (SquareKind.Balanced, 3, null, Balanced), (SquareKind.Balanced, 4, null, Balanced),
        (SquareKind.Balanced, 4, null, PositionBalanced), (SquareKind.Latin, 3, null, PositionBalanced), (SquareKind.Latin, 3, null, Latin),
        (SquareKind.Latin, 5, null, Latin), (SquareKind.RectangularSudoku, 4, null, Sudoku), (SquareKind.RectangularSudoku, 9, null, Sudoku),
        (SquareKind.Magic, 3, null, Magic), (SquareKind.Magic, 4, null, Magic), (SquareKind.Youden, 4, 3, PositionBalanced), (SquareKind.Youden, 7, 3, PairBalanced),
    ];

    private static readonly Func<int, string>[] Alphabets =
    [
        value => $"{value}", value => $"{value + 1}", value => $"{(char)('A' + value)}",
        value => "mouse pen gaze touch voice foot head knee elbow chin hip toe lip ear jaw arm rib".Split(' ')[value],
    ];

    public TrueTable(Random random, int seed)
    {
        (SquareKind kind, int size, int? count, Required) = Tables[random.Next(Tables.Length)];
        Symbol = Alphabets[random.Next(Required == Magic ? 2 : Alphabets.Length)];
        var table = Square.Create(kind, size, seed: random.Next(2) == 0 ? null : seed, count: count);
        Values = table.Cells.ToArray().Max() + 1;
        Rows = [.. table.Cells.ToArray().Select(Symbol).Chunk(table.Order).Select(row => row.ToList())];
    }

    public SquareProperties Required { get; }

    /// <summary>How a value is written.</summary>
    public Func<int, string> Symbol { get; }

    public int Values { get; }

    /// <summary>A test may spoil them.</summary>
    public List<List<string>> Rows { get; }

    /// <summary>The library's answer, which owes nothing to the reader.</summary>
    public static bool Has(IEnumerable<List<string>> rows, SquareProperties required)
    {
        object[][] cells = [.. rows.Select(row => row.Select(cell => int.TryParse(cell, out int number) ? number : (object)cell).ToArray())];
        try
        {
            Square.Verify(cells, required);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}

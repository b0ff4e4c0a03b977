using System.Collections;
using static SquaresCodegen.SquareProperties;
using static SquaresCodegen.Tests.Verdicts;

namespace SquaresCodegen.Tests;

/// <summary>Square.Verify, whose shapes and words are also the attribute's.</summary>
public class UserTableTests
{
    private static readonly Func<int[][], IEnumerable>[] Forms =
    [
        rows => rows,
        rows => rows.SelectMany(row => row).ToList(),
        rows => rows.Select(row => row.Select(cell => (long)cell)),
        rows => rows.Index().ToDictionary(row => $"P{row.Index}", row => row.Item.ToList()),
        rows => rows.Select(row => row.Select(cell => (Name: $"n{cell}", Side: cell % 2)).ToArray()).ToArray(),
        rows => rows.Select(row => string.Concat(row.Select(cell => (char)('A' + cell)))).ToArray(),
        rows => rows.Select(row => string.Concat(row.Select(cell => char.ConvertFromUtf32(0x1F600 + cell)))).ToArray(),
        rows => rows.Select(row => string.Join(", ", row.Select(cell => $"eye-gaze {cell}"))).ToList(),
        rows => rows.Select(row => string.Concat(row.Select(cell => $"{cell - 2,3}"))).ToList(),
        rows => rows.Index().ToDictionary(row => row.Index, row => string.Join('-', row.Item)),
        rows => string.Concat(rows.Select(row => string.Join(',', row) + "\r\n")),
        rows => string.Concat(rows.Select(row => string.Join(',', row) + "\r\n")).Split('\n'),
        rows => rows.Select(row => row.Select(cell => cell % 2 == 0 ? (Enum)(DayOfWeek)(cell / 2) : (ConsoleColor)(cell / 2))),
        Rectangular,
    ];

    [Theory]
    [InlineData(SquareKind.Balanced, 4, Balanced)]
    [InlineData(SquareKind.Balanced, 6, Latin)]
    [InlineData(SquareKind.Latin, 5, PositionBalanced)]
    [InlineData(SquareKind.RectangularSudoku, 9, Sudoku)]
    [InlineData(SquareKind.CyclicKnutVik, 7, DiagonalLatin)]
    public void Every_form_gets_the_verdict_of_its_cells(SquareKind kind, int size, SquareProperties required)
    {
        Square good = Square.Create(kind, size, seed: 1);
        Square[] squares = [good, .. Enumerable.Range(0, 60).Select(seed => Squares.Damage(good, seed)).Where(each => each.Cells.ToArray().All(cell => cell is >= 0 and < 26))];

        Assert.Contains(squares, square => square.FindViolation(required) is not null);
        Assert.All(squares, square => Assert.All(Forms, form =>
        {
            IEnumerable table = form([.. square.Cells.ToArray().Chunk(size)]);
            Exception error = Record.Exception(() => Assert.Same(table, Square.Verify(table, required)));
            Assert.Equal(square.FindViolation(required) is null ? null : typeof(ArgumentException), error?.GetType());
        }));
    }

    [Theory]
    [InlineData("walk/jump/jump/walk", Latin)]
    [InlineData("AB/BA/BA/AB", Latin)]
    [InlineData("AB/BA/AB/BA", Balanced)]
    [InlineData("AB/BC/CD/DA", PositionBalanced)]
    [InlineData("816/357/492", Magic | Natural)]
    [InlineData("16 3 2 13/5 10 11 8/9 6 7 12/4 15 14 1", Magic)]
    [InlineData("pen -> eye gaze/eye gaze -> pen", Balanced)]
    public void Strings_pass_as_names_or_as_rows(string strings, SquareProperties required) =>
        Assert.Null(Record.Exception(() => Square.Verify(strings.Split('/'), required)));

    [Theory]
    [InlineData("0123/3210/3210/0123", Latin, "column 0 holds 3 at both (1, 0) and (2, 0)")]
    [InlineData("ABC", Balanced, "in a column of 1 row")]
    [InlineData("ABC/CBA/CBA/ABC", Balanced, "3 values cannot")]
    [InlineData("ABC/BCA/BCA/ABC", PositionBalanced, "3 values cannot")]
    [InlineData("pen,gaze,touch/touch,gaze,pen/touch,gaze,pen/pen,gaze,touch", Balanced, "3 values cannot")]
    [InlineData("ABC/BCA/CAB", Balanced, "No 3 rows of 3 values are Balanced")]
    [InlineData("walk/jump/jump/wlak", Latin, "row 1 holds \"wlak\" at (1, 1)")]
    [InlineData("walk/jump/jump/walk", Magic, "\"walk\" is no integer")]
    [InlineData("1.3./34../..43/4.2.", Sudoku, "looks unsolved, with 8 blanks written as '.'")]
    [InlineData("1-3-/34--/--43/4-2-", Sudoku, "looks unsolved, with 8 blanks written as '-'")]
    [InlineData("1034/3412/2140/4321", Sudoku, "looks unsolved, with 2 blanks written as 0")]
    public void False_strings_are_explained(string strings, SquareProperties required, string words) =>
        Assert.Contains(words, Refusal(strings.Split('/'), required));

    [Theory]
    [InlineData((1L << 32) - 1, "is not Magic")]
    [InlineData(1L << 32, "2^32 or more steps apart")]
    public void Sums_are_checked_up_to_the_stated_range(long greatest, string words) =>
        Assert.Contains(words, Refusal(new[] { 0, 1, greatest, 5 }, Magic));

    [Theory]
    [InlineData(PositionBalanced)]
    [InlineData(Balanced)]
    [InlineData(PairBalanced)]
    [InlineData(Latin | PositionBalanced)]
    public void Orders_that_repeat_values_get_no_advice_about_sudoku(SquareProperties required)
    {
        string message = Refusal(new[] { "0110", "1001", "0101", "1010" }, required);

        Assert.Contains("More than one row repeats a value", message);
        Assert.DoesNotMatch("unsolved|blank|board", message);
    }

    [Fact]
    public void A_stack_of_orders_gets_none_either()
    {
        int[][] square = [[0, 1, 1, 0], [1, 0, 0, 1], [0, 1, 0, 1], [1, 0, 1, 0]];

        Assert.Contains("More than one row repeats a value", Refusal(new[] { square, square }, Latin | PositionBalanced));
    }

    [Fact]
    public void One_row_that_repeats_a_value_is_left_to_the_witness() =>
        Assert.DoesNotContain("More than one row", Refusal(new[] { "ABC", "BCA", "CAA" }, PositionBalanced));

    [Fact]
    public void A_zero_that_is_a_symbol_is_no_blank() =>
        Assert.DoesNotContain("unsolved", Refusal(new[] { "0123", "1030", "2301", "3200" }, Latin));

    [Theory]
    [InlineData("TABDC/TBCAD/TCDBA/TDACB", Balanced, 0)]
    [InlineData("TABDC/TBCAD/TCDBA/TDACB", PositionBalanced, 0)]
    [InlineData("ABT/BAT/ABT", Balanced, 2)]
    public void A_fixed_step_is_named_and_no_more_rows_are_asked_for(string strings, SquareProperties required, int column)
    {
        string message = Refusal(strings.Split('/'), required);

        Assert.Contains($"Every row has 'T' in column {column}.", message);
        Assert.DoesNotContain("would do", message);
    }

    [Fact]
    public void Each_square_of_a_stack_is_asked_and_named()
    {
        string[][] boards = [["1234", "3412", "2143", "4321"], ["1234", "3412", "2143", "4312"]];
        var named = new Dictionary<string, int[,]> { ["easy"] = new[,] { { 0, 1 }, { 1, 0 } }, ["hard"] = new[,] { { 0, 1 }, { 0, 1 } } };

        Assert.StartsWith("Square 1 of the table is not Sudoku", Refusal(boards, Sudoku));
        Assert.StartsWith("Square \"hard\" of the table is not Latin", Refusal(named, Latin));
    }

    [Fact]
    public void Input_that_is_no_table_is_refused_with_its_cause()
    {
        List<object> endless = [];
        endless.Add(endless);

        Assert.Throws<ArgumentNullException>("table", () => Square.Verify<int[]>(null, Latin));
        Assert.Throws<ArgumentException>("properties", () => Square.Verify(new int[1], None));
        Assert.Throws<ArgumentOutOfRangeException>("properties", () => Square.Verify(new int[1], (SquareProperties)(1 << 30)));
        Assert.All(
            (IEnumerable[])[new List<int>(), new int[3, 0], new int[0, 3], new[] { Array.Empty<int>() }, "", new Dictionary<int, int[]>()],
            empty => Assert.StartsWith("The table has no cells", Refusal(empty, Latin)));
        Assert.StartsWith("Row 1 of the table has 1 cell, but row 0 has 2.", Refusal(new int[][] { [0, 1], [1] }, Latin));
        Assert.StartsWith("Row 1 of the table is null", Refusal(new int[][] { [0, 1], null }, Latin));
        Assert.StartsWith("Cell (1, 0) of the table is null", Refusal(new[,] { { "a", "b" }, { null, "a" } }, Latin));
        Assert.StartsWith("Row 1 of the table should be a list of cells, but is 5.", Refusal(new object[] { new[] { 0, 1 }, 5 }, Latin));
        Assert.StartsWith("Cell (0, 0) of square 0 of the table should be a single value", Refusal(endless, Latin));
    }

    [Fact]
    public void A_sequence_is_enumerated_once()
    {
        int rowsMade = 0;

        Square.Verify(Enumerable.Range(0, 2).Select(row => new[] { rowsMade++ % 2, 1 - row }), Latin);

        Assert.Equal(2, rowsMade);
    }

    [Fact]
    public void DiagonalLatin_asks_for_both_main_diagonals_and_no_others()
    {
        Square[] squares = [.. Enumerable.Range(0, 400).Select(seed => Square.Create(SquareKind.RandomLatin, 4, seed: seed))];
        bool Fills(Func<int, int> cell) => Enumerable.Range(0, 4).Select(cell).Distinct().Count() == 4;
        bool Holds(Square square) => Fills(i => square[i, i]) && Fills(i => square[i, 3 - i]);

        Assert.Contains(squares, Holds);
        Assert.All(squares, square => Assert.Equal(
            (Holds(square), Holds(square), false),
            (square.FindViolation(DiagonalLatin) is null, Square.Satisfies(square.Cells, DiagonalLatin), square.GetProperties().HasFlag(DiagonalLatin))));
    }

    private static int[,] Rectangular(int[][] rows)
    {
        int[,] cells = new int[rows.Length, rows[0].Length];
        Buffer.BlockCopy(rows.SelectMany(row => row).ToArray(), 0, cells, 0, cells.Length * sizeof(int));
        return cells;
    }
}

using System.Collections;
using static SquaresCodegen.SquareProperties;
using static SquaresCodegen.Tests.Verdicts;

namespace SquaresCodegen.Tests;

/// <summary>What Square.Verify takes for a cell, when two are equal, and how it says so.</summary>
public class UserCellTests
{
    private static readonly Row[] Rows = [new([0, 1, 3, 2]), new([1, 2, 0, 3]), new([2, 3, 1, 0]), new([3, 0, 2, 1])];

    private enum Hand { Left, Right }

    private enum Eye { Left, Right }

    public static TheoryData<SquareProperties> OrderProperties => [Balanced, PositionBalanced, PairBalanced];

    [Theory]
    [InlineData(Balanced)]
    [InlineData(PositionBalanced)]
    [InlineData(PairBalanced)]
    [InlineData(Latin)]
    [InlineData(SemiMagic)]
    public void Objects_that_hold_rows_are_named_and_the_Select_mends_them(SquareProperties required)
    {
        Row[][] lists = [Rows, Rows[..3], [new([0, 0, 0, 0])], [Rows[0], Rows[1], Rows[0], Rows[1]], [Rows[0], Rows[0]]];

        Assert.All(lists, list => Assert.Contains("Each Row was taken for one cell. If each Row holds a row, pass rows.Select(row => row.Cells)", Refusal(list, required)));
        Assert.DoesNotContain("4 values", Refusal(Rows, required));
        Assert.Contains("pass rows.OrderBy(row => row.Key).Select(row => row.Value.Cells)", Refusal(Rows.Index().ToDictionary(), required));
        AssertPasses(Rows.Select(row => row.Order), required);
    }

    [Theory]
    [MemberData(nameof(OrderProperties))]
    public void One_cell_or_one_value_is_no_order(SquareProperties required)
    {
        Assert.Contains("7 was taken for its only cell", Refusal(new[,] { { 7 } }, required));
        Assert.Contains("7 was taken for its only value", Refusal(new[,] { { 7 }, { 7 } }, required | Latin));
        Assert.Contains("Each Row was taken for one cell", Refusal(new[,] { { Rows[0] } }, required));
    }

    [Theory]
    [MemberData(nameof(OrderProperties))]
    public void Lines_split_at_the_wrong_separator_do_not_pass(SquareProperties required)
    {
        IEnumerable Wrongly(params string[] lines) => lines.Select(line => line.Split(';'));

        Assert.Contains("all of \"A,B\" was taken for one cell", Refusal(Wrongly("A,B", "B,B", ""), required));
        Assert.Contains("lines.Select(line => line.Split(','))", Refusal(Wrongly("A,B", "B,A"), required));
        Assert.Contains("lines.Select(line => line.Split(' '))", Refusal(Wrongly("A B"), required));
        Assert.Contains("lines.Select(line => line.Split(\"->\"))", Refusal(Wrongly("A->B", "B->A"), required));
    }

    [Fact]
    public void A_column_passes_unless_it_is_false_as_rows()
    {
        AssertPasses(new[,] { { "pen" }, { "eye gaze" }, { "touch" } }, PositionBalanced);
        AssertPasses(new[,] { { "LR" }, { "RL" } }, PositionBalanced);
        Assert.Contains("all of \"ABC\" was taken for one cell", Refusal(new[,] { { "ABC" }, { "ACB" } }, PositionBalanced));
    }

    [Theory]
    [InlineData("LR RL", Balanced, "in a column of 1 row")]
    [InlineData("LR RL/RL LR/LR RL", Balanced, "in a column of 3 rows")]
    [InlineData("LR RL/LR RL/LR RL", PositionBalanced, "in a column of 3 rows")]
    [InlineData("LR RL/RL LR/LR RL", Latin, "3 rows of 2 cells are not a square")]
    [InlineData("AB BA/CD DC", Latin, "a value that row 0 lacks")]
    [InlineData("ABC BCA CAB/CAB ABC BCA", PositionBalanced, "in a column of 2 rows")]
    [InlineData("ABC BCA CAB/CAB ABC BCA", Latin, "All of \"ABC\" was taken for one cell. If each list is a square")]
    [InlineData("ABC BCA CAB/BCA CAB ABC/CAB BAC BCA", PairBalanced, "\"BAC\"")]
    [InlineData("pen ink cat/ink cat pen", Latin, "2 rows of 3 cells are not a square")]
    public void A_wrong_number_of_rows_makes_no_stack(string rows, SquareProperties required, string words) =>
        Assert.Contains(words, Refusal(rows.Split('/').Select(row => row.Split(' ')), required));

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(4)]
    public void Any_number_of_boards_are_a_stack(int boards) =>
        AssertPasses(Enumerable.Repeat(new[] { "1234", "3412", "2143", "4321" }, boards), Sudoku);

    [Theory]
    [InlineData("ABCD BCDA CDAB DABC/ABCD BADC CDAB DCBA", Latin)]
    [InlineData("ABDC BCAD CDBA DACB", Balanced)]
    [InlineData("A,B B,A", Balanced)]
    public void Squares_with_a_row_of_their_own_are_a_stack(string squares, SquareProperties required) =>
        AssertPasses(squares.Split('/').Select(square => square.Split(' ')), required);

    [Fact]
    public void Tuples_that_hold_rows_are_named() =>
        Assert.Contains("Each tuple was taken for one cell. If each tuple holds a row", Refusal(new[] { (1, "AB"), (2, "BA") }, Balanced));

    [Fact]
    public void Members_of_two_enums_are_never_one_value()
    {
        object[] mixed = [Hand.Left, Eye.Left, Eye.Left, Hand.Left];

        AssertPasses(mixed, Balanced);
        Assert.Contains("holds Right #2 at (1, 0), a value that row 0 lacks", Refusal(new object[,] { { Hand.Left, Hand.Right }, { Eye.Right, Hand.Left } }, Latin));
        Assert.Contains("are of two types, and have one number", Refusal(mixed, SemiMagic));
        AssertPasses(new[] { Hand.Left, Hand.Right, Hand.Right, Hand.Left }, SemiMagic);
    }

    [Fact]
    public void Tuples_are_equal_when_their_elements_are()
    {
        (int[] one, int[] other) = ([1], [1]);

        AssertPasses(new[] { Tuple.Create(one, 0), Tuple.Create(other, 0), Tuple.Create(other, 0), Tuple.Create(one, 0) }, Latin);
        AssertPasses(new (string, int)[] { (null, 1), ("a", 1), ("a", 1), (null, 1) }, Latin);
        AssertPasses(new[] { 0, 1, 1, 0 }.Select(last => (1, 2, 3, 4, 5, 6, 7, 8, last)), Latin);
        Assert.Contains("holds (1, 2, 3, 4, 5, 6, 7, 8, 2) at", Refusal(new[] { 0, 1, 1, 2 }.Select(last => (1, 2, 3, 4, 5, 6, 7, 8, last)), Latin));
        Assert.Contains("All of (Left, Right) was taken for one cell", Refusal(new[] { (Hand.Left, Hand.Right), (Hand.Right, Hand.Left) }, Balanced));
    }

    [Fact]
    public void Values_that_print_alike_are_told_apart()
    {
        IEnumerable table = new int[][] { [0, 1, 2], [1, 2, 0], [2, 0, 0] }.Select(row => row.Select(value => new Cell(value)));

        Assert.StartsWith(
            "The table is not Latin: row 2 holds Cell #1 at both (2, 1) and (2, 2). Changing cell (2, 2) from Cell #1 to Cell #2 would mend it. "
                + "Different values that print alike are numbered: Cell #1 is first at (0, 0) and Cell #2 is first at (0, 1).",
            Refusal(table, Latin));
    }

    [Fact]
    public void Cells_that_are_never_equal_are_explained() =>
        Assert.Contains("few are equal. Override Equals", Refusal(new[,] { { Rows[0], Rows[1] }, { Rows[2], Rows[3] } }, Latin));

    private readonly struct Cell(int value)
    {
        public int Value { get; } = value;
    }

    private sealed class Row(int[] order)
    {
        public int[] Order => order;
    }
}

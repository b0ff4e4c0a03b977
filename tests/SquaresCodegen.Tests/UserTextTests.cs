using static SquaresCodegen.SquareProperties;
using static SquaresCodegen.Tests.Verdicts;

namespace SquaresCodegen.Tests;

/// <summary>A file's text gets one answer, whole or split into lines, and with any line break.</summary>
public class UserTextTests
{
    [Theory]
    [InlineData("A,B\nB,A", Balanced)]
    [InlineData("A,B\nB,A\n", Balanced)]
    [InlineData("A,B\nB,A\n\n \n", Balanced)]
    [InlineData("AB\nBA\nAB\nBA\n", Balanced)]
    [InlineData("pen\teye gaze\neye gaze\tpen\n", Latin)]
    [InlineData("1,2\n2,3\n3,1\n1,2\n2,3\n3,1\n1,2\n2,3\n3,1\n", PositionBalanced | PairBalanced)]
    [InlineData("8 1 6\n3 5 7\n4 9 2\n", Magic)]
    public void A_true_file_passes(string text, SquareProperties required) => Assert.All(Forms(text), form => AssertPasses(form, required));

    [Theory]
    [InlineData("A,B\nA,B\n", Balanced, "column 0 holds 'A' in 2 rows, not 1. (Parameter")]
    [InlineData("A,B\nC,D\nC,D\nA,B\n", PositionBalanced, "column 0 holds 'C' in 2 rows, not 1. (Parameter")]
    [InlineData("ABBA\n", Balanced, "row 0 holds 'B' at both")]
    [InlineData("A,B\n\nB,A\n", Balanced, "Row 1 of the table is an empty line")]
    [InlineData("\nA,B\nB,A", Balanced, "Row 0 of the table is an empty line")]
    [InlineData("\n", Latin, "The table has no cells")]
    [InlineData("\uFEFFA,B\nB,A\n", Balanced, "All of \"\\uFEFFA\" was taken for one cell")]
    public void A_false_file_is_explained(string text, SquareProperties required, string words) =>
        Assert.All(Forms(text), form => Assert.Contains(words, Refusal(form, required)));

    [Theory]
    [InlineData("first,second\nA,B\nB,A\n", true, false)]
    [InlineData("1,2\nA,B\nB,A\n", true, false)]
    [InlineData("My orders\nA,B\nB,A\n", true, false)]
    [InlineData("order\nAB\nBA\n", true, false)]
    [InlineData("first,second\nA,B\nA,B\nA,B\n", true, false)]
    [InlineData("P1,A,B\nP2,B,A\n", false, true)]
    [InlineData("1,1,2\n2,2,1\n3,1,2\n4,2,1\n", false, true)]
    [InlineData("P1 ABDC\nP2 BCAD\nP3 CDBA\nP4 DACB\n", false, true)]
    [InlineData("id,first,second\n1,A,B\n2,B,A\n", true, true)]
    [InlineData("id,1,2\n1,1,2\n2,2,1\n", true, true)]
    [InlineData(",1st,2nd\nAnn,pen,gaze\nBob,gaze,pen\n", true, true)]
    [InlineData("0,1,2,3\n1,2,3,0\n2,3,0,1\n3,0,1,2\n", false, false)]
    [InlineData("1,2,3\n1,2,3\n2,3,1\n3,1,2\n", false, false)]
    [InlineData("1,2,1\n2,3,2\n3,1,2\n", false, false)]
    [InlineData("X,B,C\nB,C,A\nC,A,B\nC,B,Y\n", false, false)]
    public void Headings_and_ids_are_blamed_where_there_are_some(string text, bool hasHeadings, bool hasIds) => Assert.All(Forms(text), form =>
    {
        string message = Refusal(form, Balanced);

        Assert.Equal((hasHeadings, hasIds), (message.Contains("Row 0 looks like a heading line"), message.Contains("olumn 0 looks like an id column")));
    });

    [Fact]
    public void Lines_that_are_split_by_hand_may_end_in_an_empty_one_but_keep_their_leftovers()
    {
        static IEnumerable<string[]> Cells(string text) => text.Split('\n').Select(line => line.Split(','));

        AssertPasses(Cells("A,B\nB,A\n"), Balanced);
        Assert.Contains("All of \"B\\r\" was taken for one cell", Refusal(Cells("A,B\r\nB,A\r\n"), Balanced));
        Assert.StartsWith("Row 2 of the table has 0 cells", Refusal(new int[][] { [0, 1], [1, 0], [] }, Balanced));
    }

    [Fact]
    public void An_empty_name_is_no_empty_line()
    {
        AssertPasses(new[] { "", "rest", "rest", "" }, Balanced);
        Assert.Contains("5 cells", Refusal(new[] { "a", "b", "b", "a", "" }, Latin));
    }

    [Fact]
    public void One_line_may_be_a_board_and_a_list_of_texts_is_a_stack()
    {
        AssertPasses("1234341221434321\r\n", Sudoku);
        AssertPasses("1,2,3,4,3,4,1,2,\n2,1,4,3,4,3,2,1\n", Sudoku);
        AssertPasses("\n  1 2\n  2 3\n\n  3 1\n", PairBalanced);
        AssertPasses(new[] { "12\n21\n", "21\n12\n" }, Latin);
        Assert.StartsWith("Square 1 of the table is not Latin", Refusal(new[] { "12\n21", "21\n11" }, Latin));
    }

    private static IEnumerable<System.Collections.IEnumerable> Forms(string text) =>
        [text, text.Split('\n'), text.Replace('\n', '\r'), text.Replace("\n", "\r\n"), text.Replace("\n", "\r\n").Split('\n')];
}

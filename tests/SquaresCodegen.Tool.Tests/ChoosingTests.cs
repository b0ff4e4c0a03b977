using System.Text.RegularExpressions;

namespace SquaresCodegen.Tests;

/// <summary>How the question, fences and --lines choose a reading, and what is offered in a doubt. In each text, ¶ is a line end.</summary>
public class ChoosingTests
{
    private const string Headed = "1,2,3,4¶1,2,4,3¶2,3,1,4¶3,4,2,1¶4,1,3,2";
    private const string TwoOrders = "n = 3¶8 1 6¶3 5 7¶4 9 2¶¶n = 2¶5 5¶5 5";
    private const string MagicList = "8 1 6 3 5 7 4 9 2¶2 7 6 9 5 1 4 3 8";
    private const string Pipes = "| id | t1 | t2 |¶|--|--|--|¶| 1 | A | B |¶| 2 | B | A |";

    [Theory]
    [InlineData(Headed, "", 0, "Took the first row for headings")]
    [InlineData(Headed, "--require Latin", 0, "a square of order 4")]
    [InlineData(Headed, "--require Balanced", 2, "Say which with --headings columns or --headings none.")]
    [InlineData(Headed, "--require Balanced --headings none", 1, "5 rows of 4 cells")]
    [InlineData("[[1,2],[1,2],[2,1]]", "--require Latin", 1, "3 rows of 2 cells")]
    [InlineData("| 1 | 2 |¶|--|--|¶| 1 | 2 |¶| 2 | 1 |", "--require Balanced", 0, "a square of order 2")]
    [InlineData("| 1 | 2 | 3 |¶|--|--|--|¶| 2 | 3 | 1 |¶| 3 | 1 | 2 |", "--require Latin", 2, "may be headings or cells")]
    [InlineData(MagicList, "--require Magic --each", 0, "Holds in each square: Magic")]
    [InlineData(MagicList, "", 2, "a row or a whole square")]
    [InlineData(TwoOrders, "--require Magic --each", 2, "Say which with --lines 1-4 or --lines 7-8.")]
    [InlineData(TwoOrders, "--require Magic --lines 2-4", 0, "a square of order 3")]
    [InlineData("junk¶¶1,2¶2,¶more", "--lines 3-4", 2, "line 4, column 2")]
    [InlineData("a¶[[1,2],¶[2]]", "--lines 2-3", 2, "line 3, column 2")]
    [InlineData(Headed, "--lines 9-12", 2, "no table")]
    [InlineData(Headed, "--lines 3-2", 2, "--lines takes")]
    [InlineData("Use 2 of 3:¶" + Pipes + "¶¶Then 1 2 3.¶¶```sh¶run 1 2¶```", "--require Latin", 0, "Read lines 2 to 5")]
    [InlineData("| Name | City |¶|--|--|¶| Ann | Oslo |¶¶" + Pipes, "--require Latin", 0, "Read lines 5 to 8")]
    [InlineData("Text¶¶" + Pipes + "¶¶| 3 | A | B |¶¶End", "--require Balanced", 1, "3 rows of 2 cells")]
    [InlineData("Pilot¶¶" + Pipes + "¶¶Main¶¶" + Pipes, "--require Balanced", 2, "--lines 3-6 or --lines 10-13")]
    [InlineData("Pilot¶¶" + Pipes + "¶¶Main¶¶" + Pipes, "--require Latin --each", 0, "2 stacked squares")]
    [InlineData("```¶1 2¶2 1¶```¶and¶```¶1 2 3¶2 3¶3 1 2¶```", "--require Latin", 2, "line 7: a second table starts here")]
    [InlineData("R & D did 1 & 2¶\\begin{tabular}{cc}¶1 & 2 \\\\¶2 & 1¶\\end{tabular}¶7", "--require Latin", 0, "a square of order 2")]
    [InlineData("1 0 3 0¶0 0 1 2¶2 0 0 3¶0 3 0 0", "--require Sudoku", 1, "looks unsolved, with 9 blanks")]
    [InlineData("[[1,2],[1,2],[1,2],[2,1]]", "--require Balanced", 1, "Read 4 rows of 2 cells.")]
    [InlineData("[[1,2],[2,1],[1,2],[2,2]]", "--require Balanced", 1, "row 4 holds 2 at both (row 4, column 1)")]
    [InlineData("Participant,Order¶P1,AB¶P2,BA¶P3,BA¶P4,AB", "--require Balanced", 0, "4 rows of 2 cells")]
    [InlineData("Participant,Order¶P1,ABC¶P2,CBA¶P3,CBA¶P4,ABC", "--require Balanced", 1, "4 rows of 3 cells")]
    [InlineData("A B C¶B C A¶C A B¶C B A¶A C B¶B A C¶A B", "--require Balanced", 2, "squares: line 7, column 3")]
    [InlineData("Aa Bb Cc¶Bc Ca Ab¶Cb Ac Ba", "--require Balanced", 1, "line 1 of square 2 holds")]
    public void A_file_and_a_question_get_this_answer(string text, string options, int status, string words)
    {
        Run run = Run.Of($"verify - {options}", text.Replace('¶', '\n'));

        Assert.True(run.Status == status && (run.Output + run.Error).Contains(words, StringComparison.Ordinal), $"{run.Status} {run.Output}{run.Error}");
    }

    [Fact]
    public void Every_option_that_is_offered_gives_a_table()
    {
        int offers = 0;
        foreach (int seed in Enumerable.Range(0, 1500))
        {
            var random = new Random(seed);
            int width = random.Next(3, 6);
            string[] symbols = random.GetItems(["1", "2", "3", "4", "A", "B", "pen", "gaze", "1-2", ""], random.Next(2, 5));
            string text = string.Join('\n', Enumerable.Range(0, random.Next(2, 7)).Select(_ => string.Join(',', random.GetItems(symbols, width))));
            string command = "verify - " + random.GetItems(["", "--require Balanced", "--require Magic --each"], 1)[0];
            foreach (Match offer in Regex.Matches(Run.Of(command, text).Error, @"--\w+ [\w,-]*\w(?: --\w+ [\w,-]*\w)*(?=, | or |\.\n)"))
            {
                offers++;
                Assert.True(Run.Of($"{command} {offer.Value}", text).Status < 2, $"{command} {offer.Value}\n{text}");
            }
        }

        Assert.InRange(offers, 50, int.MaxValue);
    }

    [Fact]
    public void A_line_that_does_not_end_is_refused()
    {
        byte[] line = new byte[125_000_000];
        Array.Fill(line, (byte)'y');

        Run.Of(["verify", "-"], new MemoryStream(line)).AssertRefused("line 1: this line is longer than the limit");
    }

    [Fact]
    public void Lines_are_rows_in_a_workbook()
    {
        byte[] workbook = Workbook.Of(("S", [["7", "7", "7"], ["1", "2"], ["2", "1"]]));

        Assert.Equal(0, Run.Of(["verify", "-", "--lines", "2-3", "--require", "Latin"], new MemoryStream(workbook)).Status);
    }
}

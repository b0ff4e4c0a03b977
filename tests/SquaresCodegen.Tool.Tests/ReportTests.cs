namespace SquaresCodegen.Tests;

public class ReportTests
{
    private const string Cyclic = "participant,first,second,third\nAnn,pen,gaze,touch\nBo,gaze,touch,pen\nCy,touch,pen,gaze\n";

    [Fact]
    public void An_order_sheet_is_answered_in_its_own_words_with_the_counts() => Assert.Equal(
        """
        Read a square of order 3, holding "pen", "gaze" and "touch".
          Skipped the column headings on line 1.
          Skipped column "participant", which holds no cells.

        Holds: Latin, PositionBalanced

        Does not hold:
          Balanced  "touch" comes straight after "gaze" in 2 rows, not 1, as at (line 3, column "second")

        No 3 rows of 3 values are Balanced: 6 or 12 rows would do, as would any multiple of 6.

        How often each is in each position:
                 first  second  third
          pen        1       1      1
          gaze       1       1      1
          touch      1       1      1

        How often each one across comes straight after each one down:
                 pen  gaze  touch
          pen      -     2      0
          gaze     0     -      2
          touch    2     0      -

        """,
        Run.Of("verify -", Cyclic).Output);

    [Fact]
    public void Many_orthogonal_squares_are_called_so() =>
        Assert.EndsWith("Holds: PositionBalanced, Orthogonal\nHolds in each square: Latin, SemiMagic\n", Run.Of("verify -", Run.Of("show Orthogonal 19 --count 18").Output).Output);

    [Fact]
    public void Require_narrows_the_report_and_all_widens_it()
    {
        Assert.EndsWith("order 3.\n\nHolds: Magic\n", Run.Of("verify - --require Magic", "8 1 6\n3 5 7\n4 9 2").Output);
        Assert.DoesNotContain("Sudoku", Run.Of("verify -", "8 1 6\n3 5 7\n4 9 2").Output);
        Assert.Contains("Sudoku", Run.Of("verify - --all", "8 1 6\n3 5 7\n4 9 2").Output);
    }

    [Fact]
    public void Names_have_no_sum()
    {
        Run.Of("verify - --require SemiMagic", Cyclic).AssertRefused("have no sum");
        Assert.Equal(["Latin"], Run.Of("verify - --json", Cyclic).Json.GetProperty("properties").EnumerateArray().Select(each => each.GetString()));
    }

    [Fact]
    public void A_misspelt_name_is_pointed_at() =>
        Assert.Contains("(line 4, column \"second\") from \"pne\" to \"pen\"", Run.Of("verify - --require Latin", Cyclic.Replace("touch,pen,", "touch,pne,")).Output);

    [Fact]
    public void A_name_cannot_command_the_terminal()
    {
        var run = Run.Of("verify -", Cyclic.Replace("pen", "\e[2Jpen").Replace("Bo", "\e[2J").Replace("third", "\e[2J"));

        Assert.Contains("[2Jpen", run.Output);
        Assert.DoesNotContain('\e', run.Output + run.Error);
    }
}

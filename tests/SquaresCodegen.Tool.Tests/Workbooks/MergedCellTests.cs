using SquaresCodegen.Tool.Reading.Contract;
using static SquaresCodegen.Tests.Workbook;

namespace SquaresCodegen.Tests;

public class MergedCellTests
{
    [Theory]
    [InlineData("subject,period,treatment/P1,1,pen/,2,gaze/P2,1,gaze/,2,pen", "A2:A3 A4:A5", "pen gaze / gaze pen", "rows 3 and 5")]
    [InlineData("id,t1,t2/P1,pen,gaze/P2/P3,gaze,pen", "B2:B3 C2:C3", "pen gaze / pen gaze / gaze pen", "row 3")]
    [InlineData("Ann,pen,gaze/Bo/Cy,gaze,pen", "B1:B2 C1:C2", "pen gaze / pen gaze / gaze pen", "row 2")]
    [InlineData("id,order/P1,A-B-C/P2/P3,B-C-A/P4,C-A-B", "B2:B3", "A B C / A B C / B C A / C A B", "row 3")]
    [InlineData("t1,t2,t3/A,B,C/,C,B/B,A,C/,C,A", "A2:A3 A4:A5", "A B C / A C B / B A C / B C A", "rows 3 and 5")]
    [InlineData("t1,t2/pen,gaze/gaze,pen", "A2:A3", "pen gaze / pen pen", "row 3")]
    public void A_merged_cell_stands_for_each_row_that_needs_it(string rows, string merges, string cells, string repeated)
    {
        Table table = Reader.Read(Merged(rows, merges));

        Assert.Equal(cells, Reader.Spell(table));
        Assert.Contains($"Repeated merged cells from above in {repeated}.", table.Notes);
    }

    // A tall title, a group, a note at the side, a heading two rows high, and rows that are twice as high.
    [Theory]
    [InlineData("Plan//pen,gaze/gaze,pen", "A1:B2")]
    [InlineData("am,pen,gaze,touch/,gaze,touch,pen/pm,touch,pen,gaze/,pen,touch,gaze", "A1:A2 A3:A4")]
    [InlineData("pen,gaze,touch,Ask Ann/gaze,touch,pen/touch,pen,gaze", "D1:D9")]
    [InlineData("id,Period/,t1,t2/1,pen,gaze/2,gaze,pen", "A1:A2 B1:C1")]
    [InlineData("pen,gaze//gaze,pen", "A1:A2 B1:B2 A3:A4 B3:B4")]
    public void A_merged_cell_that_no_row_needs_changes_nothing(string rows, string merges)
    {
        Run run = Verify(Merged(rows, merges));

        Assert.Equal(0, run.Status);
        Assert.Equal(Verify(Parts(rows)), run);
    }

    [Fact]
    public void Orders_that_people_share_cannot_hide_that_one_is_used_more_often() =>
        Assert.Equal(1, Verify(Merged("Ann,pen,gaze/Bo/Cy,gaze,pen", "B1:B2 C1:C2"), "--require", "Balanced").Status);

    [Fact]
    public void A_merged_name_of_the_table_is_never_taken_for_a_label()
    {
        const string Rows = "pen,pen,gaze,touch/,gaze,touch,pen/,touch,pen,gaze/gaze,touch,gaze,pen/,pen,touch,gaze/,gaze,pen,touch";

        Assert.NotEqual(0, Verify(Merged(Rows, "A1:A3 A4:A6"), "--require", "Balanced").Status);
    }

    [Fact]
    public void A_value_that_a_merged_cell_covers_is_not_read() =>
        Verify(Merged("1,2,3/2,3,1/3,1,2", "A1:B1"), "--require", "Latin").AssertRefused("row 1, column 2: this cell is empty");

    [Fact]
    public void Rows_that_are_not_read_are_not_named()
    {
        byte[] workbook = Merged("t1,t2/pen,gaze/,gaze/gaze,pen/,pen", "A2:A3 A4:A5");

        Assert.Contains("from above in row 3.", Verify(workbook, "--lines", "1-4").Output);
    }

    private static byte[] Merged(string rows, string merges)
    {
        string elements = string.Concat(merges.Split(' ').Select(range => $"""<mergeCell ref="{range}" />"""));
        return Zip(Parts(rows).Changed("</sheetData>", $"</sheetData><mergeCells>{elements}</mergeCells>"));
    }
}

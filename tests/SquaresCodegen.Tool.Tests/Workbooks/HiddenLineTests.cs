using static SquaresCodegen.Tests.Workbook;

namespace SquaresCodegen.Tests;

public class HiddenLineTests
{
    private const string Orders = "id,t1,t2/1,pen,gaze/2,gaze,pen/3,pen,gaze/4,gaze,pen";
    private const string RowFive = "Row 5 is hidden, but is counted as if it were shown.";

    [Theory]
    [InlineData("hidden=\"1\"")]
    [InlineData("hidden=\"true\"")]
    [InlineData("ht=\"0\"")]
    public void A_hidden_row_counts_and_both_reports_say_so(string attribute)
    {
        Dictionary<string, string> parts = HidingRowFive(Orders, attribute);
        Run json = Verify(parts, "--require", "Balanced", "--json");

        Assert.Matches($"{RowFive}(.|\n)*Holds: Balanced", Verify(parts, "--require", "Balanced").Output);
        Assert.Equal(4, json.Json.GetProperty("rows").GetInt32());
        Assert.Contains(RowFive, json.Output);
    }

    [Theory]
    [InlineData("""min="3" max="3" hidden="1" """, "Column C is hidden, but is counted as if it were shown.")]
    [InlineData("""min="2" max="16384" width="0" """, "Columns B and C are hidden, but are counted as if they were shown.")]
    public void A_hidden_column_counts_and_the_report_says_so(string attributes, string note) =>
        Assert.Matches($"{note}(.|\n)*Holds: Balanced", Verify(WithColumns(attributes), "--require", "Balanced").Output);

    [Fact]
    public void An_error_names_the_hidden_rows_since_it_may_lie_in_one() =>
        Verify(HidingRowFive(Orders.Replace("4,gaze", "4,"))).AssertRefused($"row 5, column 2: this cell is empty. {RowFive}");

    [Fact]
    public void What_is_empty_or_not_read_is_not_named()
    {
        Run[] runs =
        [
            Verify(WithColumns("""min="4" max="16384" hidden="1" """)),
            Verify(HidingRowFive("1,2/2,1///")),
            Verify(HidingRowFive(Orders), "--lines", "1-3"),
        ];

        Assert.All(runs, run => Assert.Equal((0, false), (run.Status, run.Output.Contains("hidden", StringComparison.Ordinal))));
    }

    private static Dictionary<string, string> HidingRowFive(string rows, string attribute = "hidden=\"1\"") =>
        Parts(rows).Changed("<row r=\"5\"", $"<row r=\"5\" {attribute}");

    private static Dictionary<string, string> WithColumns(string attributes) =>
        Parts(Orders).Changed("<sheetData>", $"<cols><col {attributes}/></cols><sheetData>");
}

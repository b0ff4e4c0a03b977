using static SquaresCodegen.Tests.Workbook;

namespace SquaresCodegen.Tests;

public class WorkbookTests
{
    private static readonly string[][] Orders = [["Plan"], [], ["", "id", "1st", "2nd"], ["", "1", "pen", "gaze"], ["", "2", "gaze", "pen"]];
    private static readonly string[][] Readme = [["Ask Ann before you change this."]];

    [Fact]
    public void A_row_with_nothing_in_the_chosen_columns_is_no_row_and_the_other_columns_go_unmentioned()
    {
        Run run = Verify(Parts("pen,gaze,,1/gaze,pen,,2/,,,3/,,,4"), "--columns", "1-2", "--require", "Balanced");

        Assert.Equal(0, run.Status);
        Assert.Contains("Skipped text outside the chosen columns on rows 3 and 4.", run.Output);
        Assert.DoesNotContain("no cells", run.Output);
    }

    [Fact]
    public void A_short_row_in_a_sheet_is_named_by_its_row() =>
        Verify(Parts("P1,pen,gaze,touch/P2,gaze,touch,pen/P3,touch,pen,gaze/P4,pen"), "--require", "Latin").AssertRefused("row 4: this row has 1 cell");

    [Fact]
    public void The_one_sheet_with_a_table_is_read_and_the_others_are_named()
    {
        Run run = Verify(Of(("Read me", Readme), ("Empty", []), ("Orders", Orders)), "--require", "Balanced");

        Assert.Equal(0, run.Status);
        Assert.Contains("Read the sheet \"Orders\".\n  Skipped the sheet \"Read me\"", run.Output);
        Assert.Contains("Skipped the column headings on row 3.", run.Output);
    }

    [Fact]
    public void Two_sheets_with_tables_need_a_choice()
    {
        byte[] workbook = Of(("Pilot", Orders), ("Main", [["1", "2"], ["1", "2"]]));

        Verify(workbook).AssertRefused("--sheet \"Pilot\" or --sheet \"Main\"");
        Verify(workbook, "--sheet", "Other").AssertRefused("It has \"Pilot\" and \"Main\"");
        Assert.Equal((0, 1), (Verify(workbook, "--sheet", "pilot", "--require", "Latin").Status, Verify(workbook, "--sheet", "Main", "--require", "Latin").Status));
    }

    [Fact]
    public void A_sheet_with_a_bad_cell_is_never_passed_over_for_another() =>
        Verify(Of(("Pilot", Orders), ("Main", [["1", "2", "3"], ["2", "", "1"], ["3", "1", "2"]]))).AssertRefused("has a table: \"Pilot\" and \"Main\"");

    [Fact]
    public void An_empty_cell_is_an_error_at_its_row() =>
        Verify(Of(("Main", [["1", "2", "3"], ["2", "", "1"], ["3", "1", "2"]]))).AssertRefused("row 2, column 2: this cell is empty.");

    [Fact]
    public void A_workbook_past_a_limit_is_refused_before_its_cells_are_read()
    {
        Verify(OfXml(("Far", [Row(1, ("A", "1")), Row(1_048_576, ("XFD", "1"))]))).AssertRefused("more than the limit of 36,000,000 cells");
        Verify(Of(("Big", [[new string('a', 65 << 20)]]))).AssertRefused("limit of 64 MiB");
    }

    [Theory]
    [InlineData("a,b/b,a/#REF!,#REF!", 2, "A3 holds the error #REF!")]
    [InlineData("#NUM!,#NUM!/1,2/2,1", 2, "A1 holds the error #NUM!")]
    [InlineData("id,t1,t2/1,a,b/2,b,a/3,=,=", 2, "B4 holds a formula that was never calculated")]
    [InlineData("id,t1,t2,t3/1,a,b,#NAME?/2,b,a,#NAME?", 2, "D2 holds the error")]
    [InlineData("=,=/=,=", 2, "A1 holds a formula")]
    [InlineData("id,order/1,#REF!/2,a-b/3,b-a/4,a-b/5,b-a", 2, "B2 holds the error")]
    [InlineData("012120201/#REF!/021102210", 2, "A2 holds the error")]
    [InlineData("row,col,trt/1,1,a/1,2,b/2,1,b/2,2,#NUM!", 2, "C5 holds the error")]
    [InlineData("id,t1,t2,remarks/1,a,b,#REF!/2,b,a,=/,,,=/,,,=", 0, "Balanced")]
    [InlineData("one,two,score/1,2,=/2,1,=", 0, "Balanced")]
    [InlineData("=0,=1/=1,=0", 0, "Balanced")]
    public void A_broken_cell_is_refused_by_its_address_unless_it_is_a_note(string rows, int status, string words)
    {
        Run run = Verify(Parts(rows), "--require", "Balanced");

        Assert.True(run.Status == status && (run.Output + run.Error).Contains(words, StringComparison.Ordinal), run.Output + run.Error);
    }

    [Fact]
    public void The_zeros_that_a_script_saves_with_formulas_are_no_values() =>
        Verify(Parts("=0,=0/=0,=0").AwaitingCalculation(), "--require", "Magic")
            .AssertRefused("A1 holds a formula that was never calculated");

    [Fact]
    public void A_hidden_sheet_is_named_but_read_only_on_request()
    {
        Dictionary<string, string> parts = Parts(("Old", [.. Orders.Select(Row)]), ("Notes", [.. Readme.Select(Row)]));
        parts["xl/workbook.xml"] = parts["xl/workbook.xml"].Replace("name=\"Old\"", "name=\"Old\" state=\"hidden\"");

        Verify(Zip(parts)).AssertRefused("The sheet \"Old\" is hidden");
        Assert.Equal(0, Verify(Zip(parts), "--sheet", "Old", "--require", "Balanced").Status);
    }

    [Fact]
    public void Strict_XML_a_column_without_a_width_and_far_formatting_are_ordinary()
    {
        Dictionary<string, string> strict = Parts(("S", [.. Orders.Select(Row)])).ToDictionary(part => part.Key, part => part.Value
            .Replace("schemas.openxmlformats.org/spreadsheetml/2006/main", "purl.oclc.org/ooxml/spreadsheetml/main")
            .Replace("schemas.openxmlformats.org/officeDocument/2006/relationships", "purl.oclc.org/ooxml/officeDocument/relationships"));
        byte[][] workbooks =
        [
            Zip(strict),
            Zip(Parts("1,2/2,1").Changed("<sheetData>", """<cols><col min="1" max="2" /></cols><sheetData>""")),
            OfXml(("S", [.. Orders.Select(Row), Row(1_048_576, ("XFD", " "))])),
        ];

        Assert.All(workbooks, workbook => Assert.Equal(0, Verify(workbook, "--require", "Balanced").Status));
    }

    [Fact]
    public void Where_errors_cannot_be_seen_the_report_says_so()
    {
        byte[] xls = File.ReadAllBytes(Repository.PathOf("tests/SquaresCodegen.Tool.Tests/Stored/orders.xls"));

        Assert.Matches("This tool cannot see errors(.|\n)*Holds: Balanced", Verify(xls, "--require", "Balanced").Output);
    }

    [Theory]
    [InlineData("xl/workbook.bin", ".xlsb")]
    [InlineData("mimetype", ".ods")]
    public void Other_formats_are_called_by_their_names(string part, string name) => Verify(Zip(new Dictionary<string, string> { [part] = "", ["content.xml"] = "" })).AssertRefused(name);
}

namespace SquaresCodegen.Tests;

public class WorkbookTests
{
    private static readonly string[][] Orders = [["Plan"], [], ["", "id", "1st", "2nd"], ["", "1", "pen", "gaze"], ["", "2", "gaze", "pen"]];
    private static readonly string[][] Readme = [["Ask Ann before you change this."]];

    [Fact]
    public void The_one_sheet_with_a_table_is_read_and_the_others_are_named()
    {
        Run run = Verify(Workbook.Of(("Read me", Readme), ("Empty", []), ("Orders", Orders)), "--require", "Balanced");

        Assert.Equal(0, run.Status);
        Assert.Contains("Read the sheet \"Orders\".\n  Skipped the sheet \"Read me\"", run.Output);
        Assert.Contains("Skipped the column headings on row 3.", run.Output);
    }

    [Fact]
    public void Two_sheets_with_tables_need_a_choice()
    {
        byte[] workbook = Workbook.Of(("Pilot", Orders), ("Main", [["1", "2"], ["1", "2"]]));

        Verify(workbook).AssertRefused("--sheet \"Pilot\" or --sheet \"Main\"");
        Verify(workbook, "--sheet", "Other").AssertRefused("It has \"Pilot\" and \"Main\"");
        Assert.Equal((0, 1), (Verify(workbook, "--sheet", "pilot", "--require", "Latin").Status, Verify(workbook, "--sheet", "Main", "--require", "Latin").Status));
    }

    [Fact]
    public void A_sheet_with_a_bad_cell_is_never_passed_over_for_another() =>
        Verify(Workbook.Of(("Pilot", Orders), ("Main", [["1", "2", "3"], ["2", "", "1"], ["3", "1", "2"]]))).AssertRefused("has a table: \"Pilot\" and \"Main\"");

    [Fact]
    public void An_empty_cell_is_an_error_at_its_row() =>
        Verify(Workbook.Of(("Main", [["1", "2", "3"], ["2", "", "1"], ["3", "1", "2"]]))).AssertRefused("row 2, column 2: this cell is empty.");

    [Fact]
    public void A_workbook_past_a_limit_is_refused_before_its_cells_are_read()
    {
        Verify(Workbook.OfXml(("Far", [Workbook.Row(1, ("A", "1")), Workbook.Row(1_048_576, ("XFD", "1"))]))).AssertRefused("more than the limit of 36,000,000 cells");
        Verify(Workbook.Of(("Big", [[new string('a', 65 << 20)]]))).AssertRefused("limit of 64 MiB");
    }

    [Fact]
    public void A_damaged_workbook_is_refused_or_read_but_never_crashes()
    {
        byte[] whole = Workbook.Of(("Orders", Orders));

        Assert.All(Enumerable.Range(4, whole.Length - 4), at => Assert.NotEqual(1, Verify([.. whole[..at], (byte)~whole[at], .. whole[(at + 1)..]]).Status));
    }

    private static Run Verify(byte[] workbook, params string[] options) => Run.Of(["verify", "-", .. options], new MemoryStream(workbook));
}

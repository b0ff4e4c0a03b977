using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Spreadsheet = DocumentFormat.OpenXml.Spreadsheet;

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

    // Rows are parted by slashes.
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
        string[][] cells = [.. rows.Split('/').Select(row => row.Split(','))];

        Run run = Verify(Workbook.Of(("S", cells)), "--require", "Balanced");

        Assert.True(run.Status == status && (run.Output + run.Error).Contains(words, StringComparison.Ordinal), run.Output + run.Error);
    }

    [Fact]
    public void The_zeros_that_a_script_saves_with_formulas_are_no_values() =>
        Verify(Changed([["=0", "=0"], ["=0", "=0"]], "</sheets>", """</sheets><calcPr fullCalcOnLoad="1" />"""), "--require", "Magic")
            .AssertRefused("A1 holds a formula that was never calculated");

    [Fact]
    public void A_hidden_sheet_is_named_but_read_only_on_request()
    {
        Dictionary<string, string> parts = Workbook.Parts(("Old", [.. Orders.Select(Workbook.Row)]), ("Notes", [.. Readme.Select(Workbook.Row)]));
        parts["xl/workbook.xml"] = parts["xl/workbook.xml"].Replace("name=\"Old\"", "name=\"Old\" state=\"hidden\"");

        Verify(Workbook.Zip(parts)).AssertRefused("The sheet \"Old\" is hidden");
        Assert.Equal(0, Verify(Workbook.Zip(parts), "--sheet", "Old", "--require", "Balanced").Status);
    }

    [Fact]
    public void Strict_XML_a_column_without_a_width_and_far_formatting_are_ordinary()
    {
        Dictionary<string, string> strict = Workbook.Parts(("S", [.. Orders.Select(Workbook.Row)])).ToDictionary(part => part.Key, part => part.Value
            .Replace("schemas.openxmlformats.org/spreadsheetml/2006/main", "purl.oclc.org/ooxml/spreadsheetml/main")
            .Replace("schemas.openxmlformats.org/officeDocument/2006/relationships", "purl.oclc.org/ooxml/officeDocument/relationships"));
        byte[][] workbooks =
        [
            Workbook.Zip(strict),
            Changed(Orders, "<sheetData>", """<cols><col min="1" max="2" /></cols><sheetData>"""),
            Workbook.OfXml(("S", [.. Orders.Select(Workbook.Row), Workbook.Row(1_048_576, ("XFD", " "))])),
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
    public void Other_formats_are_called_by_their_names(string part, string name) => Verify(Workbook.Zip(new() { [part] = "", ["content.xml"] = "" })).AssertRefused(name);

    [Fact]
    public void A_written_workbook_is_valid_has_text_cells_and_reads_back()
    {
        const string FirstRow = "Mar-1 0.50 =a_x0041_<b> Größe";
        string path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.xlsx");
        Run run = Run.Of(["show", "Balanced", "4", "--labels", "Mar-1,0.50,Größe,=a_x0041_<b>", "--participants", "8", "--output", path]);
        byte[] written = File.ReadAllBytes(path);
        File.Delete(path);
        using var document = SpreadsheetDocument.Open(new MemoryStream(written), isEditable: false);
        Spreadsheet.Worksheet sheet = document.WorkbookPart.WorksheetParts.Single().Worksheet;

        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
        Assert.Equal("frozen", sheet.Descendants<Spreadsheet.Pane>().Single().State.InnerText);
        Assert.Equal(5 + (8 * 4), sheet.Descendants<Spreadsheet.Cell>().Count(cell => cell.DataType?.InnerText == "s"));
        Assert.StartsWith(FirstRow + " / ", Reader.Spell(Reader.Read(written)));
        Assert.Equal(
            Reader.Spell(Reader.Read(written)),
            Reader.Spell(Reader.Read(File.ReadAllBytes(Repository.PathOf("tests/SquaresCodegen.Tool.Tests/Stored/format3-labels.xlsx")))));
    }

    [Theory]
    [InlineData(SquareKind.Magic, 3, null)]
    [InlineData(SquareKind.Orthogonal, 4, 3)]
    [InlineData(SquareKind.Youden, 4, 3)]
    public void A_workbook_of_numbers_reads_back(SquareKind kind, int size, int? count)
    {
        string path = Path.GetTempFileName();
        Run.Of(["show", $"{kind}", $"{size}", "--format", "xlsx", "-o", path, .. count is null ? [] : new[] { $"--count={count}" }]);
        Grid read = Reader.Read(File.ReadAllBytes(path)).Grid;
        File.Delete(path);

        Assert.Equal(Square.Create(kind, size, count: count), Square.FromRows(read.Cells, read.Order));
        Run.Of("show Latin 3 --format xlsx").AssertRefused("--output");
    }

    private static byte[] Changed(string[][] rows, string before, string after) =>
        Workbook.Zip(Workbook.Parts(("S", [.. rows.Select(Workbook.Row)])).ToDictionary(part => part.Key, part => part.Value.Replace(before, after)));

    private static Run Verify(byte[] workbook, params string[] options) => Run.Of(["verify", "-", .. options], new MemoryStream(workbook));
}

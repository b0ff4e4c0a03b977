using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Spreadsheet = DocumentFormat.OpenXml.Spreadsheet;

namespace SquaresCodegen.Tests;

public class WrittenWorkbookTests
{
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
}

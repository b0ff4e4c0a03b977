using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using SquaresCodegen.Requests;
using CellAddress = SquaresCodegen.Tool.Reading.Records.CellAddress;

namespace SquaresCodegen.Tool.Writing;

/// <summary>One sheet under a heading row that stays in view. Labels are text cells, which a spreadsheet leaves as they are.</summary>
internal sealed partial class WorkbookWriter(ShownTable table)
{
    private const uint TextStyle = 1;
    private const uint HeadingStyle = 2;

    private readonly string[] _headings = [.. table.Headings.Skip(table.HasParticipants ? 0 : 1)];

    /// <summary>Within this, the sheet unpacks to less than <c>verify</c> reads.</summary>
    public static Limits Limits { get; } = new(1024, 1 << 20, long.MaxValue, "a workbook holds at most 1,048,576 cells");

    public void Write(Stream target)
    {
        // The package is built by seeking, which a pipe cannot do.
        using var bytes = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(bytes, SpreadsheetDocumentType.Workbook))
        {
            WorkbookPart workbook = document.AddWorkbookPart();
            WorksheetPart sheet = workbook.AddNewPart<WorksheetPart>();
            workbook.Workbook = new Workbook(
                new BookViews(new WorkbookView()),
                new Sheets(new Sheet { Id = workbook.GetIdOfPart(sheet), SheetId = 1, Name = $"{table.Kind.Id}" }));
            workbook.AddNewPart<WorkbookStylesPart>().Stylesheet = Styles();
            IEnumerable<string> labels = table.Labels?.Select(label => label.Text) ?? [];
            workbook.AddNewPart<SharedStringTablePart>().SharedStringTable = new SharedStringTable(_headings.Concat(labels).Select(Shared));
            WriteSheet(sheet);
        }

        bytes.WriteTo(target);
    }

    private void WriteSheet(WorksheetPart part)
    {
        const int LeastWidth = 12;
        var frozen = new Pane { VerticalSplit = 1, TopLeftCell = "A2", ActivePane = PaneValues.BottomLeft, State = PaneStateValues.Frozen };
        var widths = new Column { Min = 1, Max = (uint)_headings.Length, Width = Math.Max(LeastWidth, table.CellWidth + 2), CustomWidth = true };
        using var writer = OpenXmlWriter.Create(part);
        writer.WriteStartElement(new Worksheet());
        writer.WriteElement(new SheetDimension { Reference = $"A1:{CellAddress.Of(table.Grid.Rows + 1, _headings.Length - 1)}" });
        writer.WriteElement(new SheetViews(new SheetView(frozen) { WorkbookViewId = 0 }));
        writer.WriteElement(new Columns(widths));
        writer.WriteStartElement(new SheetData());
        writer.WriteElement(RowOf(1, _headings.Select((_, index) => Text(index, HeadingStyle))));
        for (int row = 0; row < table.Grid.Rows; row++)
        {
            IEnumerable<Cell> cells = table.Grid.Row(row).ToArray().Select(CellOf);
            writer.WriteElement(RowOf(row + 2, table.HasParticipants ? cells.Prepend(Number(row + 1)) : cells));
        }

        writer.WriteEndElement();
        writer.WriteEndElement();
    }

    private Cell CellOf(int value) => table.Labels is null ? Number(value) : Text(_headings.Length + value - table.Request.Start, TextStyle);

    private static Cell Number(int value) => new() { CellValue = new CellValue(value) };

    private static Cell Text(int index, uint style) =>
        new() { DataType = CellValues.SharedString, CellValue = new CellValue(index), StyleIndex = style };

    private static Row RowOf(int number, IEnumerable<Cell> cells)
    {
        var row = new Row { RowIndex = (uint)number };
        foreach ((int column, Cell cell) in cells.Index())
        {
            row.AppendChild(cell).CellReference = CellAddress.Of(number, column);
        }

        return row;
    }

    private static SharedStringItem Shared(string text) => new(new Text(LooksEscaped().Replace(text, "_x005F_")));

    /// <summary>Excel wants a font, these two fills and a border, used or not. Number format 49 is Text.</summary>
    private static Stylesheet Styles() => new(
        new Fonts(new Font(new FontSize { Val = 11 }), new Font(new Bold(), new FontSize { Val = 11 })),
        new Fills(
            new Fill(new PatternFill { PatternType = PatternValues.None }),
            new Fill(new PatternFill { PatternType = PatternValues.Gray125 })),
        new Borders(new Border()),
        new CellStyleFormats(new CellFormat()),
        new CellFormats(
            new CellFormat(),
            new CellFormat { NumberFormatId = 49, ApplyNumberFormat = true },
            new CellFormat { FontId = 1, ApplyFont = true }),
        new CellStyles(new CellStyle { Name = "Normal", FormatId = 0, BuiltinId = 0 }));

    /// <summary>The format writes odd characters as _x0041_, so such a text needs its own underscore written that way.</summary>
    [GeneratedRegex("_(?=[xX][0-9A-Fa-f]{4})")]
    private static partial Regex LooksEscaped();
}

using System.IO.Compression;
using System.Xml.Linq;

namespace SquaresCodegen.Tests;

/// <summary>Writes the least that makes an .xlsx file, and hands it to the tool.</summary>
internal static class Workbook
{
    public const string SheetPart = "xl/worksheets/s0.xml";

    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    public static byte[] Of(params (string Name, string[][] Rows)[] sheets) => OfXml([.. sheets.Select(sheet => (sheet.Name, sheet.Rows.Select(Row).ToArray()))]);

    /// <summary>Rows are parted by slashes, and cells by commas.</summary>
    public static string[][] Cells(string rows) => [.. rows.Split('/').Select(row => row.Split(','))];

    /// <summary>The parts of a workbook whose one sheet is "S".</summary>
    public static Dictionary<string, string> Parts(string rows) => Parts(("S", [.. Cells(rows).Select(Row)]));

    public static Dictionary<string, string> Changed(this Dictionary<string, string> parts, string before, string after)
    {
        Assert.Contains(parts.Values, text => text.Contains(before, StringComparison.Ordinal));
        return parts.ToDictionary(part => part.Key, part => part.Value.Replace(before, after));
    }

    public static Dictionary<string, string> With(this Dictionary<string, string> parts, string path, string text) => new(parts) { [path] = text };

    public static Dictionary<string, string> Without(this Dictionary<string, string> parts, string path)
    {
        Assert.Contains(path, parts.Keys);
        return parts.Where(part => part.Key != path).ToDictionary();
    }

    public static Dictionary<string, string> AwaitingCalculation(this Dictionary<string, string> parts) =>
        parts.Changed("</sheets>", """</sheets><calcPr fullCalcOnLoad="1" />""");

    public static Run Verify(byte[] workbook, params string[] options) => Run.Of(["verify", "-", .. options], new MemoryStream(workbook));

    public static Run Verify(Dictionary<string, string> parts, params string[] options) => Verify(Zip(parts), options);

    public static byte[] OfXml(params (string Name, XElement[] Rows)[] sheets) => Zip(Parts(sheets));

    /// <summary>Each file of the package by its path, as text that a test may change.</summary>
    public static Dictionary<string, string> Parts(params (string Name, XElement[] Rows)[] sheets)
    {
        const string Types = "application/vnd.openxmlformats-officedocument.spreadsheetml";
        XElement Relationship(string id, string type, string target) =>
            new(Package + "Relationship", new XAttribute("Id", id), new XAttribute("Type", $"{Office}/{type}"), new XAttribute("Target", target));
        Dictionary<string, XElement> parts = new()
        {
            ["[Content_Types].xml"] = XElement.Parse($"""
                <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
                  <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml" />
                  <Default Extension="xml" ContentType="{Types}.worksheet+xml" />
                  <Override PartName="/xl/workbook.xml" ContentType="{Types}.sheet.main+xml" />
                </Types>
                """),
            ["_rels/.rels"] = new(Package + "Relationships", Relationship("r", "officeDocument", "xl/workbook.xml")),
            ["xl/workbook.xml"] = new(Main + "workbook", new XElement(Main + "sheets", sheets.Select((sheet, index) =>
                new XElement(Main + "sheet", new XAttribute("name", sheet.Name), new XAttribute("sheetId", index + 1), new XAttribute(XName.Get("id", Office), $"r{index}"))))),
            ["xl/_rels/workbook.xml.rels"] = new(Package + "Relationships", sheets.Select((_, index) => Relationship($"r{index}", "worksheet", $"worksheets/s{index}.xml"))),
        };
        foreach ((int index, (_, XElement[] rows)) in sheets.Index())
        {
            parts[$"xl/worksheets/s{index}.xml"] = new XElement(Main + "worksheet", new XElement(Main + "sheetData", rows));
        }

        return parts.ToDictionary(part => part.Key, part => part.Value.ToString(SaveOptions.DisableFormatting));
    }

    public static byte[] Zip(IEnumerable<KeyValuePair<string, string>> parts, CompressionLevel level = CompressionLevel.Optimal)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string path, string text) in parts)
            {
                using var entry = new StreamWriter(zip.CreateEntry(path, level).Open());
                entry.Write(text);
            }
        }

        return bytes.ToArray();
    }

    public static XElement Row(int number, params (string Column, string Text)[] cells) => new(
        Main + "row",
        new XAttribute("r", number),
        cells.Where(cell => cell.Text != "").Select(cell => new XElement(Main + "c", new XAttribute("r", cell.Column + number), ContentOf(cell.Text))));

    /// <summary>"#REF!" is an error, "=" a formula with no value, "=7" one with that value, and " " a cell that is only formatted.</summary>
    private static object[] ContentOf(string text) => text switch
    {
        " " => [],
        "=" => [new XElement(Main + "f", "Z9")],
        ['=', .. var saved] => [new XElement(Main + "f", "Z9"), new XElement(Main + "v", saved)],
        _ => [new XAttribute("t", text is ['#', _, ..] ? "e" : int.TryParse(text, out _) ? "n" : "str"), new XElement(Main + "v", text)],
    };

    public static XElement Row(string[] cells, int index) => Row(index + 1, [.. cells.Select((text, column) => ($"{(char)('A' + column)}", text))]);
}

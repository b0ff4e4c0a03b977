using System.Xml;
using SquaresCodegen.Tool.Reading.Workbooks.Tabs;

namespace SquaresCodegen.Tool.Reading.Workbooks.OpenXml;

/// <summary>What the file says of one cell.</summary>
/// <param name="Type">"s" for a shared text, "str" for a formula's text, "b" for a truth value, "e" for an error, and so on.</param>
/// <param name="Style">Its index among the workbook's styles.</param>
internal readonly record struct SavedCell(string? Type, int Style)
{
    public string? Value { get; private init; }

    public string? InlineText { get; private init; }

    public bool HasFormula { get; private init; }

    /// <summary>The cells that its formula fills, if that is an array formula.</summary>
    public Area? ArrayArea { get; private init; }

    public static SavedCell Read(XmlReader xml)
    {
        var cell = new SavedCell(xml["t"], xml.Natural("s") ?? 0);
        foreach (string child in xml.Children())
        {
            cell = child switch
            {
                "v" => cell with { Value = xml.Text() },
                "is" => cell with { InlineText = SavedText.Read(xml) },
                "f" when xml["t"] == "array" => cell with { HasFormula = true, ArrayArea = Area.Parse(xml["ref"]) },
                "f" => cell with { HasFormula = true },
                _ => cell,
            };
        }

        return cell;
    }
}

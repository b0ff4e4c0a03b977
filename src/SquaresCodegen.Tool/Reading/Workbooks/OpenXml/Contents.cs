using System.Xml;
using SquaresCodegen.Tool.Reading.Workbooks.Tabs;

namespace SquaresCodegen.Tool.Reading.Workbooks.OpenXml;

/// <summary>What the main part of a workbook says.</summary>
internal sealed class Contents
{
    public List<(Tab Tab, string? LinkId)> Sheets { get; } = [];

    /// <summary>A script cannot calculate, so it saves 0 with each formula and asks for this.</summary>
    public bool AwaitsCalculation { get; private set; }

    public bool CountsDaysFrom1904 { get; private set; }

    /// <summary>Null for the main part of another sort of document.</summary>
    public static Contents? Read(XmlReader xml)
    {
        if (xml.LocalName != "workbook")
        {
            return null;
        }

        var contents = new Contents();
        foreach (string child in xml.Children())
        {
            switch (child)
            {
                case "workbookPr":
                    contents.CountsDaysFrom1904 = xml.Flag("date1904");
                    break;
                case "sheets":
                    contents.Sheets.AddRange(xml.Each("sheet").Select(ReadSheet));
                    break;
                case "calcPr":
                    contents.AwaitsCalculation = xml.Flag("fullCalcOnLoad");
                    break;
            }
        }

        return contents;
    }

    private static (Tab, string?) ReadSheet(XmlReader sheet)
    {
        var tab = new Tab(sheet["name"] ?? "", IsHidden: sheet["state"] is "hidden" or "veryHidden");
        return (tab, Link.IdIn(sheet));
    }
}

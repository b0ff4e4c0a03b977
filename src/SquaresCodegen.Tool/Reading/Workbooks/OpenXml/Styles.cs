using System.Text.RegularExpressions;
using System.Xml;
using SquaresCodegen.Tool.Reading.Workbooks.Tabs;

namespace SquaresCodegen.Tool.Reading.Workbooks.OpenXml;

/// <summary>All that is needed of a workbook's styles: which of them show a number as a date or a time.</summary>
internal static partial class Styles
{
    /// <summary>The index of each such style.</summary>
    public static HashSet<int> ReadDates(XmlReader xml)
    {
        Dictionary<int, bool> isDateByFormat = [];
        List<int> formatOfStyle = [];
        foreach (string child in xml.Children())
        {
            if (child == "numFmts")
            {
                foreach (XmlReader format in xml.Each("numFmt"))
                {
                    isDateByFormat[format.Natural("numFmtId") ?? -1] = DateCode().IsMatch(format["formatCode"] ?? "");
                }
            }
            else if (child == "cellXfs")
            {
                formatOfStyle.AddRange(xml.Each("xf").Select(style => style.Natural("numFmtId") ?? 0));
            }
        }

        // A file may give a built-in format's number to a format of its own.
        bool IsDate(int format) => isDateByFormat.GetValueOrDefault(format, CellNumber.IsBuiltInDateFormat(format));
        return [.. Enumerable.Range(0, formatOfStyle.Count).Where(style => IsDate(formatOfStyle[style]))];
    }

    /// <summary>A letter for a unit of time outside quotes, brackets and escapes, or elapsed time such as [h].</summary>
    [GeneratedRegex("""^(?>"[^"]*"?|\[[^\]]*\]?|[\\_*].|[^dmyhs])*([dmyhs]|\[[hms]+\])""", RegexOptions.IgnoreCase)]
    private static partial Regex DateCode();
}

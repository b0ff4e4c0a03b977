using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace SquaresCodegen.Tool.Reading.Workbooks.OpenXml;

/// <summary>Text as a workbook saves it: in runs, and with escapes such as _x000D_.</summary>
internal static partial class SavedText
{
    /// <summary>A shared or inline text. The phonetic hints of Japanese lie beside its runs, and are left out.</summary>
    public static string Read(XmlReader xml)
    {
        var text = new StringBuilder();
        foreach (string child in xml.Children())
        {
            if (child == "t")
            {
                text.Append(xml.Text());
            }
            else if (child == "r")
            {
                text.AppendJoin("", xml.Each("t").Select(XmlWalk.Text));
            }
        }

        return Unescape(text.ToString());
    }

    public static string Unescape(string text) =>
        text.Contains("_x", StringComparison.Ordinal) ? Escape().Replace(text, CharacterOf) : text;

    private static string CharacterOf(Match escape) => $"{(char)Convert.ToUInt16(escape.Groups["code"].Value, fromBase: 16)}";

    [GeneratedRegex("_x(?<code>[0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}

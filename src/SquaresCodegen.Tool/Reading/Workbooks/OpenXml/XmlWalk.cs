using System.Globalization;
using System.Xml;

namespace SquaresCodegen.Tool.Reading.Workbooks.OpenXml;

/// <summary>
/// Steps through a part without holding it. Elements go by their local names, since Strict files differ from others in
/// their namespaces. No method moves past the end tag of the element that it starts on, so the walks nest.
/// </summary>
internal static class XmlWalk
{
    /// <summary>Stops on each child of this element, and gives its name.</summary>
    public static IEnumerable<string> Children(this XmlReader xml)
    {
        int childDepth = xml.Depth + 1;
        bool hasContent = !xml.IsEmptyElement;
        while (hasContent && xml.Read() && xml.Depth >= childDepth)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == childDepth)
            {
                yield return xml.LocalName;
            }
        }
    }

    /// <summary>Stops on each child of that name.</summary>
    public static IEnumerable<XmlReader> Each(this XmlReader xml, string name) =>
        from child in xml.Children()
        where child == name
        select xml;

    public static string Text(this XmlReader xml) => !xml.IsEmptyElement && xml.Read() ? xml.ReadContentAsString() : "";

    public static bool Flag(this XmlReader xml, string attribute) => IsTrue(xml[attribute]);

    public static bool IsTrue(string? text) => text?.Trim() is "1" or "true" or "True" or "TRUE";

    /// <summary>Null where the attribute is absent or is no natural number, as with <c>s=""</c>.</summary>
    public static int? Natural(this XmlReader xml, string attribute) =>
        int.TryParse(xml[attribute], CultureInfo.InvariantCulture, out int number) && number >= 0 ? number : null;

    public static bool IsZero(this XmlReader xml, string attribute) =>
        double.TryParse(xml[attribute], CultureInfo.InvariantCulture, out double number) && number == 0;
}

using System.Xml;

namespace SquaresCodegen.Tool.Reading.Workbooks.OpenXml;

/// <summary>A relationship from one part to another, which need not exist.</summary>
/// <param name="Id">What the source calls it.</param>
/// <param name="Type">The last word of its type, such as "styles".</param>
/// <param name="Part">Where it leads.</param>
internal sealed record Link(string? Id, string Type, string Part)
{
    public static List<Link> ReadAll(XmlReader xml, string source) =>
    [
        .. from link in xml.Each("Relationship")
           let type = link["Type"]?.Split('/')[^1] ?? ""
           select new Link(link["Id"], type, PartName.Resolve(source, link["Target"] ?? "")),
    ];

    /// <summary>The link that this element names by its <c>r:id</c>, in the usual namespace or the Strict one.</summary>
    public static string? IdIn(XmlReader xml) =>
        xml["id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships"]
            ?? xml["id", "http://purl.oclc.org/ooxml/officeDocument/relationships"];
}

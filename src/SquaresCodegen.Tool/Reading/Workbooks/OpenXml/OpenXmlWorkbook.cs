using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Workbooks.Tabs;

namespace SquaresCodegen.Tool.Reading.Workbooks.OpenXml;

/// <summary>Finds the parts of an .xlsx file that its cells need: the list of sheets, the wanted sheets, their texts and their styles.</summary>
internal sealed class OpenXmlWorkbook
{
    private const string Root = "";
    private const string UsualMainPart = "xl/workbook.xml";

    private readonly Package _package;
    private readonly ILookup<string?, Link> _links;
    private readonly Lazy<string[]> _sharedTexts;

    private OpenXmlWorkbook(Package package)
    {
        _package = package;
        List<Link> rootLinks = package.ReadIfWhole(PartName.OfLinksFrom(Root), xml => Link.ReadAll(xml, Root)) ?? [];
        string main = Find(rootLinks, "officeDocument") ?? UsualMainPart;
        Contents = package.Read(main, "the list of sheets", Contents.Read) ?? throw NoWorkbook();

        List<Link> links = package.Read(PartName.OfLinksFrom(main), "the list of links to sheets", xml => Link.ReadAll(xml, main));
        _links = links.ToLookup(link => link.Id);

        string texts = Find(links, "sharedStrings") ?? PartName.Resolve(main, "sharedStrings.xml");
        _sharedTexts = new(() => package.Read(texts, "the list of texts", xml => xml.Each("si").Select(SavedText.Read).ToArray()));

        string styles = Find(links, "styles") ?? PartName.Resolve(main, "styles.xml");
        DateStyles = package.ReadIfWhole(styles, Styles.ReadDates);
    }

    public Contents Contents { get; }

    /// <summary>The styles that show a date. Null where the styles are missing or damaged.</summary>
    public HashSet<int>? DateStyles { get; }

    /// <summary>Read when a cell first refers to one.</summary>
    public string[] SharedTexts => _sharedTexts.Value;

    public static List<Tab> Read(Stream bytes, ReadOptions options)
    {
        using var package = new Package(bytes);
        RefuseOtherFormats(package);
        var workbook = new OpenXmlWorkbook(package);
        return workbook.Contents.Sheets.ConvertAll(sheet => sheet.Tab.IsWanted(options) ? workbook.Read(sheet.Tab, sheet.LinkId) : sheet.Tab);
    }

    private Tab Read(Tab tab, string? linkId)
    {
        Link? link = _links[linkId].LastOrDefault();
        if (link?.Type is "chartsheet" or "dialogsheet" or "xlMacrosheet" or "xlIntlMacrosheet")
        {
            return tab;
        }

        if (link is null || !_package.Has(link.Part))
        {
            return tab with { IsMissing = true };
        }

        return _package.Read(link.Part, $"the sheet {FieldText.Quoted(tab.Name)}", new OpenXmlSheet(this, tab).Read);
    }

    private string? Find(List<Link> links, string type) => links.Find(link => link.Type == type && _package.Has(link.Part))?.Part;

    private static void RefuseOtherFormats(Package package)
    {
        if (package.Has("xl/workbook.bin"))
        {
            throw NotRead("a binary workbook (.xlsb)");
        }

        if (package.Has("mimetype") && package.Has("content.xml"))
        {
            throw NotRead("an OpenDocument file (.ods)");
        }

        if (!package.Has(UsualMainPart) && !package.Has(PartName.OfLinksFrom(Root)))
        {
            throw NoWorkbook();
        }
    }

    private static BadInputException NotRead(string format) => new($"The input is {format}, which is not read. Save the sheet as .xlsx or CSV.");

    private static BadInputException NoWorkbook() => new("The input is an archive or a document, but no workbook. Give the table as .xlsx or as text.");
}

using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>The cells of an .xlsx file, as text. Errors and formulas without a value come through as gaps that say what they are.</summary>
internal sealed partial class OpenXmlWorkbook(WorkbookPart workbook)
{
    private readonly string[] _strings = workbook.SharedStringTablePart is { } part ? [.. Each<SharedStringItem>(part).Select(TextOf)] : [];
    private readonly bool[] _stylesThatAreDates = FindDateStyles(workbook.WorkbookStylesPart?.Stylesheet);

    // A script cannot calculate, so it saves 0 with each formula and asks for this.
    private readonly bool _awaitsCalculation = workbook.Workbook?.CalculationProperties?.FullCalculationOnLoad?.Value == true;

    public static List<Tab> Read(Stream bytes, ReadOptions options)
    {
        var settings = new OpenSettings { MaxCharactersInPart = ReadLimits.WorkbookBytes };
        using var document = SpreadsheetDocument.Open(bytes, isEditable: false, settings);
        WorkbookPart workbook = document.WorkbookPart ?? throw new InvalidDataException();
        var reader = new OpenXmlWorkbook(workbook);
        return [.. workbook.Workbook!.Sheets!.Elements<DocumentFormat.OpenXml.Spreadsheet.Sheet>().Select(sheet => reader.Read(sheet, options))];
    }

    private Tab Read(DocumentFormat.OpenXml.Spreadsheet.Sheet sheet, ReadOptions options)
    {
        var tab = new Tab(sheet.Name?.Value ?? "", isHidden: sheet.State?.Value is { } state && state != SheetStateValues.Visible);
        int number = 0;
        foreach (Row row in tab.IsWanted(options) && workbook.GetPartById(sheet.Id!.Value!) is WorksheetPart part ? Each<Row>(part) : [])
        {
            // A row or a cell without an address follows the one before it.
            number = checked((int?)row.RowIndex?.Value) ?? number + 1;
            int column = -1;
            tab.AddRow(number, row.Elements<Cell>()
                .Select(cell => (column = CellAddress.ColumnOf(cell.CellReference) ?? column + 1, TextOf(cell))));
        }

        return tab;
    }

    private string? TextOf(Cell cell)
    {
        string? saved = cell.CellValue?.Text;
        string type = cell.DataType?.InnerText ?? "n";
        bool hasValue = _awaitsCalculation ? saved is not (null or "" or "0") : saved is { Length: > 0 } || (type, saved) is ("str", "");
        return type switch
        {
            "e" => saved is ['#', ..] && FieldText.MarksAGap(saved) ? saved : "#ERROR!",
            "inlineStr" when cell.InlineString is { } inline => TextOf(inline),
            _ when cell.CellFormula is not null && !hasValue => CellAddress.NeverCalculated,
            _ when string.IsNullOrEmpty(saved) => null,
            "s" => _strings[int.Parse(saved, CultureInfo.InvariantCulture)],
            "b" => $"{saved == "1"}",
            "n" when double.TryParse(saved, CultureInfo.InvariantCulture, out double number) => TextOf(number, cell.StyleIndex?.Value ?? 0),
            _ => XmlConvert.DecodeName(saved),
        };
    }

    /// <summary>A date is saved as a number of days, but it is no number to add up.</summary>
    private string TextOf(double number, uint style)
    {
        const double DaysUpToTheYear9999 = 2_958_000;
        double days = number + (workbook.Workbook?.WorkbookProperties?.Date1904?.Value == true ? 1462 : 0);
        return _stylesThatAreDates.ElementAtOrDefault((int)style) && days is >= 0 and < DaysUpToTheYear9999
            ? DateTime.FromOADate(days).ToString(CultureInfo.InvariantCulture)
            : number.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Without the phonetic hints of Japanese text, which are kept as text too.</summary>
    private static string TextOf(RstType text) =>
        XmlConvert.DecodeName(text.Text?.Text + string.Concat(text.Elements<Run>().Select(run => run.Text?.Text)));

    private static bool[] FindDateStyles(Stylesheet? styles)
    {
        HashSet<uint?> custom =
        [
            .. from format in styles?.NumberingFormats?.Elements<NumberingFormat>() ?? []
               where DateCode().IsMatch(format.FormatCode?.Value ?? "")
               select format.NumberFormatId?.Value,
        ];
        bool IsDate(uint? id) => id is (>= 14 and <= 22) or (>= 45 and <= 47) || custom.Contains(id);
        return [.. styles?.CellFormats?.Elements<CellFormat>().Select(style => IsDate(style.NumberFormatId?.Value)) ?? []];
    }

    /// <summary>One element at a time, since a whole part as objects takes many times its size.</summary>
    private static IEnumerable<T> Each<T>(OpenXmlPart part)
        where T : OpenXmlElement
    {
        using var reader = OpenXmlReader.Create(part);
        while (reader.Read())
        {
            if (reader.IsStartElement && reader.ElementType == typeof(T))
            {
                yield return (T)reader.LoadCurrentElement()!;
            }
        }
    }

    /// <summary>A letter for days, months, years or hours, outside quotes, brackets and escapes.</summary>
    [GeneratedRegex("""^(?>"[^"]*"|\[[^\]]*\]|[\\_*].|[^dmyh])*[dmyh]""", RegexOptions.IgnoreCase)]
    private static partial Regex DateCode();
}

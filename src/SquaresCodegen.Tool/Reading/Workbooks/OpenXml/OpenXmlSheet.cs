using System.Globalization;
using System.Xml;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Workbooks.Tabs;

namespace SquaresCodegen.Tool.Reading.Workbooks.OpenXml;

/// <summary>The cells of one sheet, as text. Errors and formulas without a value come through as gaps that say what they are.</summary>
internal sealed class OpenXmlSheet(OpenXmlWorkbook workbook, Tab tab)
{
    private const string NoStyles = "The workbook's styles cannot be read, so a date would be taken for a number.";

    private readonly CellGrid _cells = new(tab.Name);
    private readonly List<Area> _merges = [];
    private readonly List<ArrayFormula> _arrayFormulas = [];
    private bool _hasStyledNumbers;

    public Tab Read(XmlReader xml)
    {
        foreach (string child in xml.Children())
        {
            switch (child)
            {
                case "cols":
                    ReadColumns(xml);
                    break;
                case "sheetData":
                    ReadRows(xml);
                    break;
                case "mergeCells":
                    _merges.AddRange(xml.Each("mergeCell").Select(merge => Area.Parse(merge["ref"])).OfType<Area>());
                    break;
            }
        }

        _arrayFormulas.ForEach(formula => formula.MarkIfNeverCalculated(workbook.Contents.AwaitsCalculation));
        bool mayHideDates = _hasStyledNumbers && workbook.DateStyles is null;
        return tab.Holding(_cells, _merges) with { BlindSpot = mayHideDates ? NoStyles : null };
    }

    private void ReadColumns(XmlReader xml)
    {
        foreach (XmlReader columns in xml.Each("col"))
        {
            bool isHidden = columns.Flag("hidden") || columns.IsZero("width");
            if (isHidden && columns.Natural("min") is { } first)
            {
                int last = columns.Natural("max") ?? first;
                tab.HiddenLines.AddColumns(first - 1, last - 1);
            }
        }
    }

    /// <summary>A row without a number has that of its cells. Where they have no addresses either, each follows the one before it.</summary>
    private void ReadRows(XmlReader xml)
    {
        int number = 0;
        foreach (XmlReader row in xml.Each("row"))
        {
            int? stated = row.Natural("r");
            bool isHidden = row.Flag("hidden") || row.IsZero("ht");
            number = stated ?? checked(number + 1);

            int column = -1;
            foreach (XmlReader cell in row.Each("c"))
            {
                string? address = cell["r"];
                number = stated ?? CellAddress.RowOf(address ?? "") ?? number;
                column = CellAddress.ColumnOf(address) ?? column + 1;
                Add(number, column, SavedCell.Read(cell));
            }

            if (isHidden)
            {
                tab.HiddenLines.AddRow(number);
            }
        }
    }

    private void Add(int row, int column, SavedCell cell)
    {
        _cells.Add(row, column, TextOf(cell));
        if (cell.ArrayArea is { } area)
        {
            _arrayFormulas.Add(new ArrayFormula(area, _cells));
        }
    }

    private string? TextOf(SavedCell cell) => cell switch
    {
        { Type: "e" } => cell.Value is ['#', ..] error && FieldText.MarksAGap(error) ? error : "#ERROR!",
        { InlineText: { } text } when cell.Type == "inlineStr" || string.IsNullOrEmpty(cell.Value) => text,
        { HasFormula: true } when !HasResult(cell) => CellAddress.NeverCalculated,
        { Value: null or "" } => null,
        { Type: "s" } => SharedText(cell.Value),
        { Type: "b" } => $"{XmlWalk.IsTrue(cell.Value)}",
        { Type: "str" or "inlineStr" or "d" } => SavedText.Unescape(cell.Value),
        _ => TextOfNumber(cell.Value, cell.Style),
    };

    private bool HasResult(SavedCell formula) => formula.Value switch
    {
        null => false,
        "" => formula.Type == "str" && !workbook.Contents.AwaitsCalculation,
        "0" => !workbook.Contents.AwaitsCalculation,
        _ => true,
    };

    private string SharedText(string saved)
    {
        string[] texts = workbook.SharedTexts;
        return int.TryParse(saved, CultureInfo.InvariantCulture, out int index) && index >= 0 && index < texts.Length
            ? texts[index]
            : throw _cells.Damaged("refers to a text that the file does not hold");
    }

    /// <summary>Some programs save text without saying that it is.</summary>
    private string TextOfNumber(string saved, int style)
    {
        if (!double.TryParse(saved, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return SavedText.Unescape(saved);
        }

        _hasStyledNumbers |= style != 0;
        bool isDate = workbook.DateStyles?.Contains(style) == true;
        return CellNumber.TextOf(number, isDate, workbook.Contents.CountsDaysFrom1904);
    }
}

using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Workbooks.Tabs;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>An .xls file, or an .xlsx that Excel has encrypted with its built-in password to protect it from changes.</summary>
internal static class CompoundWorkbook
{
    private const string BlindSpot = "This tool cannot see errors or uncalculated formulas in an .xls file or a protected workbook, "
        + "so a row of them would be missed. To be sure, save it as a plain .xlsx.";

    public static List<Tab> Read(MemoryStream bytes, ReadOptions options)
    {
        try
        {
            return ReadTabs(bytes, options);
        }
        catch (Exception error) when (error is ExcelReaderException || DamagedWorkbookException.IsShownBy(error))
        {
            throw Explain(error, bytes.GetBuffer());
        }
    }

    private static List<Tab> ReadTabs(MemoryStream bytes, ReadOptions options)
    {
        ReadLimits.CheckWorkbookBytes(bytes.Length);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(bytes);
        List<Tab> tabs = [];
        for (bool isThere = reader.ResultsCount > 0; isThere; isThere = reader.NextResult())
        {
            var tab = new Tab(reader.Name, IsHidden: reader.VisibleState is "hidden" or "veryhidden");
            tabs.Add(tab.IsWanted(options) ? ReadCells(reader, tab) : tab);
        }

        return tabs;
    }

    private static Tab ReadCells(IExcelDataReader reader, Tab tab)
    {
        // This library walks empty cells too. A real .xls sheet has too few for that to pass the limit.
        var cells = new CellGrid(tab.Name);
        cells.RefuseSpan(reader.RowCount, reader.FieldCount);
        for (int row = 1; reader.Read(); row++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                cells.Add(row, column, TextAt(reader, column));
            }

            if (reader.RowHeight == 0)
            {
                tab.HiddenLines.AddRow(row);
            }
        }

        foreach (int column in Enumerable.Range(0, reader.FieldCount).Where(column => reader.GetColumnWidth(column) == 0))
        {
            tab.HiddenLines.AddColumns(column, column);
        }

        IEnumerable<Area> merges =
            from merge in reader.MergeCells ?? []
            select new Area(merge.FromRow + 1, merge.FromColumn, merge.ToRow + 1, merge.ToColumn);
        return tab.Holding(cells, [.. merges]) with { BlindSpot = BlindSpot };
    }

    /// <summary>The library makes dates itself, but only of the formats that it knows.</summary>
    private static string? TextAt(IExcelDataReader row, int column) => row.GetValue(column) switch
    {
        double number => CellNumber.TextOf(number, isDate: CellNumber.IsBuiltInDateFormat(row.GetNumberFormatIndex(column))),
        DateTime time => CellNumber.TextOf(time),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture),
    };

    /// <summary>A compound file names its streams in UTF-16, and the names show what it was meant to be.</summary>
    private static BadInputException Explain(Exception error, byte[] file)
    {
        bool Names(string stream) => file.AsSpan().IndexOf(Encoding.Unicode.GetBytes(stream)) >= 0;
        if (error is InvalidPasswordException || Names("EncryptedPackage"))
        {
            return new LockedWorkbookException();
        }

        return Names("WordDocument") || Names("PowerPoint Document")
            ? new BadInputException("The input is a Word or PowerPoint file, which is not read. Copy its table into a text file.")
            : new DamagedWorkbookException("its sheets cannot be read");
    }
}

using System.Globalization;
using System.IO.Compression;
using System.Text;
using DocumentFormat.OpenXml.Packaging;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using SquaresCodegen.Tool.Reading.Bytes;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>Tells what sort of workbook the input is, and opens it within the limits on size.</summary>
internal static class WorkbookFile
{
    /// <summary>Every sheet. Those that are not wanted are left empty.</summary>
    public static List<Tab> Read(Input input, ReadOptions options)
    {
        using var bytes = new MemoryStream();
        input.OpenBytes().CopyTo(bytes);
        try
        {
            bool isOpenXml = Inspect(bytes);
            bytes.Position = 0;
            return isOpenXml ? OpenXmlWorkbook.Read(bytes, options) : ReadOlder(bytes, options);
        }
        catch (Exception error) when (error is ExcelReaderException or OpenXmlPackageException || IsFaultOfADamagedFile(error))
        {
            throw new BadInputException("The input is an archive or a damaged or locked workbook. Save the sheet as .xlsx or CSV.");
        }
    }

    // The libraries trust the offsets and numbers in a file, and fail in these ways when they are wrong.
    private static bool IsFaultOfADamagedFile(Exception error) => error is SystemException and not OutOfMemoryException;

    /// <summary>Whether it is an Open XML package. Some programs write .xlsx without the list of parts that makes it one.</summary>
    private static bool Inspect(MemoryStream bytes)
    {
        using ZipArchive? zip = bytes.GetBuffer()[0] == 'P' ? new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true) : null;
        bool Has(string part) => zip?.GetEntry(part) is not null;
        if (Has("xl/workbook.bin") || (Has("mimetype") && Has("content.xml")))
        {
            string sort = Has("mimetype") ? "an OpenDocument file (.ods)" : "a binary workbook (.xlsb)";
            throw new BadInputException($"The input is {sort}, which is not read. Save the sheet as .xlsx or CSV.");
        }

        static bool IsPicture(ZipArchiveEntry entry) => entry.FullName.Contains("media/", StringComparison.Ordinal);
        long unpacked = zip?.Entries.Where(entry => !IsPicture(entry)).Sum(entry => entry.Length) ?? bytes.Length;
        return unpacked <= ReadLimits.WorkbookBytes
            ? Has("[Content_Types].xml")
            : throw new BadInputException(
                $"The workbook unpacks to more than the limit of {ReadLimits.WorkbookBytes >> 20} MiB. Save the sheet as CSV.");
    }

    private static List<Tab> ReadOlder(Stream bytes, ReadOptions options)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader rows = ExcelReaderFactory.CreateReader(bytes);
        string? TextAt(int column) => Convert.ToString(rows.GetValue(column), CultureInfo.InvariantCulture);
        List<Tab> tabs = [];
        for (bool isThere = rows.ResultsCount > 0; isThere; isThere = rows.NextResult())
        {
            var tab = new Tab(rows.Name, isHidden: rows.VisibleState is "hidden" or "veryhidden");
            tab.Sheet.Notes.Add("Errors and uncalculated formulas cannot be seen in a file of this format, so a row of them would be missed. "
                + "To be sure, save it as .xlsx.");

            // This library walks empty cells too. A real .xls sheet has too few for that to pass the limit.
            tab.RefuseSpan(tab.IsWanted(options) ? rows.RowCount : 0, rows.FieldCount);
            for (int row = 1; tab.IsWanted(options) && rows.Read(); row++)
            {
                tab.AddRow(row, Enumerable.Range(0, rows.FieldCount).Select(column => (column, TextAt(column))));
            }

            tabs.Add(tab);
        }

        return tabs;
    }
}

using System.Text;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Workbooks.OpenXml;
using SquaresCodegen.Tool.Reading.Workbooks.Tabs;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>Opens a workbook in either of its two containers: a ZIP archive, or the compound file of older Office.</summary>
internal static class WorkbookFile
{
    /// <summary>Every sheet. Those that are not wanted are left empty.</summary>
    public static List<Tab> Read(Input input, ReadOptions options)
    {
        using var bytes = new MemoryStream();
        input.OpenBytes().CopyTo(bytes);
        bytes.Position = 0;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        bool isZip = bytes.GetBuffer()[0] == 'P';
        return isZip ? OpenXmlWorkbook.Read(bytes, options) : CompoundWorkbook.Read(bytes, options);
    }
}

namespace SquaresCodegen.Tool.Reading.Workbooks.Tabs;

internal sealed class DamagedWorkbookException(string cause)
    : BadInputException($"The workbook is damaged: {cause}. Get another copy, or let a spreadsheet program repair it.")
{
    /// <summary>The libraries trust the offsets and numbers in a file, and fail in many ways when those are wrong.</summary>
    public static bool IsShownBy(Exception error) => error is SystemException and not OutOfMemoryException;
}

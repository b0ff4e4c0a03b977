using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Sheets;

/// <summary>What is said when sniffing has nothing to propose. It speaks of what the user asked for.</summary>
internal static class NoTable
{
    private const string Anywhere = "there is no table here: no rows of numbers, of letters, or of names that recur in other columns.";
    private const string InLines = "this line is no square: its cells do not number 4, 9, 16 and so on.";
    private const string InPairs = "no cells here are pairs, such as Aα, A1 or (1, 2).";
    private const string InLongForm = "no two columns say where each cell is. Name the row, the column and the value, as in --columns row,col,trt.";

    public static Misfit Explain(Sheet sheet, ReadOptions options)
    {
        if (sheet.Records.Count == 0)
        {
            return sheet.MisfitAt(1, Anywhere);
        }

        int width = Record.UsualWidth(sheet.Records);
        var header = Header.OfFirstWide(sheet, width);
        if (ColumnChoice.Of(options.Columns, header, Math.Max(width, header.Count)).Fault is { } fault)
        {
            return new Misfit(fault);
        }

        int top = sheet.Records[0].Line;
        return options switch
        {
            { Layout: Layout.Lines } => sheet.MisfitAt(sheet.Records[^1].Line, InLines),
            { Layout: Layout.Pairs } => sheet.MisfitAt(top, InPairs),
            { Layout: Layout.Long } => sheet.MisfitAt(top, InLongForm),
            { Columns: not null } => new Misfit("--columns must name at least two columns of cells."),
            _ => sheet.MisfitAt(top, Anywhere),
        };
    }
}

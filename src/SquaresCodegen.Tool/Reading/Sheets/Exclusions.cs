using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Sheets;

/// <summary>Takes out the lines that the user excluded, so that neither sniffing nor the audit sees them.</summary>
internal static class Exclusions
{
    public static Sheet Apply(Sheet sheet, ReadOptions options)
    {
        if (options.Lines is { } lines)
        {
            sheet = Within(lines, sheet);
        }

        // Blanks cannot keep an empty column, so only with separators does a line show that it has nothing there.
        if (options.Columns is { } columns && sheet.IsDelimited)
        {
            sheet = FilledIn(columns, sheet);
        }

        return sheet;
    }

    private static Sheet Within(LineRange lines, Sheet sheet)
    {
        Sheet within = sheet.With(sheet.Records.Where(record => lines.Contains(record.Line)));
        return within with { Margin = sheet.Margin.FindAll(text => lines.Contains(text.Line)) };
    }

    /// <summary>A line with nothing in the chosen columns is no row, as when a helper column goes on below the table.</summary>
    private static Sheet FilledIn(string[] asked, Sheet sheet)
    {
        if (ColumnChoice.Anywhere(asked, sheet) is not { } columns)
        {
            return sheet;
        }

        ILookup<bool, Record> isFilled = sheet.Records.ToLookup(record => record.HasSomethingIn(columns));
        Sheet filled = sheet.With(isFilled[true]);
        foreach (Record record in isFilled[false])
        {
            filled.Notes.Skip("text outside the chosen columns", record.Line);
        }

        return filled;
    }
}

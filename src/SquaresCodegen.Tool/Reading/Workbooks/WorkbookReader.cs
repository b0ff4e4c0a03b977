using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>A workbook's table is on the one visible sheet that has one. A broken table counts, or it would be lost.</summary>
internal sealed class WorkbookReader(Input input, ReadOptions given)
{
    private readonly List<Tab> _tabs = WorkbookFile.Read(input, given);

    public Table Read(ReadOptions options)
    {
        if (options.Sheet is not null && !_tabs.Exists(tab => tab.IsWanted(options)))
        {
            throw new BadInputException($"The workbook has no such sheet. It has {Names(_tabs)}.");
        }

        List<Tab> filled = _tabs.FindAll(tab => tab.IsWanted(options) && tab.Sheet.Records.Count > 0);
        List<Tab> withTables = filled.FindAll(tab => filled.Count == 1 || HasTable(tab.Sheet, options));
        string[] hidden =
        [
            .. from tab in _tabs
               where tab.IsHidden && !tab.IsWanted(options)
               select $"The sheet {Names([tab])} is hidden, and is read only if --sheet names it.",
        ];
        if (withTables is not [var only])
        {
            string cause = withTables.Count == 0 ? "There is no table on any sheet." : $"More than one sheet has a table: {Names(withTables)}.";
            throw new Doubt(string.Join(' ', [cause, .. hidden]), withTables.Select(tab => options with { Sheet = tab.Name }));
        }

        Table table = Read(only.Sheet, options, hidden);
        IEnumerable<string> skipped = filled.Except([only]).Select(tab => $"Skipped the sheet {Names([tab])}, which has no table.");
        return table with { Notes = [$"Read the sheet {Names([only])}.", .. skipped, .. hidden, .. table.Notes] };
    }

    private static Table Read(Sheet sheet, ReadOptions options, string[] hidden)
    {
        try
        {
            return Choice.Read(sheet, options);
        }
        catch (BadInputException) when (IsMostlyBroken(sheet))
        {
            // With hardly a value left, whatever else seems to be wrong is beside the point.
            Record first = sheet.Records.First(record => record.Fields.Any(sheet.IsBroken));
            throw Mentioning(hidden, sheet.ErrorAt(first, first.Fields.ToList().FindIndex(sheet.IsBroken), ""));
        }
        catch (BadInputException error) when (error is not Doubt)
        {
            throw Mentioning(hidden, error);
        }
    }

    private static BadInputException Mentioning(string[] hidden, BadInputException error) => new(string.Join(' ', [error.Message, .. hidden]));

    private static bool HasTable(Sheet sheet, ReadOptions options) =>
        new Body(sheet).HasCells || IsMostlyBroken(sheet) || BadInputException.OrNull(() => Choice.Read(sheet, options)) is not null;

    /// <summary>Whether the broken cells are enough for a table, and what else there is makes none or is less.</summary>
    private static bool IsMostlyBroken(Sheet sheet)
    {
        IEnumerable<Field> fields = sheet.Records.SelectMany(record => record.Fields);
        int broken = fields.Count(sheet.IsBroken);
        return broken >= 4 && !(new Body(sheet).HasCells && broken < fields.Count(field => !sheet.Vocabulary.IsGap(field)));
    }

    private static string Names(IEnumerable<Tab> tabs) => Prose.List(tabs.Select(tab => FieldText.Quoted(tab.Name)));
}

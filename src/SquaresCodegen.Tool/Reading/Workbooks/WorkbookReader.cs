using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Parts;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sheets;
using SquaresCodegen.Tool.Reading.Sniffing.Grids;
using SquaresCodegen.Tool.Reading.Workbooks.Tabs;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>A workbook's table is on the one visible sheet that has one. A broken table counts, or it would be lost.</summary>
internal sealed class WorkbookReader(Input input, ReadOptions given)
{
    private const int CellsOfTheSmallestTable = 4;

    private readonly List<Tab> _tabs = WorkbookFile.Read(input, given);

    public Answer Read(ReadOptions options)
    {
        List<Tab> wanted = _tabs.FindAll(tab => tab.IsWanted(options));
        if (options.Sheet is not null && wanted.Count == 0)
        {
            return new Misfit($"The workbook has no such sheet. It has {Names(_tabs)}.");
        }

        List<Tab> filled = wanted.FindAll(tab => tab.Sheet.Records.Count > 0);
        List<Tab> withTables = filled.FindAll(tab => filled.Count == 1 || HasTable(tab, options));
        if (withTables.Count == 0 && wanted.Find(tab => tab.IsMissing) is { } missing)
        {
            throw new DamagedWorkbookException($"the sheet {Names([missing])} is missing");
        }

        if (withTables is not [var only])
        {
            string cause = withTables.Count == 0 ? "There is no table on any sheet." : $"More than one sheet has a table: {Names(withTables)}.";
            ReadOptions[] ways = [.. withTables.Select(tab => options with { Sheet = tab.Name })];
            return new Ambiguity(string.Join(' ', [cause, .. SheetsOutOfSight(options)]), ways);
        }

        return Read(only, filled.Except([only]), options);
    }

    private IEnumerable<string> SheetsOutOfSight(ReadOptions options)
    {
        foreach (Tab tab in _tabs)
        {
            if (tab.IsHidden && !tab.IsWanted(options))
            {
                yield return $"The sheet {Names([tab])} is hidden, and is read only if --sheet names it.";
            }
            else if (tab.IsMissing && tab.IsWanted(options))
            {
                yield return $"The sheet {Names([tab])} is listed in the workbook, but its cells are not in the file.";
            }
        }
    }

    private Answer Read(Tab tab, IEnumerable<Tab> skipped, ReadOptions options)
    {
        string[] outOfSight = [.. SheetsOutOfSight(options), .. tab.HiddenLines.Describe(tab.Sheet, options.Lines)];
        Answer answer = SeveralTables.ReadOrAsk(tab.SheetToRead(options), options);
        if (answer is Table table)
        {
            IEnumerable<string> onOthers = skipped.Select(other => $"Skipped the sheet {Names([other])}, which has no table.");
            return table.Noting([$"Read the sheet {Names([tab])}.", .. onOthers, .. outOfSight, tab.BlindSpot]);
        }

        // With hardly a value left, whatever else seems to be wrong is beside the point.
        Answer fault = IsMostlyBroken(tab.Sheet, fewest: 1) ? FirstBrokenCell(tab.Sheet) : answer;

        // An error also tells what the user cannot see on the sheet, since that may be its cause.
        return fault is Misfit misfit ? new Misfit(string.Join(' ', [misfit.Message, .. outOfSight])) : fault;
    }

    private static Misfit FirstBrokenCell(Sheet sheet)
    {
        Record row = sheet.Records.First(record => record.Fields.Any(sheet.Vocabulary.IsBroken));
        return sheet.MisfitAt(row, row.Fields.ToList().FindIndex(sheet.Vocabulary.IsBroken), "");
    }

    private static bool HasTable(Tab tab, ReadOptions options) => RowRule.FindsCells(tab.Sheet)
        || IsMostlyBroken(tab.Sheet, fewest: CellsOfTheSmallestTable)
        || SheetReader.Glance(tab.SheetToRead(options), options) is not null;

    /// <summary>Whether at least so many cells are broken, and no table outnumbers them.</summary>
    private static bool IsMostlyBroken(Sheet sheet, int fewest)
    {
        IEnumerable<Field> fields = sheet.Records.SelectMany(record => record.Fields);
        int broken = fields.Count(sheet.Vocabulary.IsBroken);
        int sound = fields.Count(field => !sheet.Vocabulary.IsGap(field));
        return broken >= fewest && (broken >= sound || !RowRule.FindsCells(sheet));
    }

    private static string Names(IEnumerable<Tab> tabs) => Prose.List(tabs.Select(tab => FieldText.Quoted(tab.Name)));
}

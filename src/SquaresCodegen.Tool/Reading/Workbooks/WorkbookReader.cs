using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>A workbook's table is on the one visible sheet that has one. A broken table counts, or it would be lost.</summary>
internal sealed class WorkbookReader(Input input, ReadOptions given)
{
    private const int CellsOfTheSmallestTable = 4;

    private readonly List<Tab> _tabs = WorkbookFile.Read(input, given);

    public Table Read(ReadOptions options)
    {
        List<Tab> wanted = _tabs.FindAll(tab => tab.IsWanted(options));
        if (options.Sheet is not null && wanted.Count == 0)
        {
            throw new BadInputException($"The workbook has no such sheet. It has {Names(_tabs)}.");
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
            throw new Doubt(string.Join(' ', [cause, .. SheetsOutOfSight(options)]), withTables.Select(tab => options with { Sheet = tab.Name }));
        }

        string[] outOfSight = [.. SheetsOutOfSight(options), .. only.HiddenLines.Describe(only.Sheet, options.Lines)];
        Table table = Read(only, options, outOfSight);
        string?[] notes =
        [
            $"Read the sheet {Names([only])}.",
            .. filled.Except([only]).Select(tab => $"Skipped the sheet {Names([tab])}, which has no table."),
            .. outOfSight,
            only.BlindSpot,
            .. table.Notes,
        ];
        return table with { Notes = [.. notes.OfType<string>()] };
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

    /// <summary>An error also tells what the user cannot see on the sheet, since that may be its cause.</summary>
    private static Table Read(Tab tab, ReadOptions options, string[] outOfSight)
    {
        Sheet sheet = tab.Sheet;
        try
        {
            return tab.ReadTable(options);
        }
        catch (BadInputException) when (IsMostlyBroken(sheet, fewest: 1))
        {
            // With hardly a value left, whatever else seems to be wrong is beside the point.
            Record first = sheet.Records.First(record => record.Fields.Any(sheet.IsBroken));
            throw Mentioning(outOfSight, sheet.ErrorAt(first, first.Fields.ToList().FindIndex(sheet.IsBroken), ""));
        }
        catch (BadInputException error) when (error is not Doubt)
        {
            throw Mentioning(outOfSight, error);
        }
    }

    private static BadInputException Mentioning(string[] notes, BadInputException error) => new(string.Join(' ', [error.Message, .. notes]));

    private static bool HasTable(Tab tab, ReadOptions options) => new Body(tab.Sheet).HasCells
        || IsMostlyBroken(tab.Sheet, fewest: CellsOfTheSmallestTable)
        || BadInputException.OrNull(() => tab.ReadTable(options)) is not null;

    /// <summary>Whether at least so many cells are broken, and no table outnumbers them.</summary>
    private static bool IsMostlyBroken(Sheet sheet, int fewest)
    {
        IEnumerable<Field> fields = sheet.Records.SelectMany(record => record.Fields);
        int broken = fields.Count(sheet.IsBroken);
        int sound = fields.Count(field => !sheet.Vocabulary.IsGap(field));
        return broken >= fewest && (broken >= sound || !new Body(sheet).HasCells);
    }

    private static string Names(IEnumerable<Tab> tabs) => Prose.List(tabs.Select(tab => FieldText.Quoted(tab.Name)));
}

using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Syntaxes;

namespace SquaresCodegen.Tool.Reading;

/// <summary>A workbook's table is on the one sheet that has one. A table with a bad cell counts, or it would be lost.</summary>
internal sealed class WorkbookReader(Input input, ReadOptions given)
{
    private readonly List<(string Name, Sheet Sheet)> _sheets = WorkbookSyntax.Read(input, name => IsWanted(name, given));

    public Table Read(ReadOptions options)
    {
        if (!_sheets.Exists(each => IsWanted(each.Name, options)))
        {
            throw new BadInputException($"The workbook has no such sheet. It has {Prose.List(_sheets.Select(each => FieldText.Quoted(each.Name)))}.");
        }

        List<(string Name, Sheet Sheet)> sheets = _sheets.FindAll(each => IsWanted(each.Name, options) && each.Sheet.Records.Count > 0);
        bool HasTable(Sheet sheet) =>
            sheets.Count == 1 || new Body(sheet).HasCells || BadInputException.OrNull(() => Choice.Read(sheet, options)) is not null;
        List<(string Name, Sheet Sheet)> withTables = sheets.FindAll(each => HasTable(each.Sheet));
        if (withTables is not [var only])
        {
            string cause = withTables.Count == 0
                ? "There is no table on any sheet."
                : $"More than one sheet has a table: {Prose.List(withTables.Select(each => FieldText.Quoted(each.Name)))}.";
            throw new Doubt(cause, withTables.Select(each => options with { Sheet = each.Name }));
        }

        Table table = Choice.Read(only.Sheet, options);
        IEnumerable<string> skipped =
            sheets.Where(each => each != only).Select(each => $"Skipped the sheet {FieldText.Quoted(each.Name)}, which has no table.");
        return table with { Notes = [$"Read the sheet {FieldText.Quoted(only.Name)}.", .. skipped, .. table.Notes] };
    }

    private static bool IsWanted(string name, ReadOptions options) =>
        options.Sheet is null || name.Equals(options.Sheet, StringComparison.OrdinalIgnoreCase);
}

using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>The layouts, in the order in which they may claim a sheet.</summary>
internal static class Choice
{
    /// <summary>Each gives null for records that are not its own, unless the user asked for it.</summary>
    private static readonly (Layout Name, Func<Sheet, ReadOptions, Table?> Claim)[] Rules =
    [
        (Layout.Long, LongLayout.ByHeadings),
        (Layout.Pairs, PairsLayout.Claim),
        (Layout.Lines, LinesLayout.Claim),
        (Layout.Grid, RunsLayout.Claim),
        (Layout.Long, LongLayout.ByCrossing),
        (Layout.Grid, GridLayout.Read),
    ];

    public static Table Read(Sheet sheet, ReadOptions options)
    {
        try
        {
            return ReadLines(sheet, options);
        }
        catch (BadInputException) when (options.Lines is null && TablesOfSeveralOrders(sheet, options) is { Length: > 0 } tables)
        {
            throw SeveralTables(tables, options, sheet.LineNoun);
        }
    }

    public static Doubt SeveralTables(IEnumerable<LineRange> tables, ReadOptions options, string lineNoun) => new(
        $"{lineNoun} {tables.ElementAt(1).First}: a second table starts here.", tables.Select(lines => options with { Lines = lines }));

    private static Table ReadLines(Sheet whole, ReadOptions options)
    {
        Sheet sheet = options.Lines is { } lines ? whole.With(whole.Records.Where(record => lines.Contains(record.Line))) : whole;
        Layout? layout = options.Layout ?? (sheet.HasOnlyCells ? Layout.Grid : null);
        return sheet.Records.Count == 0
            ? throw Framer.NoTable(sheet)
            : Rules.Where(rule => (layout ?? rule.Name) == rule.Name)
                .Select(rule => rule.Claim(sheet, options))
                .First(table => table is not null)!;
    }

    /// <summary>Blocks of neighbouring lines of one length. A ragged row also parts blocks, but these are then of one order.</summary>
    private static LineRange[] TablesOfSeveralOrders(Sheet sheet, ReadOptions options)
    {
        const int MostLines = 1000;
        List<Record> records = sheet.Records.Count <= MostLines && !sheet.IsListed ? sheet.Records : [];
        bool Starts(int at) =>
            at == 0 || at == records.Count || records[at].Line > records[at - 1].Line + 1 || records[at].Count != records[at - 1].Count;
        int[] starts = [.. Enumerable.Range(0, records.Count + 1).Where(Starts)];
        (LineRange Lines, int Order)[] tables =
        [
            .. from block in starts.Zip(starts.Skip(1))
               let lines = new LineRange(records[block.First].Line, records[block.Second - 1].Line)
               let table = block.Second - block.First < 2
                   ? null
                   : BadInputException.OrNull(() => ReadLines(sheet, options with { Lines = lines }))
               where table?.Grid.Rows >= table?.Grid.Order
               select (lines, table!.Grid.Order),
        ];
        return tables.DistinctBy(each => each.Order).Count() > 1 ? [.. tables.Select(each => each.Lines)] : [];
    }
}

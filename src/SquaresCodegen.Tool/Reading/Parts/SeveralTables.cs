using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sheets;

namespace SquaresCodegen.Tool.Reading.Parts;

/// <summary>A sheet that cannot be read as one table may hold several of different orders. That says more than a ragged row does.</summary>
internal static class SeveralTables
{
    /// <summary>Each block is read by itself, and no one picks a table from a longer sheet by its lines.</summary>
    private const int MostLines = 1000;

    public static Answer ReadOrAsk(Sheet sheet, ReadOptions options)
    {
        Answer answer = SheetReader.Read(sheet, options);
        if (answer is Table || options.Lines is not null || sheet.Records.Count > MostLines)
        {
            return answer;
        }

        (LineRange Lines, int Order)[] tables =
        [
            .. from block in Blocks(sheet.Records)
               let grid = SheetReader.Glance(sheet, options with { Lines = block })?.Grid
               where grid is not null && grid.Rows >= grid.Order
               select (block, grid.Order),
        ];

        // A ragged row also parts blocks, but these are then of one order.
        bool differInOrder = tables.Select(table => table.Order).CountDistinct() > 1;
        return differInOrder ? Ask([.. tables.Select(table => table.Lines)], options, sheet.LineNoun) : answer;
    }

    public static Ambiguity Ask(LineRange[] tables, ReadOptions options, string lineNoun) =>
        new($"{lineNoun} {tables[1].First}: a second table starts here.", [.. tables.Select(lines => options with { Lines = lines })]);

    /// <summary>Two or more neighbouring lines of one length.</summary>
    private static IEnumerable<LineRange> Blocks(List<Record> records)
    {
        static bool BelongTogether(Record above, Record below) => below.Line <= above.Line + 1 && below.Count == above.Count;
        return from block in records.Blocks(BelongTogether)
               where block.Count > 1
               select new LineRange(block[0].Line, block[^1].Line);
    }
}

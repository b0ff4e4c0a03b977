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
               where grid is not null && grid.Rows >= grid.Order && !GoesOnWithTheIds(block, sheet)
               select (block, grid.Order),
        ];

        // A ragged row also parts blocks, but these are then of one order.
        bool differInOrder = tables.Select(table => table.Order).CountDistinct() > 1;
        return differInOrder ? Ask([.. tables.Select(table => table.Lines)], options, sheet.LineNoun) : answer;
    }

    public static Ambiguity Ask(LineRange[] tables, ReadOptions options, string lineNoun) =>
        new($"{lineNoun} {tables[1].First}: a second table starts here.", [.. tables.Select(lines => options with { Lines = lines })]);

    /// <summary>Lines that go on with the ids above them, as P7 and P8 after P6, are short rows and no table of their own.</summary>
    private static bool GoesOnWithTheIds(LineRange block, Sheet sheet)
    {
        RowName NameOf(Record line) => RowName.Of(line[0], sheet.Vocabulary);
        HashSet<RowName> above = [.. sheet.Records.Where(line => line.Line < block.First).Select(NameOf)];
        RowName[] names = [.. sheet.Records.Where(line => block.Contains(line.Line)).Select(NameOf)];
        static bool IsNextId(RowName before, RowName after) => before.HasDigits && after == before.Plus(1);
        bool countUp = names.Neighbours().All(pair => IsNextId(pair.Before, pair.After));
        bool FollowAnIdAbove() => above.Contains(names[0].Plus(-1));
        return countUp && FollowAnIdAbove() && !names.Any(above.Contains);
    }

    /// <summary>Two or more neighbouring lines of one length.</summary>
    private static IEnumerable<LineRange> Blocks(List<Record> records)
    {
        static bool BelongTogether(Record above, Record below) => below.Line <= above.Line + 1 && below.Count == above.Count;
        return from block in records.Blocks(BelongTogether)
               where block.Count > 1
               select new LineRange(block[0].Line, block[^1].Line);
    }
}

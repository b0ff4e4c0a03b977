using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>A pass never rests on a guess: a true table passes in every form, and in none once it is spoilt.</summary>
public class SpoiltTableTests
{
    public static TheoryData<string> FormNames { get; } = [.. TextForms.All.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_true_table_passes_and_a_spoilt_one_does_not(string form)
    {
        List<string> wrong = [];
        int[] seeds = Seeds.UpTo(700);
        int falseTables = 0;
        foreach (int seed in seeds)
        {
            var random = new Random(seed);
            var table = new TrueTable(random, seed);
            string Text() => TextForms.All[form]([.. table.Rows]);
            Run Verify() => Run.Of($"verify - --require {table.Required}", Text());

            // Joined or keyed rows are known by the symbols that they share.
            if (Verify() is { Status: not 0 } refusal && !(form is "joined" or "keyed" && table.Required == Magic))
            {
                wrong.Add($"true, for {table.Required}: {refusal.Error}\n{Text()}");
            }

            bool addedHeadings = Spoil(table, random);
            bool isFalse = !addedHeadings && !TrueTable.Has(table.Rows, table.Required);
            falseTables += isFalse ? 1 : 0;
            if (isFalse && Verify().Status == 0)
            {
                wrong.Add($"false, for {table.Required}:\n{Text()}");
            }
        }

        Wrong.AssertNone(wrong);
        Assert.True(falseTables > seeds.Length / 2, $"Only {falseTables} tables were false once spoilt.");
    }

    /// <summary>Returns whether it added a first line that counts up, where that can only be headings.</summary>
    private static bool Spoil(TrueTable table, Random random)
    {
        (List<List<string>> rows, Func<int, string> symbol, int values, SquareProperties required) = (table.Rows, table.Symbol, table.Values, table.Required);
        int width = rows[0].Count;
        int Somewhere(int count) => random.Next(3) switch { 0 => 0, 1 => count - 1, _ => random.Next(count) };
        string AnySymbol() => symbol(random.Next(values + 1));
        List<string> NewLine(int length) => random.Next(4) switch
        {
            0 => [.. Enumerable.Range(0, length).Select(symbol)],
            1 => [.. Enumerable.Repeat(AnySymbol(), length)],
            2 when length == width => [.. rows[random.Next(rows.Count)]],
            _ => [.. Enumerable.Range(0, length).Select(_ => AnySymbol())],
        };
        bool Counts(List<string> line) => line.Select(cell => int.TryParse(cell, out int number) ? number : cell.Length == 1 ? cell[0] : -1).Index()
            .DistinctBy(each => each.Item - each.Index).Count() == 1;

        (int row, int column) = (Somewhere(rows.Count), Somewhere(width));
        (List<string> across, List<string> down) = (NewLine(width), NewLine(rows.Count));
        switch (random.Next(9))
        {
            case 0:
                rows.Insert(row = Somewhere(rows.Count + 1), across);

                // One more row is one more participant, unless it holds what no cell holds.
                return rows[0].SequenceEqual(across) && row < rows.Count - 1 && Counts(across) && (required is Latin or Sudoku or Magic || across.Contains(symbol(values)));
            case 1:
                column = Somewhere(width + 1);
                rows.Index().ToList().ForEach(each => each.Item.Insert(column, down[each.Index]));
                return Counts(down) && (column == 0 || (column == 1 && rows.TrueForAll(each => each[0] == each[1])) || down.Contains(symbol(values)));
            case 2:
                rows.RemoveAt(row);
                break;
            case 3:
                rows.ForEach(each => each.RemoveAt(column));
                break;
            case 4:
                rows[row] = across;
                break;
            case 5:
                rows.Index().ToList().ForEach(each => each.Item[column] = down[each.Index]);
                return column == 0 && Counts(down) && down.Contains(symbol(values));
            case 6:
                rows[row].Insert(column, AnySymbol());
                break;
            case 7:
                rows[row].RemoveAt(column);
                break;
            default:
                rows[row][column] = AnySymbol();
                break;
        }

        return false;
    }
}

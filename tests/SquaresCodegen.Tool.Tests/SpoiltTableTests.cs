using System.Text;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>A pass never rests on a guess: a true table passes in every form, and in none once it is spoilt.</summary>
public class SpoiltTableTests
{
    private static readonly (SquareKind Kind, int Size, int? Count, SquareProperties Required)[] Tables =
    [
        (SquareKind.Balanced, 2, null, Balanced), (SquareKind.Balanced, 3, null, Balanced), (SquareKind.Balanced, 4, null, Balanced),
        (SquareKind.Balanced, 4, null, PositionBalanced), (SquareKind.Latin, 3, null, PositionBalanced), (SquareKind.Latin, 3, null, Latin),
        (SquareKind.Latin, 5, null, Latin), (SquareKind.RectangularSudoku, 4, null, Sudoku), (SquareKind.RectangularSudoku, 9, null, Sudoku),
        (SquareKind.Magic, 3, null, Magic), (SquareKind.Magic, 4, null, Magic), (SquareKind.Youden, 4, 3, PositionBalanced), (SquareKind.Youden, 7, 3, PairBalanced),
    ];

    private static readonly Func<int, string>[] Alphabets =
    [
        value => $"{value}", value => $"{value + 1}", value => $"{(char)('A' + value)}",
        value => "mouse pen gaze touch voice foot head knee elbow chin hip toe lip ear jaw arm rib".Split(' ')[value],
    ];

    private static readonly Dictionary<string, Func<List<string>[], string>> Forms = new()
    {
        ["csv"] = rows => Lines(rows, ","),
        ["typed"] = rows => "My plan\n" + Lines(rows, " "),
        ["headed"] = rows => $"{Headings(rows, ";", "t")}\n{Lines(rows, ";")}",
        ["ids"] = rows => $"id,{Headings(rows, ",", "t")}\n{Lines(rows, ",", row => $"{row},")}",
        ["numbered"] = rows => $"participant\t{Headings(rows, "\t", "")}\n{Lines(rows, "\t", row => $"P{row}\t")}",
        ["labelled"] = rows => Lines(rows, " ", row => $"P{row}: "),
        ["joined"] = rows => $"id,order\n{Lines(rows, "-", row => $"{row},")}",
        ["markdown"] = rows => $"We ran 2 or 3 people.\n\n| {Headings(rows, " | ", "Period ")} |\n|--|--|\n{Lines(rows, " | ", _ => "| ", " |")}\n\nDone in 1 2 3.",
        ["fenced"] = rows => $"It prints 3 of 4:\n```\n{Lines(rows, " ")}\n```\n",
        ["latex"] = rows => $"\\begin{{tabular}}{{c}}\n{Lines(rows, " & ", after: " \\\\")}\n\\end{{tabular}}",
        ["json"] = rows => $"[{string.Join(",", rows.Select(row => $"[\"{string.Join("\",\"", row)}\"]"))}]",
        ["braces"] = rows => $"var t = {{\n{Lines(rows, ", ", _ => "  { ", " },")}\n}};",
        ["R"] = rows => $"     {string.Join(' ', Enumerable.Range(1, rows.Max(row => row.Count)).Select(column => $"[,{column}]"))}\n{Lines(rows, " ", row => $"[{row},] ")}",
        ["long"] = rows => "subject,period,treatment\n" + string.Join('\n', rows.SelectMany((row, i) => row.Select((cell, j) => $"{i + 1},{j + 1},{cell}"))),
    };

    public static TheoryData<string> FormNames { get; } = [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_true_table_passes_and_a_spoilt_one_does_not(string form)
    {
        List<string> wrong = [];
        for (int seed = 0; seed < 700; seed++)
        {
            var random = new Random(seed);
            (SquareKind kind, int size, int? count, SquareProperties required) = Tables[random.Next(Tables.Length)];
            Func<int, string> symbol = Alphabets[random.Next(required == Magic ? 2 : Alphabets.Length)];
            var table = Square.Create(kind, size, seed: random.Next(2) == 0 ? null : seed, count: count);
            List<List<string>> rows = [.. table.Cells.ToArray().Select(symbol).Chunk(table.Order).Select(row => row.ToList())];
            Run Verify() => Run.Of(["verify", "-", "--require", $"{required}"], new MemoryStream(Encoding.UTF8.GetBytes(Forms[form]([.. rows]))));

            // Joined rows of distinct numbers are not a form that is read.
            if (Verify() is { Status: not 0 } refusal && !(form == "joined" && required == Magic))
            {
                wrong.Add($"true, for {required}: {refusal.Error}\n{Forms[form]([.. rows])}");
            }

            bool addedHeadings = Spoil(rows, symbol, table.Cells.ToArray().Max() + 1, required, random);
            object[][] cells = [.. rows.Select(row => row.Select(cell => int.TryParse(cell, out int number) ? number : (object)cell).ToArray())];
            if (!addedHeadings && Record.Exception(() => Square.Verify(cells, required)) is not null && Verify().Status == 0)
            {
                wrong.Add($"false, for {required}:\n{Forms[form]([.. rows])}");
            }
        }

        Assert.True(wrong.Count == 0, $"{wrong.Count} wrong answers.\n{string.Join('\n', wrong.OrderBy(each => each.Length).Take(4).Select(each => each.Replace('\n', '¶')))}");
    }

    /// <summary>Returns whether it added a first line that counts up, where that can only be headings.</summary>
    private static bool Spoil(List<List<string>> rows, Func<int, string> symbol, int values, SquareProperties required, Random random)
    {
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

    private static string Lines(List<string>[] rows, string separator, Func<int, string> before = null, string after = "") =>
        string.Join('\n', rows.Select((row, index) => before?.Invoke(index + 1) + string.Join(separator, row) + after));

    private static string Headings(List<string>[] rows, string separator, string prefix) =>
        string.Join(separator, Enumerable.Range(1, rows.Max(row => row.Count)).Select(column => prefix + column));
}

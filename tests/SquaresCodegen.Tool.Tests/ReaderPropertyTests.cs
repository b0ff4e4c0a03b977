using System.Text;
using SquaresCodegen.Tool;
using SquaresCodegen.Tool.Reading;

namespace SquaresCodegen.Tests;

public class ReaderPropertyTests
{
    private static readonly IEnumerable<int> Seeds = Enumerable.Range(0, 5000);

    [Fact]
    public void A_square_saved_in_any_form_reads_back() => Check(seed =>
    {
        var saved = new SavedSquare(seed);
        string text = Decode(saved.Save());
        Grid read = TryRead(text, out string error);
        int least = read?.Cells.Min() ?? 0;
        return (read is not null && saved.Table.Equals(Square.FromRows([.. read.Cells.Select(cell => cell - least)], read.Order)), $"{error}\n{text}");
    });

    [Fact]
    public void A_missing_or_extra_or_empty_cell_is_always_an_error() => Check(seed =>
    {
        var saved = new SavedSquare(seed);
        var random = new Random(~seed);
        List<string> row = saved.Cells[random.Next(saved.Cells.Length)];
        int column = random.Next(row.Count);
        Action[] mistakes = [() => row.RemoveAt(column), () => row.Insert(column, row[0]), () => row[column] = ""];
        mistakes[random.Next(mistakes.Length)]();
        string text = Decode(saved.Save());
        return (TryRead(text, out string error) is null && error.StartsWith("line ", StringComparison.Ordinal), text);
    });

    [Fact]
    public void Damaged_bytes_never_cause_a_crash() => Check(seed =>
    {
        var random = new Random(~seed);
        List<byte> bytes = [.. new SavedSquare(seed).Save()];
        byte[] awkward = Encoding.ASCII.GetBytes("[]{}\"',;:|&\\/*#-+. \t\r\n\09Ax=");
        for (int edits = random.Next(1, 8); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count);
            bytes.RemoveRange(at, random.Next(4) == 0 ? random.Next(bytes.Count - at + 1) : random.Next(2));
            bytes.Insert(at, random.Next(5) == 0 ? (byte)random.Next(256) : awkward[random.Next(awkward.Length)]);
        }

        var run = Run.Of(seed % 10 == 0 ? ["verify", "-", "--headings", "both"] : ["verify", "-"], new MemoryStream([.. bytes]));
        return (run is { Status: 0, Error: "" } or { Status: 2, Output: "" }, run.Error);
    });

    private static void Check(Func<int, (bool Holds, string Detail)> property)
    {
        string[] failures = [.. Seeds.Select(seed => (Seed: seed, Result: property(seed))).Where(each => !each.Result.Holds).Select(each => $"seed {each.Seed}: {each.Result.Detail}")];

        Assert.True(failures.Length == 0, $"{failures.Length} failed.\n{string.Join('\n', failures.OrderBy(each => each.Length).Take(8)).ReplaceLineEndings("\n")}");
    }

    private static string Decode(byte[] bytes) => InputText.Read(new MemoryStream(bytes));

    private static Grid TryRead(string text, out string error)
    {
        try
        {
            error = "";
            return TableReader.Read(text).Grid;
        }
        catch (BadInputException refusal)
        {
            error = refusal.Message;
            return null;
        }
    }
}

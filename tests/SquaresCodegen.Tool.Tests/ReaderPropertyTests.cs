using System.Text;
using SquaresCodegen.Tool;
using SquaresCodegen.Tool.Reading.Bytes;

namespace SquaresCodegen.Tests;

public class ReaderPropertyTests
{
    private const int SeedCount = 5000;

    [Fact]
    public void A_square_saved_in_any_form_reads_back() => Check(seed =>
    {
        var saved = new SavedSquare(seed);
        byte[] bytes = saved.Save();
        Grid read = TryRead(bytes, out string error);
        int least = read?.Cells.Min() ?? 0;
        return (read is not null && saved.Table.Equals(Square.FromRows([.. read.Cells.Select(cell => cell - least)], read.Order)), $"{error}\n{Decode(bytes)}");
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
        byte[] bytes = saved.Save();
        return (TryRead(bytes, out string error) is null && error.StartsWith("line ", StringComparison.Ordinal), Decode(bytes));
    });

    [Fact]
    public void A_sheet_saved_in_any_layout_reads_back() => Check(seed =>
    {
        var saved = new SavedSheet(seed);
        string read = TrySpell(saved.Save());
        return (read == saved.Spelled, $"{read}\n{saved.Text}");
    });

    [Fact]
    public void A_sheet_that_lacks_a_cell_is_always_an_error() => Check(seed =>
    {
        var saved = new SavedSheet(seed);
        var random = new Random(~seed);
        saved.Cells[random.Next(saved.Cells.Length)].RemoveAt(random.Next(saved.Order));
        string read = TrySpell(saved.Save());
        return (read.StartsWith("refused", StringComparison.Ordinal), $"{read}\n{saved.Text}");
    });

    [Fact]
    public void A_misspelt_name_is_kept_and_a_misspelt_number_is_pointed_at() => Check(seed =>
    {
        var saved = new SavedSheet(seed);
        var random = new Random(~seed);
        List<string> row = saved.Cells[random.Next(saved.Cells.Length)];
        int column = random.Next(row.Count);
        bool isNumber = int.TryParse(row[column], out _);
        row[column] = row[column].Length == 1 ? "Z" : row[column] + "x";
        string read = TrySpell(saved.Save());
        bool isPointedAt = read.StartsWith("refused", StringComparison.Ordinal) && read.Contains(row[column], StringComparison.Ordinal);
        return (isNumber ? isPointedAt : read == saved.Spelled, $"{read}\n{saved.Text}");
    });

    [Fact]
    public void Damaged_bytes_never_cause_a_crash() => Check(seed =>
    {
        var random = new Random(~seed);
        List<byte> bytes = [.. seed % 2 == 0 ? new SavedSquare(seed).Save() : new SavedSheet(seed).Save()];
        byte[] awkward = Encoding.ASCII.GetBytes("[]{}()\"',;:|&\\/*#-+. \t\r\n\09Ax=");
        for (int edits = random.Next(1, 8); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count);
            bytes.RemoveRange(at, random.Next(4) == 0 ? random.Next(bytes.Count - at + 1) : random.Next(2));
            bytes.Insert(at, random.Next(5) == 0 ? (byte)random.Next(256) : awkward[random.Next(awkward.Length)]);
        }

        string[] options = ["--headings both", "--headings columns", "--layout lines", "--layout long", "--layout pairs", "--layout grid", "--columns 2,3", "--columns 2", "--json", "--all"];
        string[] chosen = options.ElementAtOrDefault(random.Next(2 * options.Length))?.Split(' ') ?? [];
        var run = Run.Of(["verify", "-", .. chosen], new MemoryStream([.. bytes]));
        return (run is { Status: 0, Error: "" } or { Status: 2, Output: "" }, run.Error);
    });

    private static void Check(Func<int, (bool Holds, string Detail)> property)
    {
        string[] failures = [.. Seeds.UpTo(SeedCount).Select(seed => (Seed: seed, Result: property(seed))).Where(each => !each.Result.Holds).Select(each => $"seed {each.Seed}: {each.Result.Detail}")];

        Assert.True(failures.Length == 0, $"{failures.Length} failed.\n{string.Join('\n', failures.OrderBy(each => each.Length).Take(5)).ReplaceLineEndings("\n")}");
    }

    private static string Decode(byte[] bytes) => new Input(new MemoryStream(bytes)).Head;

    private static string TrySpell(byte[] bytes)
    {
        try
        {
            return Reader.Spell(Reader.Read(bytes));
        }
        catch (BadInputException refusal)
        {
            return "refused: " + refusal.Message;
        }
    }

    private static Grid TryRead(byte[] bytes, out string error)
    {
        try
        {
            error = "";
            return Reader.Read(bytes).Grid;
        }
        catch (BadInputException refusal)
        {
            error = refusal.Message;
            return null;
        }
    }
}

using System.Text.Json;

namespace SquaresCodegen.Tests;

/// <summary>Lists of squares, both those that are held and those that are too long for that.</summary>
public class ListTests
{
    private static readonly string[] Sudokus =
        [.. Enumerable.Range(0, 20).Select(seed => string.Concat(Square.Create(SquareKind.PandiagonalSudoku, 3, start: 1, seed: seed).Cells.ToArray()))];

    public static TheoryData<int, string> Shapes { get; } = new() { { 10, "#" }, { 3000, "#" }, { 3000, "7,\"#\"" }, { 3000, "# easy" }, { 3000, "," } };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Each_failing_square_is_named_by_its_line(int count, string form)
    {
        string[] lines = Lines(count);
        lines[1] = lines[1][..80] + lines[1][79];
        lines[^1] = "0" + lines[^1][1..];
        string text = string.Join('\n', lines.Select(line => form == "," ? string.Join(',', line.ToCharArray()) : form.Replace("#", line)).Prepend("My puzzles"));
        JsonElement json = Run.Of("verify - --each --require Sudoku --json", text).Json;
        Run run = Run.Of("verify - --each --require Sudoku", text);

        Assert.Equal((9, 9 * count), (json.GetProperty("order").GetInt32(), json.GetProperty("rows").GetInt32()));
        Assert.Equal([3, count + 1], json.GetProperty("each").GetProperty("failures").EnumerateArray().Select(failure => failure.GetProperty("line").GetInt32()));
        Assert.Equal(1, run.Status);
        Assert.Contains("The square on line 3 is not Sudoku: row 9 holds", run.Output);
        Assert.Contains("Changing cell (row 1, column 1) from 0 to", run.Output);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(1500)]
    public void Titles_are_skipped_but_an_unsolved_first_sudoku_is_not(int count)
    {
        string unsolved = string.Concat(Sudokus[0].Select(digit => digit < '8' ? '0' : digit));
        string text = string.Join('\n', Lines(count).Prepend(unsolved).SelectMany((line, index) => new[] { $"Puzzle {index + 1}", line }).Append("Solved in 0.01 s"));

        Assert.Contains($"in 1 of {count + 1:N0} squares:\n  The square on line 2 is", Run.Of("verify - --each --require Sudoku", text).Output);
    }

    [Fact]
    public void All_failures_are_counted_and_a_hundred_are_named()
    {
        string output = Run.Of("verify - --each --require Sudoku,KnutVik", string.Join('\n', Lines(1500))).Output;

        Assert.Contains("Holds in each square: Sudoku\n\nDoes not hold in 1,500 of 1,500 squares. The first 100:", output);
        Assert.Equal(100, output.Split("The square on line").Length - 1);
    }

    [Theory]
    [InlineData("12345", "line 2001: this square has 5 cells")]
    [InlineData("#1", "line 2001: this square has 82 cells")]
    [InlineData(".", "line 2001, column 81: this cell is not filled in")]
    public void A_bad_line_late_in_a_long_list_is_an_error(string last, string words) =>
        Run.Of("verify - --each --require Latin", string.Join('\n', [.. Lines(2000), last == "." ? Sudokus[0][..80] + last : last.Replace("#", Sudokus[0])])).AssertRefused(words);

    [Theory]
    [InlineData(10, 0, "P0,withdrew")]
    [InlineData(10, 10, "P11,withdrew")]
    [InlineData(1500, 0, "P0,withdrew")]
    [InlineData(1500, 500, "P1501,withdrew")]
    [InlineData(1500, 1500, "P1501,withdrew")]
    [InlineData(1500, 0, "P0,1234")]
    public void A_line_with_an_id_and_no_square_is_never_skipped(int count, int place, string line)
    {
        List<string> lines = [.. Lines(count).Select((square, index) => $"P{index + 1},{square}")];
        lines.Insert(place, line);

        Run.Of("verify - --each --require Sudoku", string.Join('\n', lines)).AssertRefused($"line {place + 1}");
    }

    [Theory]
    [InlineData(10)]
    [InlineData(1500)]
    public void A_second_square_on_a_line_is_no_remark(int count) =>
        Run.Of("verify - --each --require Sudoku", string.Join('\n', [.. Lines(count), $"{Sudokus[0]} {new string('1', 81)}"]))
            .AssertRefused($"line {count + 1}: this square has 162 cells");

    [Theory]
    [InlineData("aBC BCA CCC")]
    [InlineData("xBC BCA CAB")]
    [InlineData("->")]
    public void A_damaged_square_of_letters_late_in_a_list_is_no_text(string line) =>
        Run.Of("verify - --each --require Latin", string.Join('\n', [.. Enumerable.Repeat("ABC BCA CAB", 1100), line])).AssertRefused("line 1101");

    [Theory]
    [InlineData(12)]
    [InlineData(1234)]
    public void A_list_may_start_with_its_count(int count) =>
        Assert.Equal(0, Run.Of("verify - --each --require Sudoku", string.Join('\n', Lines(count).Prepend($"{count}"))).Status);

    [Theory]
    [InlineData(0, '/')]
    [InlineData(15, ':')]
    [InlineData(40, '\u0131')]
    [InlineData(79, '.')]
    public void A_stray_character_among_digits_is_never_read_as_one(int index, char stray)
    {
        string damaged = Sudokus[0][..index] + stray + Sudokus[0][(index + 1)..];

        Run.Of("verify - --each --require Latin", string.Join('\n', [.. Lines(1100), damaged])).AssertRefused($"line 1101, column {index + 1}:");
    }

    [Fact]
    public void A_long_list_is_summed_up_but_not_checked_as_one_table()
    {
        string text = string.Join('\n', Lines(1200));

        Assert.Contains("Holds in each square: Latin, Sudoku, SemiMagic", Run.Of("verify -", text).Output);
        Run.Of("verify - --require Sudoku", text).AssertRefused("Add --each");
    }

    [Theory]
    [InlineData("verify - --each", "1 2\n2 1", "needs --require")]
    [InlineData("verify - --each --require Latin", "2 1\n1 2\n1 2", "needs whole squares")]
    public void Each_needs_squares_and_something_to_ask(string command, string text, string words) => Run.Of(command, text).AssertRefused(words);

    private static string[] Lines(int count) => [.. Enumerable.Range(0, count).Select(index => Sudokus[index % Sudokus.Length])];
}

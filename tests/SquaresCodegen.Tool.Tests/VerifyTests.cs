using System.Text.Json;

namespace SquaresCodegen.Tests;

public class VerifyTests
{
    private const string Cyclic = "A B C\nB C A\nC A B\n";

    [Theory]
    [InlineData("", 0)]
    [InlineData("--require Latin", 0)]
    [InlineData("--require latin,semi-magic", 0)]
    [InlineData("--require Latin,KnutVik", 1)]
    [InlineData("--require KnutVik --require Latin --json", 1)]
    [InlineData("--require Latin,Nice", 2)]
    [InlineData("--require 1", 2)]
    [InlineData("--require None", 2)]
    [InlineData("--require", 2)]
    [InlineData("--bogus", 2)]
    public void Require_sets_the_exit_status(string options, int status) => Assert.Equal(status, Run.Of($"verify - {options}", Cyclic).Status);

    [Fact]
    public void Sudoku_X_can_be_required()
    {
        Assert.Equal(0, Run.Of("verify - --require Sudoku,diagonal-latin", "1 2 3 4\n3 4 1 2\n4 3 2 1\n2 1 4 3").Status);
        Assert.Equal(1, Run.Of("verify - --require Sudoku,diagonal-latin", "1 2 3 4\n3 4 1 2\n2 1 4 3\n4 3 2 1").Status);
    }

    [Fact]
    public void The_report_says_how_the_file_was_read_and_quotes_its_letters()
    {
        string output = Run.Of("verify - --require KnutVik", "Field plan\n,1,2,3\nx1,A,B,C\n,,,\nx2,B,C,A\nx3,C,A,B\n").Output;

        Assert.StartsWith(
            """
            Read a square of order 3.
              Skipped empty rows on line 4.
              Skipped a title on line 1.
              Skipped the column headings on line 2.
              Skipped column 1, which holds no cells.
              Numbered the letters from A = 1 to C = 3.

            """,
            output);
        Assert.Contains("holds A at both (line 3, column \"1\") and (line 5, column \"3\")\n", output);
        Assert.EndsWith("Required but missing: KnutVik\n", output);
    }

    [Fact]
    public void Json_has_the_order_the_properties_and_a_violation_for_each_of_the_rest()
    {
        JsonElement json = Run.Of("verify - --json", "8 1 6\n3 5 7\n4 9 20\n").Json;
        JsonElement semiMagic = json.GetProperty("violations").EnumerateArray().Single(each => each.GetProperty("property").GetString() == "SemiMagic");

        Assert.Equal((3, 0, 13), (json.GetProperty("order").GetInt32(), json.GetProperty("properties").GetArrayLength(), json.GetProperty("violations").GetArrayLength()));
        Assert.Equal((2, 33, 15), (semiMagic.GetProperty("row").GetInt32(), semiMagic.GetProperty("actual").GetInt32(), semiMagic.GetProperty("expected").GetInt32()));
        Assert.Contains("(2, 2) from 20 to 2", json.GetProperty("hint").GetString());
    }

    [Theory]
    [InlineData("0 1 2\n1 2 0\n2 0 1\n0 1 2\n2 0 1\n1 2 0", true)]
    [InlineData("0 1\n1 0\n1 0\n0 1", false)]
    public void A_stack_is_also_reported_square_by_square(string table, bool orthogonal)
    {
        JsonElement stack = Run.Of("verify - --json", table).Json.GetProperty("stack");

        Assert.Contains("Latin", stack.GetProperty("eachSquare").Deserialize<string[]>());
        Assert.Equal(orthogonal, stack.GetProperty("orthogonal").GetBoolean());
    }

    [Fact]
    public void Input_past_a_limit_is_refused_without_reading_on()
    {
        using var huge = new FileStream(Path.GetTempFileName(), FileMode.Create, FileAccess.ReadWrite, FileShare.None, 0, FileOptions.DeleteOnClose);
        huge.SetLength((512 << 20) + 1);

        Run.Of(["verify", "-"], huge).AssertRefused("limit of 512 MiB");
        Run.Of("verify -", string.Join(' ', Enumerable.Range(0, 4098))).AssertRefused("at most order 4,096");
        Run.Of("verify -", string.Join(' ', Enumerable.Range(0, 4096))).AssertRefused("1 row of 4096 cells");
        Run.Of("verify -", new string('[', 100_000)).AssertRefused("nested too deeply");
        Run.Of("verify missing.txt").AssertRefused("no such file");
    }
}

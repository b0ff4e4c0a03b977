using System.Globalization;
using Microsoft.CodeAnalysis;
using static SquaresCodegen.Tests.KnownPuzzles;

namespace SquaresCodegen.Tests;

/// <summary><c>[VerifyPuzzle]</c> on fields and properties, and <c>Puzzle.Verify</c>.</summary>
public class VerifyPuzzleTests
{
    private const string Good = $"\"{Small}\"";
    private const string Solved = $"\"{SmallSolved}\"";
    private const string Bad = $"\"{Ambiguous}\"";
    private const string Dictionary = "System.Collections.Generic.Dictionary<string, string>";

    [Theory]
    [InlineData($"const string P = {Good};")]
    [InlineData($"static string P => Half + \".1...3..\"; const string Half = \"...4...1\";")]
    [InlineData("int[] P { get; } = { 0, 0, 0, 4, 0, 0, 0, 1, -1, 1, -1, -1, 0, 3, 0, 0 };")]
    [InlineData("int?[,] P = { { null, null, null, 4 }, { null, null, null, 1 }, { null, 1, null, null }, { null, 3, 0, 0 } };")]
    [InlineData("char[] P = { '.', '.', '.', '4', '.', '.', '.', '1', '.', '1', '.', '.', '.', '3', '0', '0' };")]
    [InlineData("ReadOnlySpan<byte> P => new byte[] { 0, 0, 0, 4, 0, 0, 0, 1, 0, 1, 0, 0, 0, 3, 0, 0 };")]
    [InlineData("string[,] P = { { \"...4\", \"...1\", \".1..\", \".3..\" }, { \"....\", \"...2\", \".1..\", \"2..4\" } };")]
    [InlineData($"System.Collections.Generic.List<string> P = new() {{ {Good}, \"{Expert}\" }};")]
    public void A_true_puzzle_passes_in_any_shape(string member) => Assert.Empty(Generate($"[VerifyPuzzle] public {member}").Reported);

    [Theory]
    [InlineData($"[VerifyPuzzle] string P = {Bad};", "SQGEN019", Bad, "'P' has more than one solution")]
    [InlineData($"[VerifyPuzzle] string[] P = {{ {Good}, \"{Clashing}\" }};", "SQGEN019", "4", "Puzzle 1 of 'P' has no solution: row 0 has 4 twice")]
    [InlineData($"[VerifyPuzzle(Difficulty = PuzzleDifficulty.Expert)] string P = \"{Hard}\";", "SQGEN019", $"\"{Hard}\"", "is Hard, not Expert")]
    [InlineData($"[VerifyPuzzle(Rules = SquareProperties.Latin)] string P = {Good};", "SQGEN019", Good, "more than one solution")]
    [InlineData($"[VerifyPuzzle(Rules = SquareProperties.KnutVik)] string P = {Good};", "SQGEN019", Good, "no square is KnutVik")]
    [InlineData("[VerifyPuzzle] int[] P = { 0, 0, 0, 5, 0, 0, 0, 1, 0, 1, 0, 0, 0, 3, 0, 0 };", "SQGEN019", "5", "its values run from 1 to 4")]
    [InlineData("[VerifyPuzzle] int[] P = { 0, 0, 0, '4', 0, 0, 0, 1, 0, 1, 0, 0, 0, 3, 0, 0 };", "SQGEN019", "'4'", "its values run from 1 to 4")]
    [InlineData($"[VerifyPuzzle] string[] P = {{ {Good}, {Good} }};", "SQGEN020", Good, "Puzzle 1 of 'P' is the same as puzzle 0 of 'P' on line 2.")]
    [InlineData($"[VerifyPuzzle] string[,] P = {{ {{ \"{Easy}\", \"{HardSolved}\" }} }};", "SQGEN021", $"\"{HardSolved}\"", "Puzzle (0, 1) of 'P' has no blanks.")]
    [InlineData($"[VerifyPuzzle] {Dictionary} P = new() {{ [{Bad}] = {Solved} }};", "SQGEN021", Solved, "it was checked against no puzzle")]
    [InlineData("[VerifyPuzzle] string P = \"1234\";", "SQGEN014", "\"1234\"", "has 4 cells")]
    [InlineData("[VerifyPuzzle] string[] P = { \"...4\", \"...1\", \".1.\", \".3..\" };", "SQGEN012", "\".1.\"", "has 3 cells")]
    [InlineData($"[VerifyPuzzle] string[] P = {{ {Good}, Q }}; static string Q;", "SQGEN013", "Q", "check it then with Puzzle.Verify")]
    [InlineData("[VerifyPuzzle] string[] P = { };", "SQGEN015", "{ }", "has no cells to check")]
    [InlineData($"[VerifyPuzzle] string[] P = {{ {Good}, null }};", "SQGEN015", "null", "Puzzle 1 of 'P' has no cells to check")]
    [InlineData($"[VerifyPuzzle] string[] P = {{ {Good}, \"\" }};", "SQGEN015", "\"\"", "Puzzle 1 of 'P' has no cells to check")]
    [InlineData("[VerifyPuzzle] string P { get; set; }", "SQGEN015", "VerifyPuzzle", "has no cells written out")]
    [InlineData($"[VerifyPuzzle] {Dictionary} P = new() {{ [\"a\"] = {Bad}, [\"a\"] = {Good} }};", "SQGEN015", "\"a\"", "has the key \"a\" twice")]
    [InlineData($"[VerifyPuzzle(Rules = SquareProperties.Magic)] string P = {Good};", "SQGEN007", "Rules = SquareProperties.Magic", "Magic is no rule")]
    [InlineData($"[VerifyPuzzle(Difficulty = (PuzzleDifficulty)7)] string P = {Good};", "SQGEN007", "Difficulty = (PuzzleDifficulty)7", "7 is no")]
    [InlineData($"[VerifyPuzzle(Solution = \"S\")] string P = {Good};", "SQGEN007", "Solution = \"S\"", "another field or property of 'C'")]
    [InlineData($"[VerifyPuzzle(Solution = \"P\")] string P = {Good};", "SQGEN007", "Solution = \"P\"", "another field or property of 'C'")]
    [InlineData($"[VerifyPuzzle(Solution = \"S\")] string P = {Good}; string S;", "SQGEN015", "VerifyPuzzle(Solution = \"S\")", "'S' has no cells written out")]
    [InlineData($"[VerifyPuzzle(Solution = \"S\")] string P = {Good}; string S => \"1234342121434313\";", "SQGEN019", "3", "has 3 at (3, 3), but should have 2")]
    [InlineData($"[VerifyPuzzle(Solution = \"S\")] string[] P = {{ {Good}, \"{Easy}\" }}; string[] S = {{ {Solved} }};", "SQGEN014", $"{{ {Solved} }}", "2 puzzles, but 1 solution.")]
    public void A_fault_is_shown_where_it_is(string member, string id, string at, string words) => Generate(member).AssertOnly(id, at, words);

    [Fact]
    public void Solutions_are_matched_by_key_and_may_be_in_another_file()
    {
        const string Puzzles = $"[VerifyPuzzle(Solution = nameof(S))] {Dictionary} P = new() {{ [\"a\"] = {Good}, [\"b\"] = \"{Easy}\" }};";
        static Outcome With(string key) =>
            new Consumer(Wrap(Puzzles), Wrap($"{Dictionary} S = new() {{ [\"{key}\"] = \"{EasySolved}\", [\"a\"] = {Solved} }};")).Generate();

        Assert.Empty(With("b").Reported);
        Assert.StartsWith("Puzzle \"b\" of 'P' has no stored solution", Assert.Single(With("c").Reported).GetMessage(CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("string[] P = {\n\"#\",\n\"#\",\n\"#\",\n\"#\",\n};")]
    [InlineData("string P = @\"\n#\n#\n#\n#\n\";")]
    [InlineData("string P = \"\"\"\n  #\n  #\n  #\n  #\n  \"\"\";")]
    public void Each_faulty_puzzle_gets_its_own_error_on_its_own_line(string frame)
    {
        string[] puzzles = ["11" + Easy[2..], Medium, Hard.Replace('7', '.'), Expert[1..]];
        string member = string.Concat(frame.Split('#').Select((before, index) => before + puzzles.ElementAtOrDefault(index)));

        Diagnostic[] errors = Generate("[VerifyPuzzle] " + member).Reported;

        Assert.Equal(
            [("SQGEN019", 2), ("SQGEN019", 4), ("SQGEN014", 5)],
            errors.Select(error => (error.Id, error.Location.GetLineSpan().StartLinePosition.Line)));
    }

    [Theory]
    [InlineData($"Puzzle.Verify({Bad});")]
    [InlineData($"Puzzle.Verify({Good}, SquareProperties.Latin);")]
    [InlineData($"Puzzle.Verify({Good}, SquareProperties.Balanced);")]
    [InlineData($"Puzzle.Verify(solution: {Good}, puzzle: {Good});")]
    [InlineData($"Puzzle.Verify(new[] {{ {Good}, {Good} }});")]
    [InlineData("var cells = new[] { 1, 2, 3 }; Puzzle.Verify(cells);")]
    [InlineData($"string unknown = null; unknown += {Solved}; Puzzle.Verify({Bad}, solution: unknown);")]
    [InlineData($"Verify({Bad});")]
    public void A_call_that_is_certain_to_throw_fails_the_build_in_the_same_words(string statements)
    {
        Outcome outcome = Generate($"public static void M() {{ {statements} }}");
        Diagnostic error = Assert.Single(outcome.Reported);

        var method = new Loaded(outcome.Emit()).Assembly.GetType("C").GetMethod("M").CreateDelegate<Action>();

        Assert.StartsWith(error.GetMessage(CultureInfo.InvariantCulture), Assert.Throws<ArgumentException>(method).Message);
    }

    [Theory]
    [InlineData($"Puzzle.Verify({Good}, solution: {Solved});")]
    [InlineData($"Puzzle.Verify({Good}, solution: null);")]
    [InlineData($"Puzzle.Verify({Good}, solution: text);")]
    [InlineData("Puzzle.Verify(text);")]
    [InlineData($"Puzzle.Verify({Bad}, (SquareProperties)text.Length);")]
    [InlineData($"try {{ Puzzle.Verify({Bad}); }} catch (ArgumentException) {{ }}")]
    [InlineData($"Action expectedToThrow = () => Puzzle.Verify({Bad});")]
    [InlineData("var cells = new[] { 1, 2, 3 }; Array.Resize(ref cells, 16); Puzzle.Verify(cells);")]
    public void Any_other_call_is_left_to_run_time(string statements) =>
        Assert.Empty(Generate($"static void M(string text) {{ {statements} }}").Reported);

    [Fact]
    public void A_list_of_solved_grids_is_a_stack_for_VerifySquare()
    {
        static Outcome With(string last) => Generate(
            $"[VerifySquare(SquareProperties.Sudoku)] int[][] G = {{ new int[81] {{ {Listed(EasySolved)} }}, new int[81] {{ {Listed(last)} }} }};");

        Assert.Empty(With(HardSolved).Reported);
        With(HardSolved[..80] + "0").AssertOnly("SQGEN005", "0", "Square 1 of 'G' is not Sudoku");
        With(Hard).AssertOnly("SQGEN005", "0", "Check a puzzle with [VerifyPuzzle]");
    }

    private static string Wrap(string members) =>
        $"using SquaresCodegen.Puzzles; using static SquaresCodegen.Puzzles.Puzzle; partial class C {{ {members} }}";

    private static Outcome Generate(string members) => new Consumer(Wrap(members)).Generate();
}

using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using static SquaresCodegen.Tests.KnownPuzzles;

namespace SquaresCodegen.Tests;

/// <summary>In the files here, P is a puzzle and S its solution, Q is another and T its solution. (P) has spaces, [P] is a flat list, and [[P]] rows.</summary>
public class SolveTests
{
    public static TheoryData<string> FilesWithSolutions { get; } =
    [
        "P,S\nQ,T\n",
        "quizzes,solutions\r\n\"P\",\"S\"\r\n\r\n\"Q\",\"T\"",
        "# two levels\n17\tP\tS\t0.30000000000000004\n18\tQ\tT\t2.5 // hard",
        "P:S\nQ T",
        "(P) (S)\n(Q);(T)",
        """[{"id": 1, "puzzle": "P", "solution": "S", "made": "2021-01-01 00:00:00.000000"}, {"id": 2, "puzzle": "Q", "solution": "T"}]""",
        """{"levels": [{"answer": [S], "unsolved": [P]}, {"answer": [T], "unsolved": [Q]}], "ids": [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16]}""",
        """{"a": {"start": [[P]], "end": [[S]]}, "b": {"start": [[Q]], "end": [[T]]}}""",
        """{"puzzles": ["P", "Q"], "solutions": ["S", "T"],}""",
        """{"easy": ["P"], "easySolved": ["S"], "hard": ["Q"], "hardSolved": ["T"]}""",
        """[[1, "first", "P", "S"], [2, "second", "Q", "T"]]""",
        """["P", "S", "Q", "T"] // alternating""",
        "// two levels\n/* and a\nremark */ [{\n\"puzzle\": \"P\",\n\"solution\": \"S\"},\n[\"Q\", \"T\"]]",
        """{"puzzles": {"1": {"rows": [[P]]}, "2": {"rows": [[Q]]}}, "solutions": {"1": "S", "2": "T"}}""",
        """{"puzzles": {"easy": ["P"], "hard": ["Q"]}, "solutions": {"hard": ["T"], "easy": ["S"]}}""",
        """{"easyBoards": ["P"], "veryHardBoards": ["Q"], "very_hard_solutions": ["T"], "EASY_SOLUTIONS": ["S"]}""",
        """{"p1": "P", "p2": "Q", "s2": "T", "s1": "S"}""",
        """[{"notSolved": "P", "solved": "S"}, {"notSolved": "Q", "solved": "T"}]""",
    ];

    [Fact]
    public void One_puzzle_gets_its_solution() => Assert.Equal(
        new Run(0, "Read 1 puzzle of order 4, 0 with a stored solution.\n\n1 2 3 4\n3 4 2 1\n2 1 4 3\n4 3 1 2\n\nLevels: 1 Easy\nPassed: 1 of 1\n", ""),
        Run.Of("solve -", Small));

    [Fact]
    public void Each_faulty_puzzle_is_named_by_its_line_and_the_levels_are_counted()
    {
        const string Report = """
            Read 6 puzzles of order 4 and 9, 1 with a stored solution.
              Skipped text with no puzzle on line 1.

            line 7: Warning: the puzzle has no blanks. If it is a solution, put it after its puzzle on one line, or beside it under the JSON key 'solution'.
            line 3: Warning: the puzzle has no stored solution, like 3 others. If one stands beside it, it was not recognised.
            line 6: Warning: the puzzle is the same as the puzzle on line 2.

            line 3: The puzzle has no solution: row 1 has 4 twice, at (row 1, column 1) and (row 1, column 4).
            line 4: The puzzle is Hard, not Easy: it needs triples, X-wings, swordfish or XY-wings, and nothing harder.

            Levels: 4 Easy, 1 Hard
            Faulty: 2 of 6

            """;
        string file = string.Join('\n', "Pack 1", $"{Easy} {EasySolved}", Clashing, Hard, Small, Easy.Replace('.', '0'), HardSolved);

        Assert.Equal(new Run(1, Report, ""), Run.Of("solve - --difficulty easy", file));
    }

    [Fact]
    public void The_report_for_programs_has_every_puzzle()
    {
        var run = Run.Of("solve - --json", $"{{\"all\": [\n\"{Small}\",\n\"{Ambiguous}\", \"{Unsolvable}\", \"{Small}\"]}}");
        string Each(string key) => string.Join(' ', run.Json.GetProperty("puzzles").EnumerateArray().Select(puzzle => puzzle.GetProperty(key).GetRawText()));
        string Compact(string key) => JsonSerializer.Serialize(run.Json.GetProperty(key)).Replace('"', '\'');

        Assert.Equal((1, "4", "2"), (run.Status, Compact("count"), Compact("faulty")));
        Assert.Equal(("2 3 3 3", "1 2 0 1", "\"Easy\" null null \"Easy\""), (Each("line"), Each("solutions"), Each("difficulty")));
        Assert.Equal(("false false false false", "12"), (Each("storedSolution"), Each("blanks")[..2]));
        Assert.StartsWith($"\"{SmallSolved}\" null", Each("solution"));
        Assert.StartsWith("null \"The puzzle at all[1] has more than one solution", Each("fault"));
        Assert.Equal("{'Easy':2,'Medium':0,'Hard':0,'Expert':0}", Compact("levels"));
        Assert.Equal("[{'line':3,'path':'all[3]','firstLine':2,'firstPath':'all[0]'}]", Compact("repeats"));
    }

    [Theory]
    [MemberData(nameof(FilesWithSolutions))]
    public void A_solution_beside_a_puzzle_is_checked(string file)
    {
        Run right = Solve(file);
        Run wrong = Solve(file, solution: MediumSolved);

        Assert.Equal(0, right.Status);
        Assert.StartsWith("Read 2 puzzles of order 9, 2 with a stored solution.", right.Output);
        Assert.Equal(1, wrong.Status);
        Assert.Matches("The solution of the puzzle.* but should have", wrong.Output);
    }

    [Theory]
    [MemberData(nameof(FilesWithSolutions))]
    public void A_damaged_puzzle_or_solution_is_an_error_and_is_never_skipped(string file)
    {
        Func<string, string>[] damages = [board => board[1..], board => board + "1", board => board[..72], board => board[..40]];

        Assert.All(damages, damage => Solve(file, puzzle: damage(Easy)).AssertRefused("line "));
        Assert.All(damages.SkipLast(1), damage => Assert.NotEqual(0, Solve(file, solution: damage(EasySolved)).Status));
    }

    [Theory]
    [InlineData("""{"puzzle": "P", "solution": "S"}""")]
    [InlineData("""{"puzzle": [P], "solution": [[S]]}""")]
    [InlineData("""[7, "P", "S"]""")]
    public void A_list_of_levels_is_no_board_whatever_its_length(string level) => Assert.All([4, 9, 16, 60, 81, 700], count =>
    {
        string list = $"[{string.Join(',', Enumerable.Repeat(level, count))}]";

        Assert.StartsWith($"Read {count} puzzles of order 9, {count} with a stored solution.", Solve(list).Output);
    });

    [Theory]
    [InlineData("""{"puzzle": "P", "unlocked": [#]}""", "false,")]
    [InlineData("""{"puzzle": "P", "badges": [1, #]}""", "{},")]
    [InlineData("#\nP", "=")]
    public void One_thing_many_times_is_no_board(string file, string thing) =>
        Assert.EndsWith("Passed: 1 of 1\n", Solve(file.Replace("#", string.Concat(Enumerable.Repeat(thing, 81)))).Output);

    [Theory]
    [InlineData("""{"easy": "P", "copy": "P", "solution": "S"}""", "2 puzzles of order 9, 2 with")]
    [InlineData("""[{"puzzle": "P", "solution": "S"}, {"puzzle": "Q", "solution": null}]""", "2 puzzles of order 9, 1 with")]
    [InlineData("""{"easy": ["P"], "hard": ["Q"], "easySolutions": ["S"]}""", "2 puzzles of order 9, 1 with")]
    [InlineData("""["P", "Q", "S"]""", "3 puzzles of order 9, 0 with")]
    [InlineData("1.23457E+17,P", "1 puzzle of order 9, 0 with")]
    [InlineData("1465\nP\n", "1 puzzle of order 9, 0 with")]
    public void The_first_line_says_what_was_paired(string file, string words) => Assert.StartsWith($"Read {words}", Solve(file).Output);

    [Theory]
    [InlineData("P\nT\nQ\nS", "line 2: Warning: the puzzle has no blanks, like 1 other.")]
    [InlineData("""{"grid": "T", "easy": "P", "hard": "Q"}""", "line 1: Warning: the puzzle at grid has no blanks.")]
    public void A_solution_that_belongs_to_no_one_puzzle_is_pointed_out(string file, string words) => Assert.Contains(words, Solve(file).Output);

    [Theory]
    [InlineData("""{"puzzles": {"1": "P", "2": "Q"}, "solutions": {"2": "S", "1": "T"}}""")]
    [InlineData("""{"easy": "P", "hard": "Q", "hardSolution": "S", "easySolution": "T"}""")]
    public void Solutions_in_the_right_order_under_the_wrong_keys_are_wrong(string file) => Assert.EndsWith("Faulty: 2 of 2\n", Solve(file).Output);

    [Theory]
    [InlineData("""[{"p": "Q", "s": "T"}, {"p": "Q", "s": "T"}, {"p": "P", "s": "S"}]""")]
    [InlineData("""{"p": ["Q", "Q", "P"], "s": ["T", "T", "S"]}""")]
    public void A_solution_with_a_blank_is_known_by_its_fellows(string file) =>
        Assert.Contains("has a blank at (row 1, column 1), but should have 9.", Solve(file, solution: "0" + EasySolved[1..]).Output);

    [Theory]
    [InlineData("Q,T\nP,958173264126", "line 2: Warning: the puzzle has no stored solution.")]
    [InlineData("""{"puzzle": "P", "solution": "to do"}""", "Skipped a solution that is no board on line 1.")]
    [InlineData("""{"puzzle": "P", "Solution": {"A1": 9}}""", "Skipped a solution that is no board on line 1.")]
    public void A_solution_that_is_not_recognised_is_pointed_out(string file, string words) => Assert.Contains(words, Solve(file).Output);

    [Theory]
    [InlineData("""{"1": "Q", "2": "P"}""", "The puzzle at 2 has 30 cells")]
    [InlineData("""{"puzzle": "Q", "solution": "S"}""", "has 30 cells, but the puzzle has 81.")]
    public void A_board_that_is_cut_off_is_refused_under_any_key(string file, string words) =>
        Solve(file, puzzle: Easy[..30], solution: EasySolved[..30]).AssertRefused(words);

    [Theory]
    [InlineData("", "No puzzle could be read. Write each puzzle on one line")]
    [InlineData("[]", "No puzzle could be read.")]
    [InlineData("53..7....\n6..195...\n", "line 2: The puzzle has 9 cells")]
    [InlineData("P\n12345678", "line 2: The puzzle has 8 cells")]
    [InlineData("P,S,T", "line 1: The puzzle has 243 cells")]
    [InlineData("5..4...1.1...3..\nP", "line 1: The puzzle has '5' at (row 1, column 1), but its values run from 1 to 4.")]
    [InlineData("3..5.................1..4", "is prime and so has no boxes")]
    [InlineData("[\n\"P\"\n\"Q\"]", "line 3: this is not valid JSON.")]
    [InlineData("""[{"puzzle": "P"}, {"puzzle": "to do"}]""", "line 1: The puzzle at [1].puzzle")]
    [InlineData("""["P", null]""", "The puzzle at [1] has no cells to check.")]
    [InlineData("""{"puzzles": ["P", "Q"], "solutions": ["S"]}""", "the solutions from solutions[0] on do not match")]
    [InlineData("""{"puzzle": "?", "solution": "S"}""", "do not match the puzzles")]
    [InlineData("""{"puzzles": {"1": "P", "2": "Q"}, "solutions": {"1": "S", "7": "T"}}""", "do not match the puzzles")]
    [InlineData("""{"puzzles": [["P", "Q"], ["P"]], "solutions": [["S"], ["T", "S"]]}""", "do not match the puzzles")]
    [InlineData("""{"easy": "P", "hard": "Q", "solution": "S", "answer": "T"}""", "do not match the puzzles")]
    [InlineData("""{"a": "P", "b": [{"c": [0,0,0,4]}, {"c": [0,0,0,1]}, {"c": [0,1,0,0]}, {"c": [0,3,0,0]}]}""", "has its rows in objects")]
    [InlineData("""{"a": "P", "b": {"r1": "...4", "r2": "...1", "r3": ".1..", "r4": ".3.."}}""", "has its rows in objects")]
    [InlineData("puzzle,solution\nP,9.58173E+80", "line 2: 9.58173E+80 seems to be a board that a spreadsheet rounded.")]
    [InlineData("1;P\n2;5,3007E+80", "line 2: 5,3007E+80 seems to be a board")]
    [InlineData("Easy\n------\nP", "If a line is meant as a heading, start it with #.")]
    [InlineData("P\nQ.", "Other faults are reported once every puzzle can be read.")]
    [InlineData("[Easy]\nP", "A file that starts with a bracket is read as JSON.")]
    [InlineData("PK\u0003\u0004", "solve reads text and JSON")]
    public void Bad_input_is_refused(string file, string words) => Solve(file).AssertRefused(words);

    [Theory]
    [InlineData('x')]
    [InlineData(' ')]
    [InlineData('?')]
    public void An_unknown_mark_for_a_blank_is_refused(char blank)
    {
        Solve("Q\nP", puzzle: Easy.Replace('.', blank)).AssertRefused("line 2");
        Solve("""{"a": "Q", "b": "P"}""", puzzle: Easy.Replace('.', blank)).AssertRefused("at b");
    }

    [Fact]
    public void Errors_stop_after_twenty() =>
        Assert.Equal(22, Run.Of("solve -", string.Concat(Enumerable.Repeat("1234567\n", 100))).Error.Trim().Split('\n').Length);

    [Fact]
    public void The_rules_decide()
    {
        const string KnutVik = "3..5.................1..4";

        Assert.Equal(0, Run.Of("solve - --rules knut-vik", KnutVik).Status);
        Assert.Equal(1, Run.Of("solve - --rules Latin,DiagonalLatin", KnutVik).Status);
        Run.Of("solve - --rules Magic", KnutVik).AssertRefused("'Magic' is not a rule. Use Latin, Sudoku, KnutVik, RectangularSudoku or DiagonalLatin.");
        Run.Of("solve - --difficulty insane", KnutVik).AssertRefused("'insane' is not a level.");
    }

    [Theory]
    [InlineData("P")]
    [InlineData("[\"P\"]")]
    public void A_file_in_UTF_16_is_read(string file) =>
        Assert.Equal(0, Run.Of(["solve", "-"], new MemoryStream([0xFF, 0xFE, .. Encoding.Unicode.GetBytes(file.Replace("P", Easy))])).Status);

    [Theory]
    [InlineData(1, "")]
    [InlineData(3, " --each --require Sudoku")]
    [InlineData(1500, " --each --require Sudoku")]
    public void Verify_points_here_when_it_meets_blanks(int lines, string options) => Assert.All([Easy, Easy.Replace('.', '0')], puzzle =>
    {
        var run = Run.Of("verify -" + options, string.Concat(Enumerable.Repeat(puzzle + "\n", lines)));

        Assert.Contains("'squares solve'", run.Output + run.Error);
    });

    private static Run Solve(string file, string puzzle = Easy, string solution = EasySolved)
    {
        Dictionary<string, string> boards = new() { ["P"] = puzzle, ["S"] = solution, ["Q"] = Hard, ["T"] = HardSolved };
        string Write(Match mark) => (mark.Value.Trim('[', ']', '(', ')'), mark.Value) switch
        {
            (var name, ['[', '[', ..]) => $"[{string.Join(",\n", boards[name].Chunk(9).Select(row => $"[{Listed(new string(row))}]"))}]",
            (var name, ['[', ..]) => $"[{Listed(boards[name])}]",
            (var name, ['(', ..]) => string.Join(' ', boards[name].AsEnumerable()),
            var (name, _) => boards[name],
        };
        return Run.Of("solve -", Regex.Replace(file, @"\[\[[PSQT]\]\]|[\[(][PSQT][\])]|\b[PSQT]\b", Write));
    }
}

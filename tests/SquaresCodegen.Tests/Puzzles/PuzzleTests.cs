using SquaresCodegen.Puzzles;
using static SquaresCodegen.SquareProperties;
using static SquaresCodegen.Tests.KnownPuzzles;

namespace SquaresCodegen.Tests;

public class PuzzleTests
{
    [Theory]
    [InlineData(Easy, EasySolved, PuzzleDifficulty.Easy)]
    [InlineData(Medium, MediumSolved, PuzzleDifficulty.Medium)]
    [InlineData(Hard, HardSolved, PuzzleDifficulty.Hard)]
    [InlineData(Expert, ExpertSolved, PuzzleDifficulty.Expert)]
    [InlineData(EasySolved, EasySolved, PuzzleDifficulty.Easy)]
    public void A_puzzle_knows_its_solution_and_level(string text, string solved, PuzzleDifficulty level)
    {
        var puzzle = Puzzle.Verify(text, solution: solved);

        Assert.Equal((9, RectangularSudoku, level, text), (puzzle.Order, puzzle.Rules, puzzle.Difficulty, puzzle.ToString()));
        Assert.Equal(SamplePuzzles.Cells(text), puzzle.Givens.ToArray().Select(cell => (int)cell));
        Assert.Equal(solved, string.Concat(Puzzle.FromCells(puzzle.Givens).Solution.ToArray()));
    }

    [Theory]
    [InlineData(Clashing, "The puzzle has no solution: row 0 has 4 twice, at (0, 0) and (0, 3).")]
    [InlineData("1....1..........", "The puzzle has no solution: the 2x2 box at (0, 0) has 1 twice, at (0, 0) and (1, 1).")]
    [InlineData(Unsolvable, "The puzzle has no solution. No two givens clash, but they cannot all be right.")]
    [InlineData(Ambiguous, "The puzzle has more than one solution: two of them differ only at (0, 0), (0, 1), (2, 0) and (2, 1). Giving 1 at (0, 0) would settle it.")]
    [InlineData("................", "It needs more givens.")]
    [InlineData("...4...1.1...3.", "The puzzle has 15 cells, but order 4 takes 16.")]
    [InlineData("1..2..3..", "The puzzle has 9 cells, but order 4 takes 16. Orders run from 4 to 25.")]
    [InlineData("...5...1.1...3..", " at (0, 3), but its values run from 1 to 4.")]
    [InlineData("3..5.................1..4", "The puzzle has order 5, which is prime and so has no boxes.")]
    public void A_fault_has_the_same_words_from_text_and_from_cells(string text, string words)
    {
        Assert.Contains(words, Refusal(() => Puzzle.Verify(text)));
        Assert.Contains(words, Refusal(() => Puzzle.FromCells(SamplePuzzles.Cells(text))));
    }

    [Theory]
    [InlineData(Small, "1234342121434321", "The solution of the puzzle has 2 at (3, 2), but should have 1. In all, 2 cells are wrong.")]
    [InlineData(Small, "123434212143431.", "The solution of the puzzle has a blank at (3, 3), but should have 2.")]
    [InlineData(Small, "123434212143431", "The solution of the puzzle has 15 cells")]
    [InlineData(Small, EasySolved, "The solution of the puzzle has 81 cells, but the puzzle has 16.")]
    [InlineData(Small, "", "The solution of the puzzle has no cells to check.")]
    [InlineData(Ambiguous, "2134341212434321", "Giving 2 at (0, 0) would settle it.")]
    [InlineData(Ambiguous, "2222222222222222", "Giving 1 at (0, 0) would settle it.")]
    public void A_stored_solution_is_checked_and_guides_the_advice(string text, string solution, string words) =>
        Assert.Contains(words, Refusal(() => Puzzle.Verify(text, solution: solution)));

    [Theory]
    [InlineData(Small, "solution")]
    [InlineData(Ambiguous, "puzzle")]
    public void The_exception_names_the_argument_at_fault(string text, string argument) =>
        Assert.Throws<ArgumentException>(argument, () => Puzzle.Verify(text, solution: "2134341212434321"));

    [Theory]
    [InlineData(9, KnutVik, "no square is KnutVik if 2 or 3 divides its order")]
    [InlineData(6, Sudoku, "Sudoku has square boxes and so needs order 4, 9, 16 or 25. Use RectangularSudoku.")]
    [InlineData(7, Sudoku, "is prime and so has no boxes")]
    [InlineData(26, Latin, "has 676 cells, but order 25 takes 625. Orders run from 4 to 25.")]
    [InlineData(0, Latin, "has 0 cells")]
    [InlineData(9, Sudoku | Magic, "Magic is no rule of a puzzle.")]
    [InlineData(9, None, "0 names no rules.")]
    [InlineData(9, (SquareProperties)(1 << 30), "names no rules.")]
    public void Rules_that_the_order_cannot_have_are_refused(int order, SquareProperties rules, string words)
    {
        Assert.Contains(words, Refusal(() => Puzzle.FromCells(new int[order * order], rules)));
        Assert.Contains(words, Refusal(() => Puzzle.CountSolutions(new byte[order * order], rules)));
    }

    [Fact]
    public void An_empty_board_of_order_25_ends_at_once_or_at_the_budget()
    {
        Assert.Contains("more than one solution", Refusal(() => Puzzle.Verify(new int[25, 25])));
        Assert.Contains("used up its 100,000,000 steps", Refusal(() => Puzzle.Verify(new int[625], Sudoku | KnutVik)));
    }

    [Fact]
    public void A_count_that_outruns_the_budget_is_an_error_and_not_a_smaller_count() =>
        Assert.Contains("used up its", Refusal(() => Puzzle.CountSolutions(new int[81], limit: int.MaxValue)));

    [Fact]
    public void A_search_can_be_cancelled()
    {
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => Puzzle.Verify(Expert, cancellation: cancelled));
        Assert.Throws<OperationCanceledException>(() => Puzzle.FromCells(new byte[81], cancellation: cancelled));
        Assert.Throws<OperationCanceledException>(() => Puzzle.CountSolutions(new byte[81], cancellation: cancelled));
    }

    [Fact]
    public void Null_and_a_limit_below_1_are_refused()
    {
        Assert.Throws<ArgumentNullException>(() => Puzzle.Verify(null));
        Assert.Throws<ArgumentOutOfRangeException>(() => Puzzle.CountSolutions(new int[16], limit: 0));
    }

    [Fact]
    public void A_puzzle_keeps_its_own_copy_of_the_cells()
    {
        int[] cells = SamplePuzzles.Cells(Small);
        var puzzle = Puzzle.FromCells(cells);

        cells[0] = 3;

        Assert.Equal(Small, puzzle.ToString());
    }

    [Theory]
    [InlineData(SmallSolved, true)]
    [InlineData("123434212143431.", false)]
    [InlineData("1234341221434321", false)]
    public void Only_the_solution_wins(string board, bool hasWon)
    {
        var puzzle = Puzzle.Verify(Small);
        int[] cells = SamplePuzzles.Cells(board);

        Assert.Equal((hasWon, hasWon), (puzzle.IsSolvedBy(cells), puzzle.IsSolvedBy(Array.ConvertAll(cells, cell => (byte)cell))));
        Assert.False(puzzle.IsSolvedBy(Array.ConvertAll(cells, cell => cell + 256)));
    }

    [Fact]
    public void Every_cell_of_a_clash_is_listed_once_and_the_rules_decide_what_clashes()
    {
        int[] board = SamplePuzzles.Cells("44.4" + "...1" + ".1.." + ".3.4");

        Assert.Empty(Puzzle.Verify(Small).FindClashes(SamplePuzzles.Cells(SmallSolved)));
        Assert.Equal([(0, 0), (0, 1), (0, 3), (3, 3)], Puzzle.Verify(Small).FindClashes(board));
        Assert.Equal([(0, 0), (3, 3)], Puzzle.Verify("1234341243212143", DiagonalLatin).FindClashes(SamplePuzzles.Cells("1..............1")));
    }

    [Theory]
    [InlineData("2..4...1.1...3..", 0, 0, 1, PuzzleDifficulty.Any, "The 2 at (row 1, column 1) is wrong: it should be 1.")]
    [InlineData(".......1.1...3..", 0, 3, 4, PuzzleDifficulty.Any, "The puzzle gives 4 at (row 1, column 4).")]
    [InlineData(Small, 0, 1, 2, PuzzleDifficulty.Easy, "The only value left for (row 1, column 2) is 2.")]
    public void A_hint_mends_a_mistake_before_it_settles_a_cell(string board, int row, int column, int value, PuzzleDifficulty level, string message)
    {
        PuzzleHint hint = Puzzle.Verify(Small).FindHint(SamplePuzzles.Cells(board));

        Assert.Equal((row, column, value, level, message), (hint.Row, hint.Column, hint.Value, hint.Difficulty, hint.Message));
    }

    [Fact]
    public void A_hint_tells_only_the_steps_that_its_cell_rests_on()
    {
        var puzzle = Puzzle.Verify(Hard);
        byte[] board = puzzle.Givens.ToArray();
        PuzzleHint hint;
        while ((hint = puzzle.FindHint(board)).Difficulty == PuzzleDifficulty.Easy)
        {
            board[(9 * hint.Row) + hint.Column] = (byte)hint.Value;
        }

        Assert.Equal(
            "Every place for 6 in row 3 lies in the 3x3 box at (row 1, column 1), so the rest of that box has no 6. The only value left for (row 1, column 2) is 7.",
            hint.Message);
    }

    [Fact]
    public void A_board_must_fit_its_puzzle()
    {
        var puzzle = Puzzle.Verify(Small);
        const string WrongLength = "The board has 81 cells, but the puzzle has 16.";

        Assert.StartsWith(WrongLength, Refusal(() => puzzle.IsSolvedBy(new int[81])));
        Assert.StartsWith(WrongLength, Refusal(() => puzzle.IsSolvedBy(new byte[81])));
        Assert.StartsWith(WrongLength, Refusal(() => puzzle.FindHint(new byte[81])));
        Assert.StartsWith("The board has 5 at (0, 0)", Refusal(() => puzzle.FindClashes(SamplePuzzles.Cells("5..............."))));
        Assert.Empty(puzzle.FindClashes(Enumerable.Repeat(-1, 16).ToArray()));
    }

    private static string Refusal(Func<object> call) => Assert.Throws<ArgumentException>(call).Message;
}

using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Solving;
using SquaresCodegen.Puzzles.Solving.Steps;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>Seeded puzzles, held to brute force and to the verifier of squares.</summary>
public class SolverTests
{
    /// <summary>An order, its rules, the givens to keep, and how many puzzles to try.</summary>
    public static TheoryData<int, SquareProperties, int, int> Variants { get; } = new()
    {
        { 4, Sudoku, 0, 20 },
        { 5, Latin, 0, 20 },
        { 6, RectangularSudoku, 0, 20 },
        { 6, RectangularSudoku | DiagonalLatin, 0, 20 },
        { 7, KnutVik, 0, 10 },
        { 7, DiagonalLatin, 0, 10 },
        { 9, Sudoku, 0, 80 },
        { 9, Latin, 0, 5 },
        { 9, Sudoku | DiagonalLatin, 22, 10 },
        { 12, RectangularSudoku, 55, 3 },
        { 16, Sudoku, 105, 2 },
        { 25, Sudoku, 325, 1 },
        { 25, Sudoku | KnutVik, 200, 1 },
    };

    [Theory]
    [InlineData(Latin, 576)]
    [InlineData(Sudoku, 288)]
    [InlineData(DiagonalLatin, 48)]
    [InlineData(Sudoku | DiagonalLatin, 48)]
    public void Counts_agree_with_brute_force_at_order_4(SquareProperties rules, int published)
    {
        int[][] rows = [.. Enumerable.Range(0, 256).Select(DigitsOf).Where(row => row.Distinct().Count() == 4)];
        int[][] squares =
        [
            .. from a in rows
               from b in rows
               from c in rows
               from d in rows
               let square = (int[])[.. a, .. b, .. c, .. d]
               where Square.Satisfies(square, rules)
               select square,
        ];
        Assert.Equal(published, squares.Length);

        var random = new Random(4);
        HashSet<int> countsSeen = [];
        for (int trial = 0; trial < 2000; trial++)
        {
            int blanksInEight = random.Next(9);
            int[] board = Array.ConvertAll(squares[random.Next(squares.Length)], value => random.Next(8) < blanksInEight ? 0 : value);
            board[random.Next(16)] = random.Next(5);

            int expected = squares.Count(square => board.Zip(square).All(cell => cell.First == 0 || cell.First == cell.Second));
            Assert.Equal(expected, Puzzle.CountSolutions(board, rules, limit: 1000));
            Assert.Equal(Math.Min(expected, 2), Puzzle.CountSolutions(board, rules));
            Assert.Equal(expected == 1, Record.Exception(() => Puzzle.FromCells(board, rules)) is null);
            countsSeen.Add(expected);
        }

        Assert.Superset(new HashSet<int> { 0, 1, 2, published }, countsSeen);
    }

    /// <summary>Every Knut Vik square of order 5 or 7 is cyclic: n! namings of n - 3 patterns.</summary>
    [Theory]
    [InlineData(5, Latin, 161_280)]
    [InlineData(5, KnutVik, 240)]
    [InlineData(7, KnutVik, 20_160)]
    public void An_empty_board_has_as_many_solutions_as_there_are_squares(int order, SquareProperties rules, int squares) =>
        Assert.Equal(squares, Puzzle.CountSolutions(new byte[order * order], rules, limit: int.MaxValue));

    [Theory]
    [MemberData(nameof(Variants))]
    public void No_step_strikes_out_the_true_value(int order, SquareProperties rules, int keep, int count)
    {
        foreach ((int[] givens, int[] solved) in Samples(order, rules, keep, count))
        {
            Assert.True(Square.Satisfies(solved, rules));
            var marks = new PencilMarks(Regions.Of(order, rules), new Board(Array.ConvertAll(givens, cell => (byte)cell)));
            int blanksBefore;
            do
            {
                // The singles come last here, so that the other steps meet marks that they otherwise would not.
                blanksBefore = marks.Blanks;
                while (Ladder.StrikeOnce(marks) is var (_, deduction))
                {
                    Assert.DoesNotContain(deduction.Struck, struck => solved[struck.Cell] == struck.Value);
                }

                Singles.PlaceAll(marks);
                Board reached = marks.ToBoard();
                Assert.All(reached.FilledCells, cell => Assert.Equal(solved[cell], reached[cell]));
            }
            while (marks.Blanks < blanksBefore);

            // In another order, the steps get just as far.
            Assert.Equal(Puzzle.FromCells(givens, rules).Difficulty == PuzzleDifficulty.Expert, marks.Blanks > 0);
        }
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void Hints_alone_finish_any_puzzle_and_the_hardest_has_its_level(int order, SquareProperties rules, int keep, int count)
    {
        foreach ((int[] board, int[] solved) in Samples(order, rules, keep, count))
        {
            var puzzle = Puzzle.FromCells(board, rules);
            List<PuzzleDifficulty> levels = [];
            while (puzzle.FindHint(board) is { } hint)
            {
                Assert.Equal(0, board[(hint.Row * order) + hint.Column]);
                Assert.Contains($"(row {hint.Row + 1}, column {hint.Column + 1})", hint.Message);
                board[(hint.Row * order) + hint.Column] = hint.Value;
                levels.Add(hint.Difficulty);
            }

            Assert.Equal(solved, board);
            Assert.Equal(puzzle.Difficulty, levels.Max());
            Assert.Equal(puzzle.Givens, Puzzle.Verify(puzzle.ToString(), rules, solved).Givens);
        }
    }

    [Fact]
    public void Shuffling_a_puzzle_keeps_its_count_and_level()
    {
        HashSet<PuzzleDifficulty> levelsSeen = [];
        foreach ((int seed, (int[] givens, _)) in Samples(9, Sudoku, keep: 0, count: 80).Index())
        {
            PuzzleDifficulty level = Puzzle.FromCells(givens).Difficulty;
            Assert.Equal(level, Puzzle.FromCells(SamplePuzzles.Shuffled(givens, seed)).Difficulty);
            levelsSeen.Add(level);

            givens[Array.FindIndex(givens, cell => cell != 0)] = 0;
            int count = Puzzle.CountSolutions(givens, limit: 500);
            Assert.True(count > 1);
            Assert.Equal(count, Puzzle.CountSolutions(SamplePuzzles.Shuffled(givens, seed), limit: 500));
        }

        Assert.Equal(4, levelsSeen.Count);
    }

    [Fact]
    public void A_settling_given_is_named_exactly_when_there_is_one()
    {
        var random = new Random(6);
        var regions = Regions.Of(6, RectangularSudoku);
        HashSet<bool> outcomes = [];
        foreach ((int[] givens, _) in Samples(6, RectangularSudoku, keep: 0, count: 40))
        {
            foreach (int given in Enumerable.Range(0, 36).Where(cell => givens[cell] != 0).Take(random.Next(1, 4)).ToList())
            {
                givens[given] = 0;
            }

            bool Settles(Candidate given) =>
                givens[given.Cell] == 0 && Puzzle.CountSolutions([.. givens[..given.Cell], given.Value, .. givens[(given.Cell + 1)..]]) == 1;
            bool canBeSettled = Enumerable.Range(0, 36 * 6).Any(index => Settles(new Candidate(index / 6, (index % 6) + 1)));

            var task = new SolverTask(regions, new Board(Array.ConvertAll(givens, cell => (byte)cell)));
            SeveralSolutions found = Assert.IsType<SeveralSolutions>(Solver.Solve(task, default));
            Assert.Equal(canBeSettled, found.Settler is { } named && Settles(named));
            Assert.Equal(canBeSettled, found.Settler.HasValue);
            outcomes.Add(canBeSettled);
        }

        Assert.Equal(2, outcomes.Count);
    }

    private static int[] DigitsOf(int number) => [.. Enumerable.Range(0, 4).Select(place => ((number >> (2 * place)) & 3) + 1)];

    private static IEnumerable<(int[] Givens, int[] Solved)> Samples(int order, SquareProperties rules, int keep, int count) =>
        from seed in Enumerable.Range(0, count)
        let random = new Random(seed)
        let solved = SamplePuzzles.Solved(order, rules, random)
        select (SamplePuzzles.Dig(solved, rules, keep, random), solved);
}

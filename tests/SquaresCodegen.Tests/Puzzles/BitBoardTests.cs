using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.BitBoards;
using SquaresCodegen.Puzzles.Making;
using SquaresCodegen.Puzzles.Solving;
using static SquaresCodegen.Puzzles.PuzzleDifficulty;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>The tuned solver, held to the plain one.</summary>
public class BitBoardTests
{
    private static readonly Regions Classic = Regions.Of(9, Sudoku);

    [Fact]
    public void It_counts_as_the_plain_solver_does()
    {
        var random = new Random(9);
        HashSet<int?> countsSeen = [];
        for (int trial = 0; trial < 4000; trial++)
        {
            byte[] board = PartOfAGrid(givens: random.Next(20, 50), random);

            // Half the boards get a stray value, which may clash, leave no solution, or do no harm.
            board[random.Next(81)] = (byte)(trial % 2 * random.Next(1, 10));

            int? plain = Solver.Count(Classic, new Board(board), limit: 20, default);
            Assert.Equal(plain, BitSearch.Count(board, limit: 20, Budget.Endless, default));
            countsSeen.Add(plain);
        }

        Assert.Equal(21, countsSeen.Count);
    }

    [Fact]
    public void Any_two_equal_givens_clash_exactly_where_they_are_peers()
    {
        foreach ((int one, int other) in from one in Enumerable.Range(0, 81) from other in Enumerable.Range(0, one) select (one, other))
        {
            byte[] board = new byte[81];
            board[one] = board[other] = (byte)(1 + (one % 9));

            Assert.Equal(Classic.Peers[one].Contains(other) ? 0 : 1, BitSearch.Count(board, limit: 1, Budget.Endless, default));
        }
    }

    [Theory]
    [InlineData(Easy)]
    [InlineData(Medium)]
    [InlineData(Hard)]
    [InlineData(Expert)]
    public void It_judges_a_level_as_the_plain_solver_does(PuzzleDifficulty level)
    {
        var judge = new Judge(Classic, default);
        var random = new Random((int)level);
        HashSet<(bool IsWithin, PuzzleDifficulty? Level)> seen = [];
        for (int trial = 0; trial < 100; trial++)
        {
            byte[] board = PartOfAGrid(givens: 81, random);
            foreach (int cell in SamplePuzzles.Permutation(81, random))
            {
                (byte given, board[cell]) = (board[cell], 0);
                bool isWithin = judge.IsWithin(level, board);

                PuzzleDifficulty? plain = LevelOf(board);
                Assert.Equal(plain <= level, isWithin);
                seen.Add((isWithin, plain));
                board[cell] = isWithin ? (byte)0 : given;
            }
        }

        Assert.Superset(new HashSet<(bool, PuzzleDifficulty?)> { (true, level), (false, null), (level == Expert, Expert) }, seen);
    }

    [Theory]
    [InlineData(Sudoku, true)]
    [InlineData(RectangularSudoku | Latin, true)]
    [InlineData(Sudoku | RectangularSudoku, true)]
    [InlineData(Latin, false)]
    [InlineData(Sudoku | DiagonalLatin, false)]
    [InlineData(Sudoku | Magic, false)]
    public void It_takes_only_the_usual_rules(SquareProperties rules, bool isTaken) => Assert.Equal(isTaken, PuzzleRules.AreClassic(rules, 81));

    [Fact]
    public void Counting_allocates_nothing()
    {
        int[] wide = SamplePuzzles.Cells(KnownPuzzles.Expert);
        byte[] narrow = Array.ConvertAll(wide, cell => (byte)cell);
        byte[] empty = new byte[81];
        int Count() => Puzzle.CountSolutions(wide) + Puzzle.CountSolutions(narrow, Sudoku) + Puzzle.CountSolutions(empty, limit: 1000);
        Count();

        long before = GC.GetAllocatedBytesForCurrentThread();
        int solutions = Count();
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal((1002, 0), (solutions, allocated));
    }

    /// <summary>In the bottom middle box, 1, 5 and 6 have two cells between them. The tuned search guesses elsewhere first.</summary>
    [Fact]
    public void Where_it_runs_out_of_steps_the_plain_solver_answers()
    {
        int[] board = SamplePuzzles.Cells(".....5.8....6.1.43..........1.5........1.6...3.......553.....61........4.........");

        Assert.Null(BitSearch.Count(Array.ConvertAll(board, cell => (byte)cell), limit: 2, Budget.OfAPuzzle, default));
        Assert.Equal(0, Puzzle.CountSolutions(board));
    }

    [Fact]
    public void It_refuses_a_value_that_is_out_of_range() =>
        Assert.Contains("has 10 at (8, 8)", Assert.Throws<ArgumentException>("cells", () => Puzzle.CountSolutions([.. new byte[80], (byte)10])).Message);

    [Fact]
    public void It_stops_when_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => BitSearch.Count(new byte[81], 2, Budget.Endless, new CancellationToken(canceled: true)));

    private static PuzzleDifficulty? LevelOf(byte[] board)
    {
        var marks = new PencilMarks(Classic, new Board(board));
        var budget = new Budget(Budget.Endless, default);
        PuzzleDifficulty level = Ladder.Climb(marks, budget);
        return Search.Solutions(marks, budget).Take(2).Count() == 1 ? level : null;
    }

    private static byte[] PartOfAGrid(int givens, Random random)
    {
        int[] grid = Square.Create(SquareKind.RandomSudoku, 9, start: 1, seed: random.Next()).Cells.ToArray();
        int[] ranks = SamplePuzzles.Permutation(81, random);
        return [.. grid.Zip(ranks, (value, rank) => (byte)(rank < givens ? value : 0))];
    }
}

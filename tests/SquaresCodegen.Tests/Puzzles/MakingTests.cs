using System.Globalization;
using System.Text.RegularExpressions;
using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Making;
using SquaresCodegen.Requests;
using static SquaresCodegen.Puzzles.PuzzleDifficulty;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

public class MakingTests
{
    [Fact]
    public void A_seed_keeps_its_puzzle() => Assert.Equal(PinnedPuzzle.All.Select(pin => pin.Promised), PinnedPuzzle.All.Select(pin => pin.Compute()));

    [Fact]
    public void A_seed_keeps_its_whole_pack() =>
        Assert.Equal("9404598E", PinnedPuzzle.DigestOf(string.Concat(Make(new(9, Hard) { Count = 20, Seed = 1 }).Select(puzzle => puzzle.Givens))));

    [Theory]
    [InlineData(4, Easy, Sudoku)]
    [InlineData(6, Hard, RectangularSudoku)]
    [InlineData(7, Expert, KnutVik)]
    [InlineData(8, Medium, Latin)]
    [InlineData(9, Easy, Sudoku)]
    [InlineData(9, Medium, Sudoku)]
    [InlineData(9, Hard, Sudoku)]
    [InlineData(9, Expert, Sudoku)]
    [InlineData(9, Hard, Sudoku | DiagonalLatin)]
    [InlineData(16, Easy, Sudoku)]
    [InlineData(25, Easy, Sudoku | KnutVik)]
    public void A_puzzle_is_symmetric_has_its_level_and_keeps_its_rules(int order, PuzzleDifficulty level, SquareProperties rules)
    {
        foreach (int seed in Enumerable.Range(0, 3))
        {
            var puzzle = Puzzle.Create(order, level, seed, rules);
            var checkedAgain = Puzzle.Verify(puzzle.ToString(), rules, puzzle.Solution.ToArray());
            bool[] isBlank = Array.ConvertAll(puzzle.Givens.ToArray(), cell => cell == 0);

            Assert.Equal((order, level, level, rules), (puzzle.Order, puzzle.Difficulty, checkedAgain.Difficulty, puzzle.Rules));
            Assert.True(Square.Satisfies(puzzle.Solution, rules));
            Assert.Equal(isBlank, Enumerable.Reverse(isBlank));
        }
    }

    [Theory]
    [InlineData(Easy)]
    [InlineData(Medium)]
    [InlineData(Hard)]
    [InlineData(Expert)]
    public void With_no_floor_no_pair_can_be_spared(PuzzleDifficulty level)
    {
        byte[] givens = Puzzle.Create(9, level, seed: 5, givens: 0).Givens.ToArray();

        Assert.All(Enumerable.Range(0, 41).Where(cell => givens[cell] != 0), cell =>
        {
            byte[] fewer = [.. givens];
            fewer[cell] = fewer[80 - cell] = 0;
            Assert.True(Puzzle.CountSolutions(fewer) == 2 || Puzzle.FromCells(fewer).Difficulty > level);
        });
    }

    [Theory]
    [InlineData(9, Easy, null, 36)]
    [InlineData(9, Easy, 50, 50)]
    [InlineData(9, Easy, 79, 79)]
    [InlineData(9, Medium, 34, 34)]
    [InlineData(4, Easy, null, 8)]
    [InlineData(16, Easy, null, 114)]
    public void Givens_is_the_fewest_that_are_left(int order, PuzzleDifficulty level, int? givens, int fewest)
    {
        int[] counts = [.. Make(new(order, level) { Count = 20, Givens = givens }).Select(puzzle => puzzle.Givens.FilledCells.Count())];

        Assert.Equal(fewest, counts.Min());
        Assert.InRange(counts.Max(), fewest, fewest + 2);
    }

    [Fact]
    public void Any_gives_puzzles_of_every_level() =>
        Assert.Equal([Easy, Medium, Hard, Expert], Make(new(9, Any) { Count = 100 }).Select(puzzle => puzzle.Proof.Difficulty).Distinct().Order());

    [Fact]
    public void A_pack_starts_with_the_seeds_puzzle_and_grows_at_its_end()
    {
        string[] Lines(int count) => [.. Make(new(9, Medium) { Count = count, Seed = 3 }).Select(puzzle => puzzle.Givens.ToString())];

        Assert.Equal(Puzzle.Create(9, Medium, seed: 3).ToString(), Lines(10)[0]);
        Assert.Equal(Lines(4), Lines(10)[..4]);
    }

    /// <summary>With one pair blanked, there are 8 puzzles for each of the 288 grids.</summary>
    [Fact]
    public void A_pack_has_no_puzzle_twice_even_when_it_holds_nearly_all_that_there_are() =>
        Assert.Distinct(Make(new(4, Easy) { Givens = 14, Count = 2280 }).Select(puzzle => puzzle.Givens));

    [Theory]
    [InlineData(4, Easy, 14, 0)]
    [InlineData(9, Medium, 40, 4)]
    public void A_pack_is_refused_at_the_end_of_the_sample_and_the_advised_count_is_made(int order, PuzzleDifficulty level, int givens, int seed)
    {
        var request = new PackRequest(order, level) { Givens = givens, Seed = seed, Count = 2305 };
        int lastTry = 0;

        string message = PackMaker.Make(request, default, (_, tries) => lastTry = tries).Refusal.Message;
        int advised = int.Parse(Regex.Match(message, @"Ask for at most (\d+)").Groups[1].Value, CultureInfo.InvariantCulture);

        Assert.Equal(15_000, lastTry);
        Assert.Equal(advised, Make(request with { Count = advised }).Count);
    }

    [Fact]
    public void Packs_of_other_seeds_levels_or_givens_share_no_solution()
    {
        PackRequest[] requests = [new(9, Easy), new(9, Easy) { Seed = 1 }, new(9, Easy) { Givens = 0 }, new(9, Any), new(9, Medium), new(9, Expert)];

        Assert.Distinct(requests.SelectMany(request => Make(request with { Count = 30 })).Select(puzzle => puzzle.Proof.Solution));
    }

    [Theory]
    [InlineData(9, Easy, KnutVik, null, "order", "no square is KnutVik if 2 or 3 divides its order")]
    [InlineData(7, Easy, RectangularSudoku, null, "order", "Name rules that need none, such as Latin. The nearest orders with these rules are 6 and 8.")]
    [InlineData(5, Easy, Sudoku | KnutVik, null, "order", "The nearest order with these rules is 25.")]
    [InlineData(3, Easy, Latin, null, "order", "A puzzle has order 4 to 25, not 3.")]
    [InlineData(int.MaxValue, Easy, Latin, null, "order", "The nearest order with these rules is 25.")]
    [InlineData(9, Easy, Magic, null, "rules", "Magic is no rule of a puzzle")]
    [InlineData(9, (PuzzleDifficulty)5, Sudoku, null, "difficulty", "5 is not a PuzzleDifficulty")]
    [InlineData(4, Expert, Sudoku, null, "difficulty", "No puzzle of order 4 is Expert under these rules, because singles solve them all. Ask for Easy, or for order 9.")]
    [InlineData(16, Expert, Sudoku, null, "difficulty", "only up to order 12")]
    [InlineData(11, Expert, KnutVik, null, "difficulty", "only up to order 9")]
    [InlineData(5, Expert, KnutVik, null, "difficulty", "15,000 tries found no Expert puzzle of order 5. Ask for Easy, or for order 7.")]
    [InlineData(9, Easy, Sudoku, -1, "givens", "use 0 to 79")]
    [InlineData(9, Easy, Sudoku, 80, "givens", "use 0 to 79")]
    [InlineData(9, Hard, Sudoku, 75, "givens", "found no Hard puzzle of order 9 with 75 givens or more")]
    public void A_refusal_says_why(int order, PuzzleDifficulty level, SquareProperties rules, int? givens, string parameter, string words) =>
        Assert.Contains(words, Assert.Throws<ArgumentException>(parameter, () => Puzzle.Create(order, level, seed: 1, rules, givens)).Message);

    [Theory]
    [InlineData(9, 0, 0, 100, null)]
    [InlineData(9, 0, 0, 101, "Ask for at most 100")]
    [InlineData(9, 0, 20, 400, null)]
    [InlineData(9, 0, 20, 401, "Ask for at most 400")]
    [InlineData(9, 30, 0, 1, "found no Hard puzzle")]
    [InlineData(9, 30, 3, 10, "Ask for at most 9, or for fewer Givens")]
    [InlineData(5, 0, 20, 21, "Ask for at most 20, or for a larger order")]
    public void The_sample_says_how_many_are_within_reach(int order, int givens, int found, int count, string words)
    {
        Refusal refusal = new Patience(new(order, Hard) { Givens = givens, Count = count }).Decide(found);

        Assert.Equal(words is null, refusal is null);
        Assert.Contains(words ?? "", refusal?.Message ?? "");
    }

    /// <summary>Each Latin square and each sudoku of order 4 is one of two, with its rows, columns and values moved.</summary>
    [Theory]
    [InlineData("1234214334124321", Latin)]
    [InlineData("1234234134124123", Latin)]
    [InlineData("1234341221434321", Sudoku)]
    [InlineData("1234341223414123", Sudoku)]
    public void Singles_solve_every_puzzle_of_order_4_that_has_no_diagonals(string square, SquareProperties rules)
    {
        int[] solved = SamplePuzzles.Cells(square);
        var judge = new Judge(Regions.Of(4, rules), default);
        IEnumerable<byte[]> boards = Enumerable.Range(0, 1 << 16).Select(kept => solved.Select((value, cell) => (byte)(value * ((kept >> cell) & 1))).ToArray());

        Assert.True(Square.Satisfies(solved, rules));
        Assert.DoesNotContain(boards, board => !judge.IsWithin(Easy, board) && judge.IsWithin(Expert, board));
    }

    [Fact]
    public void With_diagonals_order_4_has_harder_puzzles_so_no_refusal_denies_them()
    {
        Assert.NotEqual(Easy, Puzzle.Verify("1.3. 4... .... ....", DiagonalLatin).Difficulty);
        Assert.Null(PackRules.Check(new(4, Expert) { Rules = DiagonalLatin }));
    }

    [Theory]
    [InlineData(KnownPuzzles.Medium, KnownPuzzles.MediumSolved, true)]
    [InlineData(KnownPuzzles.Easy, KnownPuzzles.EasySolved, false)]
    [InlineData(KnownPuzzles.Medium, KnownPuzzles.EasySolved, false)]
    [InlineData(".................................................................................", KnownPuzzles.MediumSolved, false)]
    public void The_proof_stops_a_wrong_draft(string givens, string solution, bool passes)
    {
        static Board Read(string line) => new(Array.ConvertAll(SamplePuzzles.Cells(line), cell => (byte)cell));

        MadePack pack = PackMaker.Prove([new Draft(Read(givens), Read(solution))], new(9, Medium), default);

        Assert.Equal(passes ? (1, null) : (0, RefusalReason.FailedProof), (pack.Puzzles.Count, pack.Refusal?.Reason));
    }

    [Theory]
    [InlineData(9)]
    [InlineData(16)]
    public void Making_stops_when_cancelled(int order)
    {
        using var source = new CancellationTokenSource();
        int lastTry = 0;
        void CancelAtOnce(int made, int tries)
        {
            lastTry = tries;
            source.Cancel();
        }

        Assert.Throws<OperationCanceledException>(() => PackMaker.Make(new(order, Easy) { Count = 5 }, source.Token, CancelAtOnce));
        Assert.Equal(1, lastTry);
    }

    private static IReadOnlyList<ProvedPuzzle> Make(PackRequest request)
    {
        MadePack pack = PackMaker.Make(request, default);
        Assert.Equal((null, request.Count), (pack.Refusal, pack.Puzzles.Count));
        return pack.Puzzles;
    }
}

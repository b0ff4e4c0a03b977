using System.Collections;
using static SquaresCodegen.SquareProperties;
using static SquaresCodegen.Tests.KnownPuzzles;

namespace SquaresCodegen.Tests;

/// <summary>What <c>Square.Verify</c> makes of a game's boards.</summary>
public class SolvedGridTests
{
    private const string Pointer = "Check a puzzle with [VerifyPuzzle]";

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(9)]
    [InlineData(81)]
    public void A_list_of_flat_grids_is_a_stack(int count)
    {
        int[][] grids = [.. Enumerable.Range(0, count).Select(seed => SamplePuzzles.Shuffled(SamplePuzzles.Cells(EasySolved), seed))];
        IEnumerable[] Shapes() => [grids, grids.Select(grid => string.Concat(grid)), grids.Select(grid => string.Join(',', grid))];

        Assert.All(Shapes(), shape => Assert.Same(shape, Square.Verify(shape, Sudoku)));

        grids[^1][80] = grids[^1][79];
        Assert.All(Shapes(), shape => Assert.Matches(@"^(Square \d+ of the|The) table is not Sudoku: .* Changing cell \(8, 8\)", Refusal(shape, Sudoku)));
    }

    [Fact]
    public void So_is_a_text_with_a_grid_to_a_line() =>
        Assert.StartsWith("Square 2 of the table is not Sudoku", Refusal($"{EasySolved}\n{HardSolved}\n1{HardSolved[..80]}\n", Sudoku));

    [Fact]
    public void A_grid_of_another_length_is_named() =>
        Assert.StartsWith("Square 1 of the table has 80 cells", Refusal(new[] { EasySolved, HardSolved[1..], MediumSolved }, Sudoku));

    [Fact]
    public void Long_names_with_few_letters_are_still_names()
    {
        string[] names = ["AAAAAAAAAAAAAAAB", "BBBBBBBBBBBBBBBA", "BBBBBBBBBBBBBBBA", "AAAAAAAAAAAAAAAB"];

        Assert.Same(names, Square.Verify(names, Latin));
    }

    [Fact]
    public void A_board_with_blanks_points_to_puzzles()
    {
        int[] cells = SamplePuzzles.Cells(Easy);
        IEnumerable<int?> withNulls = cells.Select(cell => cell == 0 ? null : (int?)cell);
        IEnumerable[] boards = [Easy, cells, cells.Chunk(9), withNulls, withNulls.Chunk(9), new[] { Easy, Hard }];

        Assert.All(boards, board => Assert.Contains(Pointer, Refusal(board, Sudoku)));
        Assert.DoesNotContain(Pointer, Refusal(new int?[] { 1, 2, 2, null }, Latin));
    }

    private static string Refusal(IEnumerable table, SquareProperties required) =>
        Assert.Throws<ArgumentException>(() => Square.Verify(table, required)).Message;
}

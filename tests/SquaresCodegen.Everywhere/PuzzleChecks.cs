using SquaresCodegen.Puzzles;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>Puzzles of each level and each rule, played to the end by hints.</summary>
internal static class PuzzleChecks
{
    public static string Run()
    {
        int hints =
            Play(PuzzleDifficulty.Easy, Sudoku, KnownPuzzles.Easy, KnownPuzzles.EasySolved)
            + Play(PuzzleDifficulty.Medium, Sudoku, KnownPuzzles.Medium, KnownPuzzles.MediumSolved)
            + Play(PuzzleDifficulty.Hard, Sudoku, KnownPuzzles.Hard, KnownPuzzles.HardSolved)
            + Play(PuzzleDifficulty.Expert, Sudoku, KnownPuzzles.Expert, KnownPuzzles.ExpertSolved)
            + Play(PuzzleDifficulty.Easy, KnutVik, "3..5.................1..4", "3245145132132452451351324")
            + Play(PuzzleDifficulty.Expert, RectangularSudoku | DiagonalLatin, ".6......3..5.......4.......2.3......", "465132123645231564546321614253352416");

        Expect.Equal(576, Puzzle.CountSolutions(new byte[16], Latin, limit: 1000), "Latin squares of order 4");
        return $"{hints} hints finish them all";
    }

    private static int Play(PuzzleDifficulty level, SquareProperties rules, string text, string solution)
    {
        var puzzle = Puzzle.Verify(text, rules, solution);
        byte[] board = puzzle.Givens.ToArray();
        int hints = 0;
        for (; puzzle.FindHint(board) is { } hint; hints++)
        {
            board[(hint.Row * puzzle.Order) + hint.Column] = (byte)hint.Value;
        }

        int[] wideBoard = Array.ConvertAll(board, cell => (int)cell);
        Expect.Equal((level, true, 0), (puzzle.Difficulty, puzzle.IsSolvedBy(board), puzzle.FindClashes(board).Count), text);
        Expect.NoAllocation(() => _ = puzzle.IsSolvedBy(board) && puzzle.IsSolvedBy(wideBoard), nameof(Puzzle.IsSolvedBy));
        return hints;
    }
}

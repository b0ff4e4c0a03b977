using SquaresCodegen.Puzzles;
using static SquaresCodegen.Puzzles.PuzzleDifficulty;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tests;

/// <summary>A request, and the digest of its puzzle. The digests are a promise to users. If one fails, mend the code, never the digest.</summary>
internal sealed class PinnedPuzzle(int order, PuzzleDifficulty level, SquareProperties rules, int seed, int? givens, string digest)
{
    public static PinnedPuzzle[] All { get; } =
    [
        new(9, Easy, RectangularSudoku, 1, null, "B6210B7C"),
        new(9, Medium, RectangularSudoku, 1, null, "05F7323E"),
        new(9, Hard, Sudoku, 20261224, null, "9AE4B417"),
        new(9, Expert, RectangularSudoku, -1, null, "C8B7F9C4"),
        new(9, Any, RectangularSudoku, int.MinValue, null, "660532CE"),
        new(9, Easy, RectangularSudoku, int.MaxValue, 0, "D9BB5198"),
        new(9, Medium, RectangularSudoku, 0, 32, "F80D73C1"),
        new(9, Expert, Sudoku | DiagonalLatin, 1, null, "77B07822"),
        new(4, Easy, RectangularSudoku, 1, null, "2FD5D4C1"),
        new(5, Expert, DiagonalLatin, 1, null, "AAE09D6F"),
        new(6, Hard, RectangularSudoku, 1, null, "283CD108"),
        new(7, Medium, KnutVik, 1, null, "88E14684"),
        new(10, Any, DiagonalLatin, 1, null, "41E5DF77"),
        new(12, Any, RectangularSudoku, 1, null, "E7B6401E"),
        new(13, Any, Latin, 1, null, "69A995DE"),
        new(16, Medium, Sudoku, 1, null, "2A8691D6"),
        new(25, Easy, Sudoku, 1, 400, "F12AE988"),
        new(25, Easy, Sudoku | KnutVik, 1, null, "1228176A"),
    ];

    public string Promised => digest;

    /// <summary>FNV-1a, of the givens as a line.</summary>
    public static string DigestOf(string line) => $"{line.Aggregate(2166136261, (hash, each) => unchecked((hash ^ each) * 16777619)):X8}";

    public string Compute() => DigestOf(Puzzle.Create(order, level, seed, rules, givens).ToString());
}

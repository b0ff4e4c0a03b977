using SquaresCodegen;
using SquaresCodegen.Puzzles;

Console.WriteLine("Field plan: no treatment repeats along any row, column or diagonal");
for (int row = 0; row < Tables.FieldRows; row++)
{
    Print(Tables.FieldRow(row), treatment => $"{(char)('A' + treatment)}");
}

Console.WriteLine($"\nSudoku: every diagonal and every 3x3 window sums to {Tables.BoardSum}");
for (int row = 0; row < Tables.BoardRows; row++)
{
    Print(Tables.BoardRow(row), digit => $"{digit}");
}

Console.WriteLine("\nStudy: each condition follows each other one equally often");
for (int participant = 0; participant < Tables.BalancedTechniqueRows; participant++)
{
    Console.Write($"  participant {participant + 1}:");
    Print(Tables.BalancedTechniqueRow(participant % Tables.BalancedTechniqueRows), technique => $"{technique}");
}

Console.WriteLine($"\nBingo: goal difficulties sum to {Tables.BingoSum} along every line");
for (int row = 0; row < Tables.BingoRows; row++)
{
    Print(Tables.BingoRow(row), difficulty => $"{difficulty,2}");
}

Console.WriteLine($"\nPuzzle: the first of {Tables.LevelsCount} Medium ones, each with exactly one solution");
for (int row = 0; row < Tables.LevelsOrder; row++)
{
    Print(Tables.LevelsGivens(0).Slice(row * Tables.LevelsOrder, Tables.LevelsOrder), digit => digit == 0 ? "." : $"{digit}");
}

Puzzle first = Puzzle.FromCells(Tables.LevelsGivens(0));
Console.WriteLine($"  Hint: {first.FindHint(first.Givens)}");

Console.WriteLine($"\nKnut Vik sudoku of order {Tables.KnutVik25Order}: {Tables.KnutVik25.Length} cells, and (4, 7) holds {Tables.KnutVik25At(4, 7)}");

static void Print<T>(ReadOnlySpan<T> row, Func<T, string> show) =>
    Console.WriteLine("  " + string.Join(' ', row.ToArray().Select(show)));

// Change KnutVik's 5 to 6, and the build says why no such square exists.
[GenerateSquare(SquareKind.KnutVik, 5)]
[GenerateSquare(SquareKind.CyclicKnutVik, 7, Name = "Field")]
[GenerateSquare(SquareKind.PandiagonalSudoku, 3, Name = "Board", Start = 1)]
[GenerateSquare(SquareKind.Balanced, typeof(Technique))]
[GenerateSquare(SquareKind.NaturalPanmagic, 5, Name = "Bingo", Start = 1, Seed = 42)]
[GeneratePuzzles(9, PuzzleDifficulty.Medium, Count = 20, Seed = 1, Name = "Levels")]
internal static partial class Tables;

// Add a member, and the next build gives the larger table.
internal enum Technique
{
    Mouse,
    Touch,
    Voice,
}

using SquaresCodegen.Tests;

// A check that fails throws. One that passes says how much it saw.
Console.WriteLine($"Runtime: {Machine.Runtime}");
Console.WriteLine($"A sudoku of bytes is checked with: {Machine.SudokuInstructions}");
Console.WriteLine($"Released cells: {CellChecks.Released()}");
Console.WriteLine($"Generated cells: {CellChecks.Generated()}");
Console.WriteLine($"Storage: {StorageChecks.Run()}");
Console.WriteLine($"Fast checks: {new FastAgainstPlain().Run()}");
Console.WriteLine($"Square.Verify: {VerifyChecks.Run()}");
Console.WriteLine($"Puzzles: {PuzzleChecks.Run()}");
Console.WriteLine($"Made puzzles: {MakingChecks.Run()}");
Console.WriteLine($"Studies: {StudyChecks.Run()}");

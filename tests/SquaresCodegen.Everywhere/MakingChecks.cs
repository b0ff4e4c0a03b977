using SquaresCodegen.Puzzles;

namespace SquaresCodegen.Tests;

/// <summary>A seed gives this runtime the puzzle that it gave the compiler, and every other runtime.</summary>
[GeneratePuzzles(9, PuzzleDifficulty.Expert, Count = 3, Seed = 1, Name = "Pack")]
internal static partial class MakingChecks
{
    public static string Run()
    {
        foreach (PinnedPuzzle pin in PinnedPuzzle.All)
        {
            Expect.Equal(pin.Promised, pin.Compute(), "A pinned puzzle");
        }

        var first = Puzzle.Create(PackOrder, PuzzleDifficulty.Expert, seed: 1);
        Expect.Equal((true, true), (first.Givens.SequenceEqual(PackGivens(0)), first.IsSolvedBy(PackSolution(0))), "The pack's first puzzle");
        Expect.NoAllocation(() => Expect.Equal(1, Puzzle.CountSolutions(PackGivens(2)), "Solutions"), "counting a packed puzzle's solutions");
        return $"{PinnedPuzzle.All.Length} pins hold";
    }
}

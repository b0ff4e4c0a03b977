using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.PastedTables;
using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Checking;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>A verdict without the entries of its cells, which are too many to keep.</summary>
/// <param name="Name">How messages call the puzzle.</param>
/// <param name="Place">Where it is written.</param>
/// <param name="Givens">Null if they could not be read.</param>
/// <param name="Problem">Null if it passes.</param>
internal sealed record PastedPuzzle(string Name, Location Place, Board? Givens, Problem? Problem)
{
    /// <param name="verdict">Of the library's own check, so that the build says what a call would.</param>
    /// <param name="word">Decides what a complaint comes to.</param>
    public static PastedPuzzle Of(PuzzleVerdict verdict, Func<Complaint, Problem?> word) => new(
        verdict.Puzzle.Name,
        SyntaxEntry.Locate(verdict.Puzzle.Givens),
        verdict.Givens,
        verdict.Complaint is { } complaint ? word(complaint) : null);
}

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
/// <param name="Problem">Null if it passes with no warning.</param>
internal sealed record PastedPuzzle(string Name, Location Place, Board? Givens, Problem? Problem)
{
    private const string WhereSolutionsGo =
        "If it is a solution, it was checked against no puzzle. Keep solutions in another member or parameter, and name that with Solution.";

    /// <param name="verdict">Of the library's own check, so that the build says what a call would.</param>
    /// <param name="word">Decides what a complaint comes to.</param>
    public static PastedPuzzle Of(PuzzleVerdict verdict, Func<Complaint, Problem?> word) => new(
        verdict.Puzzle.Name,
        SyntaxEntry.Locate(verdict.Puzzle.Givens),
        verdict.Givens,
        verdict.Complaint is { } complaint ? word(complaint) : WarnOfFullGrid(verdict));

    /// <summary>A solution that stands among the puzzles would pass as one, however wrong it is.</summary>
    private static Problem? WarnOfFullGrid(PuzzleVerdict verdict)
    {
        if (verdict.Givens is not { IsFull: true })
        {
            return null;
        }

        string message = $"{Prose.Capitalised(verdict.Puzzle.Name)} has no blanks. {WhereSolutionsGo}";
        return new Problem(Rules.NoBlanks, message) { Elsewhere = SyntaxEntry.Locate(verdict.Puzzle.Givens) };
    }
}

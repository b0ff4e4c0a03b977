using SquaresCodegen.Puzzles.BitBoards;
using SquaresCodegen.Puzzles.Solving;
using static SquaresCodegen.Puzzles.PuzzleDifficulty;

namespace SquaresCodegen.Puzzles.Making;

/// <summary>
/// Answers the one question that making a puzzle asks. A seed's puzzles depend on the answers alone, so the way to them is free to
/// change. For the same reason no search here has a budget.
/// </summary>
internal sealed class Judge(Regions regions, CancellationToken cancellation)
{
    /// <summary>Whether the givens, which are part of a solved grid, have one solution and this level or an easier one.</summary>
    public bool IsWithin(PuzzleDifficulty level, byte[] givens)
    {
        cancellation.ThrowIfCancellationRequested();
        return regions.AreClassic ? AskBitBoards(level, givens) : AskPlainSolver(level, givens);
    }

    private bool AskPlainSolver(PuzzleDifficulty level, byte[] givens)
    {
        var marks = new PencilMarks(regions, new Board(givens));
        var budget = new Budget(Budget.Endless, cancellation);
        return level == Expert
            ? Search.Solutions(marks, budget).Take(2).Count() == 1
            : Ladder.Climb(marks, budget, top: level) <= level;
    }

    /// <summary>They settle all but the few puzzles that have one solution and need more than singles.</summary>
    private bool AskBitBoards(PuzzleDifficulty level, byte[] givens) => level switch
    {
        Easy => BitSingles.Solve(givens),
        Expert => IsUnique(givens),
        _ => BitSingles.Solve(givens) || (IsUnique(givens) && AskPlainSolver(level, givens)),
    };

    private bool IsUnique(byte[] givens) => BitSearch.Count(givens, limit: 2, Budget.Endless, cancellation) == 1;
}

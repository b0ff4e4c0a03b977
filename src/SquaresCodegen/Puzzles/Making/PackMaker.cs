using SquaresCodegen.Puzzles.Solving;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Puzzles.Making;

/// <summary>A puzzle, and what the plain solver found of it.</summary>
internal sealed record ProvedPuzzle(Board Givens, OneSolution Proof);

/// <summary>All the puzzles that were asked for, or none and the reason.</summary>
internal sealed record MadePack(IReadOnlyList<ProvedPuzzle> Puzzles, Refusal? Refusal);

/// <summary>Makes a pack, for the build, the library and the command alike: check the request, dig, prove.</summary>
internal static class PackMaker
{
    /// <param name="request">Anything at all.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="progress">Is told after each try how many puzzles and tries there have been.</param>
    public static MadePack Make(PackRequest request, CancellationToken cancellation, Action<int, int>? progress = null)
    {
        List<Draft> drafts = [];
        Refusal? refusal = PackRules.Check(request) ?? Collect(drafts, request, progress, cancellation);
        return refusal is null ? Prove(drafts, request, cancellation) : new MadePack([], refusal);
    }

    /// <summary>The plain solver starts from the givens alone, as it would for a user's puzzle.</summary>
    public static MadePack Prove(IEnumerable<Draft> drafts, PackRequest request, CancellationToken cancellation)
    {
        var regions = Regions.Of(request.Order, request.Rules);
        bool IsAsked(PuzzleDifficulty level) => request.Difficulty == PuzzleDifficulty.Any || request.Difficulty == level;
        bool IsAsMeant(OneSolution proof, Board solution) => proof.Solution.Equals(solution) && IsAsked(proof.Difficulty);

        List<ProvedPuzzle> proved = [];
        foreach ((Board givens, Board solution) in drafts)
        {
            Finding finding = Solver.Solve(new SolverTask(regions, givens), cancellation);
            if (finding is not OneSolution proof || !IsAsMeant(proof, solution))
            {
                string message = $"The puzzle {givens} failed its proof. The fault is in SquaresCodegen. Another Seed avoids it.";
                return new MadePack([], new Refusal(RefusalReason.FailedProof, Argument.Seed, message));
            }

            proved.Add(new ProvedPuzzle(givens, proof));
        }

        return new MadePack(proved, null);
    }

    /// <summary>Adds different puzzles until there are enough, or it gives up.</summary>
    private static Refusal? Collect(List<Draft> drafts, PackRequest request, Action<int, int>? progress, CancellationToken cancellation)
    {
        var digger = new Digger(request, cancellation);
        var patience = new Patience(request);
        var seen = new HashSet<Board>();
        for (int tries = 1; drafts.Count < request.Count; tries++)
        {
            if (digger.TryNext() is { } draft && seen.Add(draft.Givens))
            {
                drafts.Add(draft);
            }

            progress?.Invoke(drafts.Count, tries);
            if (tries == patience.TriesInTheSample && patience.Decide(drafts.Count) is { } refusal)
            {
                return refusal;
            }
        }

        return null;
    }
}

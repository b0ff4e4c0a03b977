using SquaresCodegen.Requests;

namespace SquaresCodegen.Puzzles.Making;

/// <summary>
/// Says when to give up on a pack. Tries come in rounds of a second or two. They are counted, never timed, so that every
/// machine refuses the same requests.
/// </summary>
internal sealed class Patience(PackRequest request)
{
    private const int MostTries = 15_000;
    private const int FewestTries = 50;

    /// <summary>So many puzzles that are known to exist are made however rare they are.</summary>
    private const int CountAlwaysMade = 100;

    /// <summary>A try costs about the square of the number of cells, except on bit boards.</summary>
    public int TriesInARound { get; } = PuzzleRules.AreClassic(request.Rules, request.CellCount)
        ? MostTries
        : Math.Max(FewestTries, Math.Min(1_000 * MostTries / (request.CellCount * request.CellCount), MostTries));

    /// <summary>From order 6, every level occurs under all rules, unless <c>Givens</c> stops the digging early.</summary>
    private bool AreKnownToExist => request.Order >= 6 && request.FewestGivens == 0;

    /// <summary>Null to go on.</summary>
    /// <param name="rounds">How many have ended, with the pack still short.</param>
    /// <param name="found">The different puzzles so far.</param>
    /// <param name="foundInLastRound">Those of them that are new.</param>
    public Refusal? After(int rounds, int found, int foundInLastRound)
    {
        string tries = $"{Prose.Grouped((long)rounds * TriesInARound)} tries";
        if (foundInLastRound == 0 && !AreKnownToExist)
        {
            return found == 0 ? NoneFound(tries) : TooFewFound(tries, found, mostToAskFor: found);
        }

        // The first round decides whether the rest is worth waiting for, so that no refusal comes late.
        int withinReach = Math.Max(found * found, AreKnownToExist ? CountAlwaysMade : 0);
        return rounds == 1 && request.Count > withinReach ? TooFewFound(tries, found, withinReach) : null;
    }

    private string Wanted(string noun)
    {
        string level = request.Difficulty == PuzzleDifficulty.Any ? "" : $"{request.Difficulty} ";
        string givens = request.FewestGivens == 0 ? "" : $" with {request.FewestGivens} givens or more";
        return $"{level}{noun} of order {request.Order}{givens}";
    }

    private Refusal NoneFound(string tries)
    {
        bool givensAreAtFault = request.FewestGivens > 0 && request.Order >= 6;
        string advice = givensAreAtFault
            ? "With so many givens they come out easier. Lower Givens or leave it out, or ask for an easier level."
            : "Ask for Easy, or for order 6 or more.";
        Argument culprit = givensAreAtFault ? Argument.Givens : Argument.Difficulty;
        return new Refusal(RefusalReason.TooRare, culprit, $"{tries} found no {Wanted("puzzle")}. {advice}");
    }

    private Refusal TooFewFound(string tries, int found, int mostToAskFor)
    {
        string fault = $"{tries} found only {Prose.Grouped(found)} {Wanted(found == 1 ? "puzzle" : "puzzles")}";
        string otherwise = request.FewestGivens > 0 ? "fewer Givens" : "another level or order";
        string advice = $"Ask for at most {mostToAskFor}, or for {otherwise}.";
        return new Refusal(RefusalReason.TooRare, Argument.Count, $"{fault}, so Count = {request.Count} is out of reach. {advice}");
    }
}

using SquaresCodegen.Requests;

namespace SquaresCodegen.Puzzles.Making;

/// <summary>
/// Decides once, from a sample of tries, whether a pack is within reach. So a refusal comes early, and the count that it advises is
/// never refused. Tries are counted, never timed, so that every machine refuses the same requests.
/// </summary>
internal sealed class Patience(PackRequest request)
{
    private const int LargestSample = 15_000;
    private const int SmallestSample = 50;

    /// <summary>Divided by the square of the number of cells, which is about what a try costs, it gives a second or two of tries.</summary>
    private const int WorkOfASample = 15_000_000;

    /// <summary>So many puzzles that are known to exist are made however rare they are.</summary>
    private const int CountAlwaysMade = 100;

    public int TriesInTheSample
    {
        get
        {
            bool hasBitBoards = PuzzleRules.AreClassic(request.Rules, request.CellCount);
            int affordable = hasBitBoards ? LargestSample : WorkOfASample / (request.CellCount * request.CellCount);
            return Math.Max(SmallestSample, Math.Min(affordable, LargestSample));
        }
    }

    private bool IsTiny => request.Order < PackLimits.LeastRoomyOrder;

    private bool HasFloor => request.FewestGivens > 0;

    private string Tries => $"{Prose.Grouped(TriesInTheSample)} tries";

    /// <summary>Null to go on until the pack is full.</summary>
    /// <param name="found">The different puzzles in the sample.</param>
    public Refusal? Decide(int found) => CountWithinReach(found) switch
    {
        int reach when reach >= request.Count => null,
        0 => NoneFound(),
        int reach => TooFewFound(found, reach),
    };

    private int CountWithinReach(int found)
    {
        // A tiny board may have no more puzzles. A larger one has hundreds for each that was found, with its values renamed.
        if (IsTiny)
        {
            return found;
        }

        // The more were found, the surer their rate is, and the longer a wait can be risked.
        int byRate = found * found;
        return HasFloor ? byRate : Math.Max(byRate, CountAlwaysMade);
    }

    private string Wanted(string noun)
    {
        string level = request.Difficulty == PuzzleDifficulty.Any ? "" : $"{request.Difficulty} ";
        string givens = HasFloor ? $" with {request.FewestGivens} givens or more" : "";
        return $"{level}{noun} of order {request.Order}{givens}";
    }

    private Refusal NoneFound()
    {
        string advice = IsTiny
            ? PackLimits.AdviseOnTinyOrder(request.Rules)
            : "With so many givens they come out easier. Lower Givens or leave it out, or ask for an easier level.";
        Argument culprit = IsTiny ? Argument.Difficulty : Argument.Givens;
        return new Refusal(RefusalReason.TooRare, culprit, $"{Tries} found no {Wanted("puzzle")}. {advice}");
    }

    private Refusal TooFewFound(int found, int reach)
    {
        string fault = $"{Tries} found only {Prose.Grouped(found)} {Wanted(found == 1 ? "puzzle" : "puzzles")}";
        string otherwise = this switch
        {
            { IsTiny: true } => "a larger order",
            { HasFloor: true } => "fewer Givens",
            _ => "several packs with different seeds",
        };
        string advice = $"Ask for at most {reach}, or for {otherwise}.";
        return new Refusal(RefusalReason.TooRare, Argument.Count, $"{fault}, so Count = {request.Count} is out of reach. {advice}");
    }
}

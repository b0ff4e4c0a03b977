using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Puzzles.Making;

/// <summary>How much may be asked for.</summary>
internal static class PackLimits
{
    /// <summary>From here on, every level occurs under all rules, unless <c>Givens</c> stops the digging early.</summary>
    public const int LeastRoomyOrder = 6;

    /// <summary>
    /// Only a search can prove an <c>Expert</c> puzzle. Above these orders it can take seconds, and come near a check's budget.
    /// Raising them would change the puzzles of <c>Any</c>.
    /// </summary>
    public static int LargestExpertOrder(SquareProperties rules) => (rules & (DiagonalLatin | KnutVik)) == None ? 12 : 9;

    public static PuzzleDifficulty HardestLevel(PackRequest request) =>
        request.Order <= LargestExpertOrder(request.Rules) ? PuzzleDifficulty.Expert : PuzzleDifficulty.Hard;

    public static int MostPuzzles(int order) => order switch
    {
        <= 9 => 10_000,
        <= 16 => 1_000,
        _ => 100,
    };

    public static string AdviseOnTinyOrder(SquareProperties rules) =>
        $"Ask for Easy, or for order {PuzzleRules.OrdersThatFit(rules).First(order => order >= LeastRoomyOrder)}.";
}

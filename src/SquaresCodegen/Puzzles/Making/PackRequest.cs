namespace SquaresCodegen.Puzzles.Making;

/// <summary>All that decides a pack's puzzles.</summary>
internal sealed record PackRequest(int Order, PuzzleDifficulty Difficulty)
{
    public int Count { get; init; } = 1;

    public int Seed { get; init; }

    public SquareProperties Rules { get; init; } = PuzzleRules.Default;

    /// <summary>Null when it was not given.</summary>
    public int? Givens { get; init; }

    public int CellCount => Order * Order;

    public int FewestGivens => Givens ?? DefaultGivens;

    /// <summary>Any but an easy puzzle keeps as few as it can.</summary>
    private int DefaultGivens => Difficulty == PuzzleDifficulty.Easy ? FourNinthsRoundedUp(CellCount) : 0;

    private static int FourNinthsRoundedUp(int cells) => ((4 * cells) + 8) / 9;
}

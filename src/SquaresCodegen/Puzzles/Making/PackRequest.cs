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

    /// <summary>By default an easy puzzle keeps 4 in 9 of its cells, rounded up, and any other as few as it can.</summary>
    public int FewestGivens => Givens ?? (Difficulty == PuzzleDifficulty.Easy ? ((4 * CellCount) + 8) / 9 : 0);
}

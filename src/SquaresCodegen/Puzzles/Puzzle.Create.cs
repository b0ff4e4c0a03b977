using SquaresCodegen.Puzzles.Making;

namespace SquaresCodegen.Puzzles;

public sealed partial class Puzzle
{
    /// <summary>
    /// Makes a puzzle of exactly this level. It is the first of the pack that <c>[GeneratePuzzles]</c> makes of the same arguments,
    /// on every runtime and in every release.
    /// </summary>
    /// <param name="order">The number of cells in a row, from 4 to 25.</param>
    /// <param name="difficulty">The level. All occur from order 6. <c>Expert</c> goes up to order 12, or 9 with diagonals.</param>
    /// <param name="seed">Any integer, such as today's date.</param>
    /// <param name="rules">As for <see cref="Verify"/>.</param>
    /// <param name="givens">The fewest to leave. By default <c>Easy</c> keeps 4 in 9 of the cells, and the others as few as they can.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">No such puzzle exists, or none was found. The message is that of the build error.</exception>
    public static Puzzle Create(
        int order,
        PuzzleDifficulty difficulty,
        int seed,
        SquareProperties rules = PuzzleRules.Default,
        int? givens = null,
        CancellationToken cancellation = default)
    {
        var request = new PackRequest(order, difficulty) { Seed = seed, Rules = rules, Givens = givens };
        MadePack pack = PackMaker.Make(request, cancellation);
        if (pack.Refusal is { } refusal)
        {
            throw refusal.ToException();
        }

        ProvedPuzzle only = pack.Puzzles[0];
        return new Puzzle(rules, only.Givens, only.Proof);
    }
}

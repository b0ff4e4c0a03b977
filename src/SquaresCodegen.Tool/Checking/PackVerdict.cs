using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Solving;

namespace SquaresCodegen.Tool.Checking;

/// <summary>What is true of every puzzle in a file.</summary>
/// <param name="Puzzles">At least one.</param>
/// <param name="Notes">How the file was read.</param>
internal sealed record PackVerdict(IReadOnlyList<CheckedPuzzle> Puzzles, IEnumerable<string> Notes)
{
    public IEnumerable<CheckedPuzzle> Faulty => Puzzles.Where(puzzle => puzzle.Fault is not null);

    /// <summary>A grid with no blanks passes as a puzzle, but may be a solution that no puzzle was checked against.</summary>
    public IEnumerable<CheckedPuzzle> FullGrids => Puzzles.Where(puzzle => puzzle.Givens.IsFull);

    /// <summary>Where others have a solution, one that seems to be missing may be too damaged to be recognised.</summary>
    public IEnumerable<CheckedPuzzle> LackingSolutions => StoresSolutions ? Puzzles.Where(puzzle => puzzle.LacksASolution) : [];

    /// <summary>Each puzzle whose givens came before, with the first that had them.</summary>
    public IEnumerable<(CheckedPuzzle Later, CheckedPuzzle First)> Repeats =>
        from puzzle in Puzzles
        group puzzle by puzzle.Givens into alike
        from later in alike.Skip(1)
        select (later, alike.First());

    /// <summary>How many have one solution and each level, the easiest first.</summary>
    public IEnumerable<(PuzzleDifficulty Level, int Count)> Levels =>
        from level in Enum.GetValues<PuzzleDifficulty>()
        where level != PuzzleDifficulty.Any
        select (level, Puzzles.Count(puzzle => (puzzle.Finding as OneSolution)?.Difficulty == level));

    private bool StoresSolutions => Puzzles.Any(puzzle => puzzle.HasStoredSolution);
}

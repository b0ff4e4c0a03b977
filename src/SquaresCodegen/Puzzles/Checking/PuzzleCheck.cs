using SquaresCodegen.Puzzles.Reading;
using SquaresCodegen.Puzzles.Solving;
using SquaresCodegen.UserTables;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Puzzles.Checking;

/// <summary>A puzzle as the user gave it.</summary>
/// <param name="Name">How messages call it.</param>
/// <param name="Givens">Its cells, rows or text.</param>
/// <param name="Solution">What is stored as its solution, if anything.</param>
internal sealed record WrittenPuzzle(string Name, Entry Givens, Entry? Solution);

/// <summary>What came of checking a puzzle.</summary>
/// <param name="Puzzle">What was checked.</param>
/// <param name="Complaint">Its first fault, or null if it passes.</param>
internal sealed record PuzzleVerdict(WrittenPuzzle Puzzle, Complaint? Complaint)
{
    /// <summary>Null where they could not be read, or the rules do not fit their order.</summary>
    public Board? Givens { get; init; }

    /// <summary>Null when the givens are.</summary>
    public Finding? Finding { get; init; }
}

/// <summary>Checks one puzzle, for the build, the library and the command alike.</summary>
/// <param name="Rules">One or more of <see cref="PuzzleRules.All"/>.</param>
/// <param name="Difficulty">The level that it must have.</param>
/// <param name="Solve">The solver, or something that remembers its findings.</param>
internal sealed record PuzzleCheck(SquareProperties Rules, PuzzleDifficulty Difficulty, Func<SolverTask, Finding> Solve)
{
    public Notation Places { get; init; } = Notation.Plain;

    public PuzzleVerdict Run(WrittenPuzzle puzzle)
    {
        (WrittenBoard? givens, Complaint? unreadable) = new BoardReader(puzzle.Name, Places).Read(puzzle.Givens);
        if (givens is null)
        {
            return new PuzzleVerdict(puzzle, unreadable);
        }

        int order = givens.Board.Order;
        if (PuzzleRules.ExplainUnfit(Rules, order) is { } unfit)
        {
            return new PuzzleVerdict(puzzle, new Complaint(Cause.NoPuzzle, puzzle.Givens, $"{puzzle.Name} {unfit}"));
        }

        BoardResult stored = ReadSolution(puzzle, givens.Cells.Count);
        var regions = Regions.Of(order, Rules);
        Finding finding = Solve(new SolverTask(regions, givens.Board, stored.Written?.Board));
        Complaint? fault = FindFault(puzzle, givens, regions, finding, stored.Written);
        return new PuzzleVerdict(puzzle, fault ?? stored.Complaint) { Givens = givens.Board, Finding = finding };
    }

    private BoardResult ReadSolution(WrittenPuzzle puzzle, int cells)
    {
        if (puzzle.Solution is not { } solution)
        {
            return new BoardResult(null, null);
        }

        string name = $"the solution of {puzzle.Name}";
        BoardResult read = new BoardReader(name, Places).Read(solution);

        // The reader would advise the nearest order, but the puzzle has settled that.
        bool hasNoShape = read.Complaint?.Cause == Cause.NoShape;
        IReadOnlyList<Entry>? own = hasNoShape ? Nesting.CellsOf(solution) : read.Written?.Cells;
        return own is not null && own.Count != cells
            ? BoardResult.Refused(Cause.NoShape, solution, $"{name} has {Prose.Count(own.Count, "cell")}, but the puzzle has {cells}.")
            : read;
    }

    private Complaint? FindFault(WrittenPuzzle puzzle, WrittenBoard givens, Regions regions, Finding finding, WrittenBoard? stored)
    {
        static Complaint? Blame(Entry culprit, string? fault) => fault is null ? null : new Complaint(Cause.FaultyPuzzle, culprit, fault);

        var asWritten = new Wording(regions, Places with { Value = givens.Spell });
        var faults = new Faults(puzzle.Name, givens.Board, asWritten);
        return finding switch
        {
            OneSolution(var solution, var level) =>
                faults.OfStoredSolution(stored, solution) ?? Blame(puzzle.Givens, faults.OfLevel(level, Difficulty)),
            ClashingGivens(var clash) => Blame(givens.Cells[clash.Later], faults.Of(finding)),
            _ => Blame(puzzle.Givens, faults.Of(finding)),
        };
    }
}

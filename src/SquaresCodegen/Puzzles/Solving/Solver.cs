namespace SquaresCodegen.Puzzles.Solving;

/// <summary>All that decides a finding. Equal tasks have equal findings, so one can be remembered.</summary>
/// <param name="Regions">Of the givens' order.</param>
/// <param name="Givens">The puzzle.</param>
/// <param name="Meant">The solution that is stored with it, if any. It only chooses the given that would settle a faulty puzzle.</param>
internal sealed record SolverTask(Regions Regions, Board Givens, Board? Meant = null);

/// <summary>The plain solver, which defines every answer: steps as far as they go, and then a search.</summary>
internal static class Solver
{
    /// <summary>The search for a settling given only adds advice to an error.</summary>
    private const long BudgetForAdvice = Budget.OfAPuzzle / 10;

    public static Finding Solve(SolverTask task, CancellationToken cancellation)
    {
        if (task.Regions.ClashesOn(task.Givens).FirstOrDefault() is { } clash)
        {
            return new ClashingGivens(clash);
        }

        var marks = new PencilMarks(task.Regions, task.Givens);
        var budget = new Budget(Budget.OfAPuzzle, cancellation);
        try
        {
            PuzzleDifficulty level = Ladder.Climb(marks, budget);
            return Search.Solutions(marks, budget).Take(2).ToArray() switch
            {
                [] => new NoSolution(),
                [var only] => new OneSolution(only, level),
                [var one, var other, ..] => new SeveralSolutions(
                    Differing: [.. one.CellsUnlike(other)],
                    Settler: FindSettler(task, marks, cancellation)),
            };
        }
        catch (OutOfStepsException)
        {
            return new Undecided();
        }
    }

    /// <summary>Counts up to the limit. Null if the budget ran out first.</summary>
    public static int? Count(Regions regions, Board givens, int limit, CancellationToken cancellation)
    {
        if (regions.ClashesOn(givens).Any())
        {
            return 0;
        }

        var marks = new PencilMarks(regions, givens);
        var budget = new Budget(Budget.OfAPuzzle, cancellation);
        try
        {
            // Without the steps, a count could outrun the budget on a puzzle that passes.
            Ladder.Climb(marks, budget);
            return Search.Solutions(marks, budget).Take(limit).Count();
        }
        catch (OutOfStepsException)
        {
            return null;
        }
    }

    private static Candidate? FindSettler(SolverTask task, PencilMarks marks, CancellationToken cancellation)
    {
        var budget = new Budget(BudgetForAdvice, cancellation);
        Board? meant = task.Meant is { } stored && Solves(stored, task) ? stored : null;
        IEnumerable<Candidate?> settlers =
            from cell in Enumerable.Range(0, marks.CellCount)
            from value in marks[cell]
            where meant is null || meant[cell] == value
            let given = new Candidate(cell, value)
            where Search.Solutions(marks.With(given), budget).Take(2).Count() == 1
            select (Candidate?)given;
        try
        {
            return settlers.FirstOrDefault();
        }
        catch (OutOfStepsException)
        {
            return null;
        }
    }

    private static bool Solves(Board stored, SolverTask task)
    {
        bool KeepsTheGivens() => !task.Givens.CellsUnlike(stored).Any();
        bool KeepsTheRules() => !task.Regions.ClashesOn(stored).Any();
        return stored.IsFull && KeepsTheGivens() && KeepsTheRules();
    }
}

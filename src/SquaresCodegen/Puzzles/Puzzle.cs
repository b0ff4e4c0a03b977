using System.Collections;
using SquaresCodegen.Puzzles.BitBoards;
using SquaresCodegen.Puzzles.Checking;
using SquaresCodegen.Puzzles.Reading;
using SquaresCodegen.Puzzles.Solving;
using SquaresCodegen.UserTables;
using SquaresCodegen.UserTables.Objects;
using SquaresCodegen.Verification;

// Overloads differ in their first parameter, so no call is ambiguous.
#pragma warning disable RS0026

namespace SquaresCodegen.Puzzles;

/// <summary>
/// A square of order 4 to 25, with the values 1 to n and some blanks, that has been proved to have exactly one solution.
/// It is immutable, so threads may share it.
/// </summary>
public sealed partial class Puzzle
{
    private readonly Board _givens;
    private readonly Board _solution;

    private Puzzle(SquareProperties rules, Board givens, OneSolution found)
    {
        Rules = rules;
        Difficulty = found.Difficulty;
        _givens = givens;
        _solution = found.Solution;
    }

    /// <summary>The number of cells in a row.</summary>
    public int Order => _givens.Order;

    /// <summary>The rules under which it has one solution.</summary>
    public SquareProperties Rules { get; }

    /// <summary>The first level whose steps solve it.</summary>
    public PuzzleDifficulty Difficulty { get; }

    /// <summary>The cells, row by row, with 0 for a blank.</summary>
    public ReadOnlySpan<byte> Givens => _givens.Cells;

    /// <summary>The solved cells, row by row.</summary>
    public ReadOnlySpan<byte> Solution => _solution.Cells;

    /// <summary>
    /// Reads a puzzle and checks it, as <c>[VerifyPuzzle]</c> does. Where the cells are written out in the call or in an
    /// untouched local, the build checks them too.
    /// </summary>
    /// <param name="puzzle">Text, flat cells or rows. A blank is 0, -1, null, '.', '_', '-' or '*'. In text, A is 10.</param>
    /// <param name="rules">One or more of <c>Latin</c>, <c>Sudoku</c>, <c>RectangularSudoku</c>, <c>DiagonalLatin</c> and <c>KnutVik</c>.</param>
    /// <param name="solution">A stored solution to check too, in any of the same shapes.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="ArgumentException">
    /// The puzzle cannot be read, has no solution or several, or outruns the budget of steps. Or the stored solution is wrong.
    /// The message is that of the build error.
    /// </exception>
    public static Puzzle Verify(
        IEnumerable puzzle, SquareProperties rules = PuzzleRules.Default, IEnumerable? solution = null, CancellationToken cancellation = default)
    {
        RequireRules(rules);
        Entry givens = ObjectEntry.OfTable(puzzle ?? throw new ArgumentNullException(nameof(puzzle)));
        Entry? stored = solution is null ? null : ObjectEntry.OfTable(solution);
        var check = new PuzzleCheck(rules, PuzzleDifficulty.Any, task => Solver.Solve(task, cancellation));
        PuzzleVerdict verdict = new PackCheck(check, PackCheck.Nameless).OfOne(givens, stored);
        if (verdict is { Complaint: null, Givens: { } board, Finding: OneSolution found })
        {
            return new Puzzle(rules, board, found);
        }

        string culprit = verdict.Finding is OneSolution ? nameof(solution) : nameof(puzzle);
        throw new ArgumentException(verdict.Complaint!.Message, culprit);
    }

    /// <summary>Checks a puzzle whose cells are in a span, and copies them.</summary>
    /// <param name="cells">Row by row, with 0 or -1 for a blank.</param>
    /// <param name="rules">As for <see cref="Verify"/>.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="ArgumentException">As for <see cref="Verify"/>.</exception>
    public static Puzzle FromCells(ReadOnlySpan<int> cells, SquareProperties rules = PuzzleRules.Default, CancellationToken cancellation = default)
    {
        (Regions regions, Board givens) = ReadGivens(cells, rules);
        Finding finding = Solver.Solve(new SolverTask(regions, givens), cancellation);
        return finding is OneSolution found
            ? new Puzzle(rules, givens, found)
            : throw new ArgumentException(Prose.Capitalised(FaultsOf(regions, givens).Of(finding)!), nameof(cells));
    }

    /// <inheritdoc cref="FromCells(ReadOnlySpan{int}, SquareProperties, CancellationToken)"/>
    public static Puzzle FromCells(ReadOnlySpan<byte> cells, SquareProperties rules = PuzzleRules.Default, CancellationToken cancellation = default) =>
        FromCells(CellSpans.Widened(cells), rules, cancellation);

    /// <summary>Counts the ways to fill in the blanks, up to a limit. Givens that clash leave none. For the usual 9×9 sudoku it allocates nothing.</summary>
    /// <param name="cells">Row by row, with 0 or -1 for a blank.</param>
    /// <param name="rules">As for <see cref="Verify"/>.</param>
    /// <param name="limit">Where to stop counting. 2 is enough to tell whether there is exactly one.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="ArgumentException">The cells make no board under these rules, or the count outruns the budget of steps.</exception>
    public static int CountSolutions(
        ReadOnlySpan<int> cells, SquareProperties rules = PuzzleRules.Default, int limit = 2, CancellationToken cancellation = default)
    {
        if (limit < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(limit), limit, "The limit is the most solutions to count, so it must be at least 1.");
        }

        // The two searches go different ways, so the plain one may answer where the tuned one gave up.
        if (PuzzleRules.AreClassic(rules, cells.Length) && CountOnBitBoards(cells, limit, cancellation) is { } count)
        {
            return count;
        }

        (Regions regions, Board givens) = ReadGivens(cells, rules);
        return Solver.Count(regions, givens, limit, cancellation)
            ?? throw new ArgumentException(Prose.Capitalised(FaultsOf(regions, givens).Undecided), nameof(cells));
    }

    /// <inheritdoc cref="CountSolutions(ReadOnlySpan{int}, SquareProperties, int, CancellationToken)"/>
    public static int CountSolutions(
        ReadOnlySpan<byte> cells, SquareProperties rules = PuzzleRules.Default, int limit = 2, CancellationToken cancellation = default) =>
        CountSolutions(CellSpans.Widened(cells, stackalloc int[BitBoard.CellCount]), rules, limit, cancellation);

    /// <summary>The givens as one line that <see cref="Verify"/> reads, with '.' for a blank and A for 10.</summary>
    public override string ToString() => _givens.ToString();

    private static int? CountOnBitBoards(ReadOnlySpan<int> cells, int limit, CancellationToken cancellation)
    {
        Span<byte> givens = stackalloc byte[BitBoard.CellCount];
        CellSpans.Narrow(cells, givens, "The puzzle", nameof(cells));
        return BitSearch.Count(givens, limit, Budget.OfAPuzzle, cancellation);
    }

    private static void RequireRules(SquareProperties rules)
    {
        if (PuzzleRules.ExplainNoRule(rules) is { } noRule)
        {
            throw new ArgumentException(noRule, nameof(rules));
        }
    }

    private static (Regions, Board) ReadGivens(ReadOnlySpan<int> cells, SquareProperties rules)
    {
        RequireRules(rules);
        Board givens = CellSpans.Read(cells, "The puzzle", nameof(cells));
        return PuzzleRules.ExplainUnfit(rules, givens.Order) is { } unfit
            ? throw new ArgumentException($"The puzzle {unfit}", nameof(rules))
            : (Regions.Of(givens.Order, rules), givens);
    }

    private static Faults FaultsOf(Regions regions, Board givens) => new(PackCheck.Nameless, givens, new Wording(regions, Notation.Plain));
}

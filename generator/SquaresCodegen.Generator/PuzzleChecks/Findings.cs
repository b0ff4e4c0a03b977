using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using SquaresCodegen.Puzzles.Solving;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>
/// Remembers what the solver found, by the puzzle's cells. The pipeline's own cache goes by position, so inserting one puzzle
/// would solve all after it again, and an analyzer has none.
/// </summary>
internal static class Findings
{
    // Parse options live for one build, or as long as the editor's project, so the compiler server remembers nothing.
    private static readonly ConditionalWeakTable<ParseOptions, ConcurrentDictionary<SolverTask, Finding>> OfProjects = new();

    public static ConcurrentDictionary<SolverTask, Finding> Of(ParseOptions project) => OfProjects.GetOrCreateValue(project);

    public static Finding Solve(SolverTask task, ParseOptions project, CancellationToken cancellation) =>
        Of(project).GetOrAdd(task, unsolved => Solver.Solve(unsolved, cancellation));
}

using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>
/// Remembers the puzzles that were read from literals alone, for as long as their file is unchanged. An expression with no name in
/// it means the same whatever is edited elsewhere, and reading a large pack again would take seconds.
/// </summary>
internal static class LiteralPuzzles
{
    private static readonly ConditionalWeakTable<SyntaxNode, StrongBox<Reading?>> Readings = new();

    /// <param name="values">At least one: every expression that the check reads.</param>
    /// <param name="question">All else that its result depends on.</param>
    /// <param name="check">Runs only if there is no result to use again.</param>
    public static PastedPuzzle[] Remember(SyntaxNode[] values, object question, Func<IEnumerable<PastedPuzzle>> check)
    {
        StrongBox<Reading?> slot = Readings.GetOrCreateValue(values[0]);
        if (slot.Value is { } last && last.Question.Equals(question) && last.Values.SequenceEqual(values))
        {
            return last.Puzzles;
        }

        PastedPuzzle[] puzzles = [.. check()];
        slot.Value = values.Any(HasAName) ? null : new Reading(values, question, puzzles);
        return puzzles;
    }

    private static bool HasAName(SyntaxNode value) =>
        value is SimpleNameSyntax || (value is not LiteralExpressionSyntax && value.ChildNodes().Any(HasAName));

    private sealed record Reading(SyntaxNode[] Values, object Question, PastedPuzzle[] Puzzles);
}

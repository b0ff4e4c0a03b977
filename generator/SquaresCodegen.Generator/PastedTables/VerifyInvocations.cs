using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>Finds the calls of <c>Square.Verify</c> or <c>Puzzle.Verify</c> in a file.</summary>
internal static class VerifyInvocations
{
    private const string Method = "Verify";

    // A syntax provider would do more for every file after every edit, in projects that have no such call too.
    private static readonly ConditionalWeakTable<SyntaxTree, InvocationExpressionSyntax[]> Candidates = new();

    /// <param name="type">The full name of the type whose method is meant.</param>
    /// <param name="tree">The file.</param>
    /// <param name="compilation">Its project.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static IEnumerable<VerifyInvocation> Of(string type, SyntaxTree tree, Compilation compilation, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        InvocationExpressionSyntax[] namedVerify = Candidates.GetValue(tree, FindCandidates);
        InvocationExpressionSyntax[] calls = Array.FindAll(namedVerify, call => MayBeOf(type, call, compilation));
        if (calls.Length == 0)
        {
            return [];
        }

        SemanticModel model = compilation.GetSemanticModel(tree);
        return from call in calls
               let bound = model.GetOperation(call, cancellation) as IInvocationOperation
               where bound?.TargetMethod.ContainingType.ToDisplayString() == type
               select new VerifyInvocation(call, bound, model);
    }

    private static InvocationExpressionSyntax[] FindCandidates(SyntaxTree tree) => tree.GetText().ToString().Contains(Method)
        ? [.. tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>().Where(HasOurName)]
        : [];

    private static bool HasOurName(InvocationExpressionSyntax call) =>
        ((call.Expression as MemberAccessExpressionSyntax)?.Name ?? call.Expression) is SimpleNameSyntax { Identifier.ValueText: Method };

    /// <summary>Other libraries have a Verify too, and each call that is let through is bound after every edit.</summary>
    private static bool MayBeOf(string type, InvocationExpressionSyntax call, Compilation compilation) =>
        call.Expression is MemberAccessExpressionSyntax access
            ? TypeNames.MayMean(access.Expression, type, compilation)
            : TypeNames.MayBeImported(type, compilation);
}

/// <summary>One such call, bound.</summary>
internal sealed record VerifyInvocation(InvocationExpressionSyntax Syntax, IInvocationOperation Bound, SemanticModel Model)
{
    public IOperation? Argument(int position) => Bound.Arguments.FirstOrDefault(each => each.Parameter?.Ordinal == position)?.Value;

    /// <summary>The expression that writes out an argument's cells, where the build can be sure of them.</summary>
    public SyntaxNode? CellsOf(int position, CancellationToken cancellation) =>
        Argument(position) is { } argument ? new Certainty(Syntax, Model, cancellation).CellsOf(argument) : null;
}

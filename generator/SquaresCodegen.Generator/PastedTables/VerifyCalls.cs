using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.UserTables;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>Reports the calls of <c>Square.Verify</c> whose table is certain to lack a property. All else is left to run time.</summary>
internal static class VerifyCalls
{
    private const string Method = "Verify";

    // A syntax provider would do more for every file after every edit, in projects that have no such call too.
    private static readonly ConditionalWeakTable<SyntaxTree, InvocationExpressionSyntax[]> Candidates = new();

    public static EquatableArray<Report> Check(Compilation compilation, CancellationToken cancellation)
    {
        ImmutableArray<Report>.Builder reports = ImmutableArray.CreateBuilder<Report>();
        foreach (SyntaxTree tree in compilation.SyntaxTrees)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Candidates.GetValue(tree, FindCandidates) is { Length: > 0 } calls)
            {
                SemanticModel model = compilation.GetSemanticModel(tree);
                reports.AddRange(calls.Select(call => Check(call, model, cancellation)).OfType<Report>());
            }
        }

        return new(reports.ToImmutable());
    }

    private static InvocationExpressionSyntax[] FindCandidates(SyntaxTree tree) => tree.GetText().ToString().Contains(Method)
        ? [.. tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>().Where(LooksLikeOurs)]
        : [];

    /// <summary>Other libraries have a Verify too, and each candidate is bound after every edit.</summary>
    private static bool LooksLikeOurs(InvocationExpressionSyntax call) =>
        ((call.Expression as MemberAccessExpressionSyntax)?.Name ?? call.Expression) is SimpleNameSyntax { Identifier.ValueText: Method }
            && (call.DescendantTokens().Any(token => token.ValueText is "Square" or nameof(SquareProperties))
                || call.Expression is SimpleNameSyntax)
            && call.ArgumentList.Arguments.Count == 2;

    private static Report? Check(InvocationExpressionSyntax call, SemanticModel model, CancellationToken cancellation)
    {
        if (model.GetOperation(call, cancellation) is not IInvocationOperation invocation
            || invocation.TargetMethod.ContainingType.ToDisplayString() != "SquaresCodegen.Square")
        {
            return null;
        }

        IOperation? Argument(int position) => invocation.Arguments.FirstOrDefault(each => each.Parameter?.Ordinal == position)?.Value;
        if (Argument(1)?.ConstantValue.Value is not (int flags and not 0)
            || !PropertyRules.AreDefined((SquareProperties)flags)
            || Argument(0) is not { } table
            || new Certainty(call, model, cancellation).CellsOf(table) is not { } cells)
        {
            return null;
        }

        Problem? problem = new PastedTable(TableCheck.Nameless, model, cancellation).Check(cells, (SquareProperties)flags);
        return problem?.Rule == Rules.MissingProperty ? new Report(call.GetLocation(), problem) : null;
    }
}

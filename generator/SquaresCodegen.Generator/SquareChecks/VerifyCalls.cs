using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.PastedTables;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.SquareChecks;

/// <summary>Reports the calls of <c>Square.Verify</c> whose table is certain to lack a property, or to have two readings. All else is left to run time.</summary>
internal static class VerifyCalls
{
    private const string Type = "SquaresCodegen.Square";
    private const string Method = "Verify";

    // A syntax provider would do more for every file after every edit, in projects that have no such call too.
    private static readonly ConditionalWeakTable<SyntaxTree, InvocationExpressionSyntax[]> Candidates = new();

    public static Report[] Check(SyntaxTree tree, Compilation compilation, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        InvocationExpressionSyntax[] calls = Array.FindAll(Candidates.GetValue(tree, FindCandidates), call => MayBeOurs(call, compilation));
        return calls.Length == 0 ? [] : Check(calls, compilation.GetSemanticModel(tree), cancellation);
    }

    private static Report[] Check(InvocationExpressionSyntax[] calls, SemanticModel model, CancellationToken cancellation) =>
        [.. calls.Select(call => Check(call, model, cancellation)).OfType<Report>()];

    private static InvocationExpressionSyntax[] FindCandidates(SyntaxTree tree) => tree.GetText().ToString().Contains(Method)
        ? [.. tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>().Where(HasOurShape)]
        : [];

    private static bool HasOurShape(InvocationExpressionSyntax call) =>
        ((call.Expression as MemberAccessExpressionSyntax)?.Name ?? call.Expression) is SimpleNameSyntax { Identifier.ValueText: Method }
            && call.ArgumentList.Arguments.Count == 2;

    /// <summary>Other libraries have a Verify too, and each call that is let through is bound after every edit.</summary>
    private static bool MayBeOurs(InvocationExpressionSyntax call, Compilation compilation) =>
        call.Expression is not MemberAccessExpressionSyntax access || TypeNames.MayMean(access.Expression, Type, compilation);

    private static Report? Check(InvocationExpressionSyntax call, SemanticModel model, CancellationToken cancellation)
    {
        if (model.GetOperation(call, cancellation) is not IInvocationOperation invocation
            || invocation.TargetMethod.ContainingType.ToDisplayString() != Type)
        {
            return null;
        }

        IOperation? Argument(int position) => invocation.Arguments.FirstOrDefault(each => each.Parameter?.Ordinal == position)?.Value;
        if (SquareCheck.For(Argument(1)?.ConstantValue.Value) is not { } check
            || Argument(0) is not { } table
            || new Certainty(call, model, cancellation).CellsOf(table) is not { } cells)
        {
            return null;
        }

        Problem? problem = new PastedTable(TableCheck.Nameless, model, cancellation).Check(cells, table.Type, check);
        bool isAboutCells = problem?.Rule == Rules.MissingProperty || problem?.Rule == Rules.TwoReadings;
        return isAboutCells ? new Report(call.GetLocation(), problem!) : null;
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.PastedTables;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>Says which calls make one list. Any others may well pass the same puzzle, as two tests do.</summary>
internal static class CallLists
{
    /// <summary>Equal for the items of one list that is written out, and for what one block adds to one collection.</summary>
    public static object ListOf(SyntaxNode item) => item.Parent switch
    {
        InitializerExpressionSyntax entry when entry.IsKind(SyntaxKind.ComplexElementInitializerExpression) => ListOf(entry),
        InitializerExpressionSyntax list => list,
        AssignmentExpressionSyntax { Left: ImplicitElementAccessSyntax } entry => ListOf(entry),
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => ListOf(call),
        ExpressionStatementSyntax statement when AddsTo(item) is { } collection => (BlockOf(statement), collection),
        { Parent: { } list } when ListSyntax.IsCollectionExpression(list) => list,
        _ => item,
    };

    private static string? AddsTo(SyntaxNode call) =>
        call is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Add" } add }
            ? add.Expression.ToString()
            : null;

    private static SyntaxNode? BlockOf(StatementSyntax statement) =>
        statement.Parent is GlobalStatementSyntax topLevel ? topLevel.Parent : statement.Parent;
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>The many ways that C# has of writing out a list.</summary>
internal static class ListSyntax
{
    /// <summary>The one expression that gives a field or a property its value.</summary>
    public static ExpressionSyntax? ValueOf(SyntaxNode member) => member switch
    {
        VariableDeclaratorSyntax field => field.Initializer?.Value,
        PropertyDeclarationSyntax property => property.ExpressionBody?.Expression ?? GetterOf(property) switch
        {
            { ExpressionBody: { } arrow } when arrow.Expression.ToString() == "field" => property.Initializer?.Value,
            { ExpressionBody: { } arrow } => arrow.Expression,
            { Body.Statements: [ReturnStatementSyntax only] } => only.Expression,
            { Body: not null } => null,
            _ => property.Initializer?.Value,
        },
        _ => null,
    };

    /// <summary>The list's items, or null when the node is no list.</summary>
    public static IReadOnlyList<SyntaxNode>? ItemsOf(SyntaxNode? node, SemanticModel model, CancellationToken cancellation) => node switch
    {
        InitializerExpressionSyntax list => list.Expressions,
        ArrayCreationExpressionSyntax array => array.Initializer?.Expressions,
        ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
        ParenthesizedExpressionSyntax inner => ItemsOf(inner.Expression, model, cancellation),
        PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } notNull => ItemsOf(notNull.Operand, model, cancellation),
        CastExpressionSyntax cast => ItemsOf(cast.Expression, model, cancellation),
        BaseObjectCreationExpressionSyntax creation => ItemsOf(ContentOf(creation, model, cancellation), model, cancellation),

        // By name, because the oldest supported compiler has no collection expressions. A spread stays as it is, and is no constant.
        { } when node.GetType().Name == "CollectionExpressionSyntax" =>
            [.. node.ChildNodes().Select(item => item.GetType().Name == "ExpressionElementSyntax" ? item.ChildNodes().First() : item)],
        _ => null,
    };

    private static AccessorDeclarationSyntax? GetterOf(PropertyDeclarationSyntax property) =>
        property.AccessorList?.Accessors.FirstOrDefault(each => each.Keyword.Text == "get");

    // Only types known to keep their items as written: a set or a dictionary would not.
    private static ExpressionSyntax? ContentOf(BaseObjectCreationExpressionSyntax creation, SemanticModel model, CancellationToken cancellation) =>
        (model.GetTypeInfo(creation, cancellation).Type?.OriginalDefinition.ToDisplayString(), creation.ArgumentList?.Arguments ?? default) switch
        {
            ("System.Collections.Generic.List<T>", var arguments) when arguments.All(capacity => model.GetConstantValue(capacity.Expression, cancellation).Value is int) =>
                creation.Initializer,
            ("System.ReadOnlySpan<T>" or "System.Span<T>" or "System.ReadOnlyMemory<T>" or "System.Memory<T>", [var array]) => array.Expression,
            _ => null,
        };
}

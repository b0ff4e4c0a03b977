using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>The many ways that C# has of writing out a list.</summary>
internal static class ListSyntax
{
    /// <summary>The one expression that gives a field or a property its value, or a parameter its default.</summary>
    public static ExpressionSyntax? ValueOf(SyntaxNode member) => member switch
    {
        VariableDeclaratorSyntax field => field.Initializer?.Value,
        ParameterSyntax parameter => parameter.Default?.Value,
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
    public static IReadOnlyList<SyntaxNode>? ItemsOf(SyntaxNode? node, SemanticModel model, CancellationToken cancellation) => Unwrapped(node) switch
    {
        InitializerExpressionSyntax list => list.Expressions,
        ArrayCreationExpressionSyntax array => array.Initializer?.Expressions,
        ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
        StackAllocArrayCreationExpressionSyntax span => span.Initializer?.Expressions,
        ImplicitStackAllocArrayCreationExpressionSyntax span => span.Initializer.Expressions,
        BaseObjectCreationExpressionSyntax creation => ItemsOf(ContentOf(creation, model, cancellation), model, cancellation),

        // A spread stays as it is, and is no constant.
        { } list when IsCollectionExpression(list) =>
            [.. list.ChildNodes().Select(item => item.GetType().Name == "ExpressionElementSyntax" ? item.ChildNodes().First() : item)],
        _ => null,
    };

    /// <summary>By name, because the oldest supported compiler has no such type.</summary>
    public static bool IsCollectionExpression(SyntaxNode node) => node.GetType().Name == "CollectionExpressionSyntax";

    /// <summary>The expression inside any parentheses, casts and <c>!</c>.</summary>
    public static SyntaxNode? Unwrapped(SyntaxNode? node) => node switch
    {
        ParenthesizedExpressionSyntax inner => Unwrapped(inner.Expression),
        PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } notNull => Unwrapped(notNull.Operand),
        CastExpressionSyntax cast => Unwrapped(cast.Expression),
        _ => node,
    };

    public static string? TypeOf(BaseObjectCreationExpressionSyntax creation, SemanticModel model, CancellationToken cancellation) =>
        model.GetTypeInfo(creation, cancellation).Type?.OriginalDefinition.ToDisplayString();

    private static AccessorDeclarationSyntax? GetterOf(PropertyDeclarationSyntax property) =>
        property.AccessorList?.Accessors.FirstOrDefault(each => each.Keyword.Text == "get");

    // Only types known to keep their items as written: a set would not.
    private static ExpressionSyntax? ContentOf(
        BaseObjectCreationExpressionSyntax creation, SemanticModel model, CancellationToken cancellation) =>
        (TypeOf(creation, model, cancellation), creation.ArgumentList?.Arguments ?? default) switch
        {
            ("System.Collections.Generic.List<T>", var arguments) when arguments.All(capacity =>
                model.GetConstantValue(capacity.Expression, cancellation).Value is int) =>
                creation.Initializer,
            ("System.ReadOnlySpan<T>" or "System.Span<T>" or "System.ReadOnlyMemory<T>" or "System.Memory<T>", [var array]) =>
                array.Expression,
            _ => null,
        };
}

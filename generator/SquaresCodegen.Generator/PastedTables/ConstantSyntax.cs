using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>The value that a constant has once it is stored, which decides whether two cells are equal.</summary>
internal static class ConstantSyntax
{
    /// <summary>The type that the expression is converted to, without any question mark.</summary>
    public static ITypeSymbol? StoredType(SyntaxNode node, SemanticModel model, CancellationToken cancellation) =>
        NotNullable(model.GetTypeInfo(node, cancellation).ConvertedType);

    public static ITypeSymbol? NotNullable(ITypeSymbol? type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T, TypeArguments: [var inner] } ? inner : type;

    public static Optional<object?> ValueOf(SyntaxNode node, ITypeSymbol? storedAs, SemanticModel model, CancellationToken cancellation)
    {
        if (PlainValueOf(node) is { } plain)
        {
            return new(Converted(plain, storedAs));
        }

        Optional<object?> constant = model.GetConstantValue(node, cancellation);
        if (!constant.HasValue)
        {
            return constant;
        }

        // Stored as a number, '5' is 53.
        if (constant.Value is char letter && IsNumeric(StoredType(node, model, cancellation)))
        {
            return new((int)letter);
        }

        // In a list of objects, each member keeps its own enum.
        ITypeSymbol? own = model.GetTypeInfo(node, cancellation).Type;
        return new(Converted(constant.Value, own is { TypeKind: TypeKind.Enum } ? own : storedAs));
    }

    /// <summary>Roslyn lists the numeric types between these two.</summary>
    private static bool IsNumeric(ITypeSymbol? type) => type?.SpecialType is > SpecialType.System_Char and < SpecialType.System_String;

    /// <summary>Literals are most cells, and need no binding. But the token of <c>default</c> has that word for its value.</summary>
    private static object? PlainValueOf(SyntaxNode node) => node switch
    {
        LiteralExpressionSyntax { Token.Value: (int or string) and var plain } when !node.IsKind(SyntaxKind.DefaultLiteralExpression) => plain,
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "-", Operand: LiteralExpressionSyntax { Token.Value: int number } } => -number,
        _ => null,
    };

    private static object? Converted(object? constant, ITypeSymbol? type) => (constant, type) switch
    {
        (null or string or bool or char, _) => constant,
        (not (float or double or decimal), { TypeKind: TypeKind.Enum }) => EnumMember.Of(type, constant),
        (_, { SpecialType: SpecialType.System_Single }) => Convert.ToSingle(constant, CultureInfo.InvariantCulture),
        (_, { SpecialType: SpecialType.System_Double }) => Convert.ToDouble(constant, CultureInfo.InvariantCulture),
        _ => constant,
    };
}

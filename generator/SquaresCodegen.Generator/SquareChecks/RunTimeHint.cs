using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.PastedTables;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.SquareChecks;

/// <summary>What to do with a table that the build cannot read. It goes by the type, so as to suggest only what would work.</summary>
internal static class RunTimeHint
{
    private const string CheckLater = "If it gets its cells at run time, check it then with Square.Verify";

    public static string For(ITypeSymbol? table)
    {
        ITypeSymbol? type = ConstantSyntax.NotNullable(table);
        if (type is null or { TypeKind: TypeKind.Error } or { SpecialType: SpecialType.System_Object })
        {
            return $"{CheckLater}.";
        }

        if (NeedsToArray(type))
        {
            return $"{CheckLater}, after ToArray().";
        }

        if (!IsEnumerable(type))
        {
            return $"Its type, {Display(type)}, is no list. Check the array or list that holds the cells.";
        }

        (ITypeSymbol? item, bool isKeyed) = ItemOf(type);
        return item switch
        {
            null => $"{CheckLater}.",
            _ when IsObject(item) => $"{CheckLater}, which takes each {Display(item)} for one cell. {Misreadings.SelectRows(Display(item), isKeyed)}",
            _ when isKeyed && !IsEnumerable(item) && item.IsValueType => $"A dictionary's values must be rows, and not of type {Display(item)}.",
            _ => $"{CheckLater}.",
        };
    }

    private static bool NeedsToArray(ITypeSymbol type) =>
        type is { Name: "Span" or "ReadOnlySpan" or "Memory" or "ReadOnlyMemory", ContainingNamespace.Name: "System" };

    private static bool IsEnumerable(ITypeSymbol type) =>
        ContractsOf(type).Any(contract => contract.SpecialType == SpecialType.System_Collections_IEnumerable);

    /// <summary>A class or struct that <c>Square.Verify</c> cannot look into.</summary>
    private static bool IsObject(ITypeSymbol type) =>
        type is { TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface, SpecialType: SpecialType.None, IsTupleType: false }
            && !IsEnumerable(type);

    /// <summary>The type of a list's items, or of a dictionary's values.</summary>
    private static (ITypeSymbol? Item, bool IsKeyed) ItemOf(ITypeSymbol list)
    {
        ITypeSymbol? item = ContractsOf(list)
            .OfType<INamedTypeSymbol>()
            .FirstOrDefault(contract => contract.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)
            ?.TypeArguments[0];
        return item is INamedTypeSymbol { Name: "KeyValuePair", TypeArguments: [_, var value] }
            ? (ConstantSyntax.NotNullable(value), true)
            : (ConstantSyntax.NotNullable(item), false);
    }

    private static IEnumerable<ITypeSymbol> ContractsOf(ITypeSymbol type) => [type, .. type.AllInterfaces];

    private static string Display(ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
}

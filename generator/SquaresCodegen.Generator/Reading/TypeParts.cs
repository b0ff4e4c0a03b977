using Microsoft.CodeAnalysis;

namespace SquaresCodegen.Generator.Reading;

/// <summary>The named types that must be written to write a type, as Outer, Hidden and E are in <c>Outer&lt;Hidden[]&gt;.E</c>.</summary>
internal static class TypeParts
{
    /// <summary>A type that is not known is left out. It may be one that another generator writes.</summary>
    public static IEnumerable<INamedTypeSymbol> Of(ITypeSymbol type) => type switch
    {
        INamedTypeSymbol named and not IErrorTypeSymbol => Outwards(named).Concat(InArgumentsOf(named)),
        IArrayTypeSymbol array => Of(array.ElementType),
        IPointerTypeSymbol pointer => Of(pointer.PointedAtType),
        IFunctionPointerTypeSymbol function => InSignatureOf(function.Signature),
        _ => [],
    };

    /// <summary>The type, and then those that it is nested in.</summary>
    public static IEnumerable<INamedTypeSymbol> Outwards(INamedTypeSymbol? type) => type is null ? [] : [type, .. Outwards(type.ContainingType)];

    public static IEnumerable<INamedTypeSymbol> InArgumentsOf(INamedTypeSymbol type) =>
        Outwards(type).SelectMany(part => part.TypeArguments).SelectMany(Of);

    public static IEnumerable<INamedTypeSymbol> InSignatureOf(ISymbol member) => member switch
    {
        IMethodSymbol method => Of(method.ReturnType).Concat(InParameters(method.Parameters)),
        IPropertySymbol property => Of(property.Type).Concat(InParameters(property.Parameters)),
        _ => [],
    };

    private static IEnumerable<INamedTypeSymbol> InParameters(IEnumerable<IParameterSymbol> parameters) =>
        parameters.SelectMany(parameter => Of(parameter.Type));
}

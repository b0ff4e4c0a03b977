using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.Reading;

/// <summary>Finds the implementing part of a partial property. A type is searched once, however many it has.</summary>
internal static class PropertyBodies
{
    private static readonly ConditionalWeakTable<INamedTypeSymbol, ILookup<string, PropertyDeclarationSyntax>> Searched = new();

    public static PropertyDeclarationSyntax? Find(ISymbol property, CancellationToken cancellation)
    {
        ILookup<string, PropertyDeclarationSyntax> byName = Searched.GetValue(property.ContainingType, type => Search(type, cancellation));
        return byName[property.Name].FirstOrDefault();
    }

    public static bool HasBody(BasePropertyDeclarationSyntax property) =>
        property.AccessorList is null || property.AccessorList.Accessors.Any(IsImplemented);

    private static bool IsImplemented(AccessorDeclarationSyntax accessor) => accessor.Body is not null || accessor.ExpressionBody is not null;

    private static ILookup<string, PropertyDeclarationSyntax> Search(INamedTypeSymbol type, CancellationToken cancellation) =>
        type.DeclaringSyntaxReferences
            .SelectMany(part => (part.GetSyntax(cancellation) as TypeDeclarationSyntax)?.Members ?? default)
            .OfType<PropertyDeclarationSyntax>()
            .Where(HasBody)
            .ToLookup(property => property.Identifier.ValueText);
}

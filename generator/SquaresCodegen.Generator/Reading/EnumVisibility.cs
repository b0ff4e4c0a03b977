using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.Reading;

/// <summary>Whether generated code can name an enum, and how widely it may show it.</summary>
internal static class EnumVisibility
{
    /// <summary>Who may see a member. Two limits together leave the bits that they share.</summary>
    [Flags]
    private enum Audience
    {
        Private = 0,
        PrivateProtected = 1,
        Protected = PrivateProtected | 2,
        Internal = PrivateProtected | 4,
        ProtectedInternal = Protected | Internal,
        Public = ProtectedInternal | 8,
    }

    public static string? FindObstacle(INamedTypeSymbol type, Compilation compilation)
    {
        if (Outwards(type).Any(IsFileLocal))
        {
            return "it is file-local. Replace 'file' with 'internal'";
        }

        if (Outwards(type).Any(each => each.IsUnboundGenericType))
        {
            return "the type around it has no type arguments. Give them";
        }

        bool isAliased = compilation.GetMetadataReference(type.ContainingAssembly)?.Properties.Aliases is { IsEmpty: false } aliases
            && !aliases.Contains("global");
        return isAliased ? "its assembly is only known by an extern alias. Add the alias 'global' to the reference" : null;
    }

    /// <summary>A member may be no more accessible than its type. Types around the table limit both alike, so they do not count.</summary>
    public static string WidestAccess(IEnumerable<INamedTypeSymbol> types, INamedTypeSymbol container) => types
        .SelectMany(type => Outwards(type).TakeWhile(part => !Outwards(container).Any(outer => AreSame(outer, part))))
        .Aggregate(Audience.Public, (audience, part) => audience & LimitSetBy(part, container)) switch
    {
        Audience.Public => "public",
        Audience.ProtectedInternal => "protected internal",
        Audience.Internal => "internal",
        Audience.Protected => "protected",
        Audience.PrivateProtected => "private protected",
        _ => "private",
    };

    private static Audience LimitSetBy(INamedTypeSymbol part, INamedTypeSymbol container)
    {
        bool IsAsHidden(INamedTypeSymbol outer) => AreSame(outer.ContainingType, part.ContainingType)
            && (outer.DeclaredAccessibility == Accessibility.Private || outer.DeclaredAccessibility == part.DeclaredAccessibility);
        if (Outwards(container).Any(IsAsHidden))
        {
            return Audience.Public;
        }

        bool isOurs = SymbolEqualityComparer.Default.Equals(part.ContainingAssembly, container.ContainingAssembly);
        Audience family = Ancestry(container).Any(ancestor => AreSame(ancestor, part.ContainingType))
            ? Audience.Protected
            : Audience.Private;
        return part.DeclaredAccessibility switch
        {
            Accessibility.Public => Audience.Public,
            Accessibility.Internal => Audience.Internal,
            Accessibility.ProtectedOrInternal => isOurs ? family | Audience.Internal : family,
            Accessibility.Protected => family,
            Accessibility.ProtectedAndInternal => family & Audience.Internal,
            _ => Audience.Private,
        };
    }

    private static bool IsFileLocal(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).OfType<BaseTypeDeclarationSyntax>().Any(ContainerReader.IsFileLocal);

    private static bool AreSame(INamedTypeSymbol? first, INamedTypeSymbol? second) =>
        SymbolEqualityComparer.Default.Equals(first?.OriginalDefinition, second?.OriginalDefinition);

    private static IEnumerable<INamedTypeSymbol> Outwards(INamedTypeSymbol? type) =>
        type is null ? [] : [type, .. Outwards(type.ContainingType)];

    private static IEnumerable<INamedTypeSymbol> Ancestry(INamedTypeSymbol? type) => type is null ? [] : [type, .. Ancestry(type.BaseType)];
}

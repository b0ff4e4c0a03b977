using Microsoft.CodeAnalysis;
using static SquaresCodegen.Generator.Reading.TypeParts;

namespace SquaresCodegen.Generator.Reading;

/// <summary>How widely a table of enum values may be shown. A member may be no more accessible than any part of its type.</summary>
internal sealed class EnumVisibility(INamedTypeSymbol container, Compilation compilation)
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

    public string WidestAccess(INamedTypeSymbol[] enums)
    {
        IEnumerable<Audience> limits = enums.SelectMany(LimitsAround).Concat(enums.SelectMany(LimitsInArgumentsOf));
        return limits.Aggregate(Audience.Public, (audience, limit) => audience & limit) switch
        {
            Audience.Public => "public",
            Audience.ProtectedInternal => "protected internal",
            Audience.Internal => "internal",
            Audience.Protected => "protected",
            Audience.PrivateProtected => "private protected",
            _ => "private",
        };
    }

    /// <summary>
    /// From the enum and the types round it. One that is round the table too, or beside such a type and as visible, sets no limit.
    /// This is stricter than the compiler, but to show a table more widely could make a user's name ambiguous.
    /// </summary>
    private IEnumerable<Audience> LimitsAround(INamedTypeSymbol type)
    {
        static bool IsAsHidden(INamedTypeSymbol outer, INamedTypeSymbol part) => AreSame(outer.ContainingType, part.ContainingType)
            && (outer.DeclaredAccessibility == Accessibility.Private || outer.DeclaredAccessibility == part.DeclaredAccessibility);
        bool IsOurs(INamedTypeSymbol part) => SymbolEqualityComparer.Default.Equals(part.ContainingAssembly, compilation.Assembly);

        return Outwards(type)
            .TakeWhile(part => !Outwards(container).Any(outer => AreSame(outer, part)))
            .Where(part => !Outwards(container).Any(outer => IsAsHidden(outer, part)))
            .Select(part => LimitSetBy(part, container, seesInternals: IsOurs(part)));
    }

    /// <summary>An argument counts only where the compiler insists, since a table that builds must stay as accessible as it is.</summary>
    private IEnumerable<Audience> LimitsInArgumentsOf(INamedTypeSymbol type) => InArgumentsOf(type)
        .Where(part => !Outwards(container).Any(outer => IsSeenOnlyWith(outer, part)))
        .Select(part => LimitSetBy(part, container, SeesInternalsOf(part)));

    /// <summary>Whether all who see the outer type see the part too.</summary>
    private bool IsSeenOnlyWith(INamedTypeSymbol outer, INamedTypeSymbol part) => outer.DeclaredAccessibility == Accessibility.Private
        ? compilation.IsSymbolAccessibleWithin(part.OriginalDefinition, outer.ContainingType)
        : LimitSetBy(part, outer.ContainingType, SeesInternalsOf(part)).HasFlag(AudienceOf(outer));

    private bool SeesInternalsOf(INamedTypeSymbol part) => part.ContainingAssembly.GivesAccessTo(compilation.Assembly);

    /// <summary>The widest audience for a member of the holder, if the member's type has this part.</summary>
    private static Audience LimitSetBy(INamedTypeSymbol part, INamedTypeSymbol? holder, bool seesInternals)
    {
        bool isInherited = Ancestry(holder).Any(ancestor => AreSame(ancestor, part.ContainingType));
        Audience family = isInherited ? Audience.Protected : Audience.Private;
        return part.DeclaredAccessibility switch
        {
            Accessibility.ProtectedOrInternal => seesInternals ? family | Audience.Internal : family,
            Accessibility.Protected => family,
            Accessibility.ProtectedAndInternal => family & Audience.Internal,
            _ => AudienceOf(part),
        };
    }

    private static Audience AudienceOf(INamedTypeSymbol type) => type.DeclaredAccessibility switch
    {
        Accessibility.Public => Audience.Public,
        Accessibility.ProtectedOrInternal => Audience.ProtectedInternal,
        Accessibility.Internal => Audience.Internal,
        Accessibility.Protected => Audience.Protected,
        Accessibility.ProtectedAndInternal => Audience.PrivateProtected,
        _ => Audience.Private,
    };

    private static bool AreSame(INamedTypeSymbol? first, INamedTypeSymbol? second) =>
        SymbolEqualityComparer.Default.Equals(first?.OriginalDefinition, second?.OriginalDefinition);

    private static IEnumerable<INamedTypeSymbol> Ancestry(INamedTypeSymbol? type) => type is null ? [] : [type, .. Ancestry(type.BaseType)];
}

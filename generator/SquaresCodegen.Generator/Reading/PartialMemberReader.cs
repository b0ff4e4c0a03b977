using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Reading;

/// <summary>
/// Reads the property or method under an attribute. It goes by syntax, because the oldest supported compiler's symbols
/// know nothing of partial properties.
/// </summary>
internal static class PartialMemberReader
{
    private static readonly string[] AllowedModifiers = ["public", "internal", "protected", "private", "static", "partial", "new", "unsafe"];

    public static (PartialMember? Member, Problem? Problem) Read(SyntaxNode node, ISymbol symbol, CancellationToken cancellation)
    {
        if (node is not (MemberDeclarationSyntax { Parent: TypeDeclarationSyntax } member and (PropertyDeclarationSyntax or MethodDeclarationSyntax)))
        {
            return Unfit("it is neither a property nor a method of a type");
        }

        if (FindFault(member, symbol, cancellation) is { } fault)
        {
            return Unfit(fault);
        }

        if (ElementOf(symbol) is not { } element)
        {
            return Unfit("it does not return ReadOnlySpan<T> of byte, sbyte, short, ushort, int, uint, long or ulong");
        }

        bool isDocumented = member.GetLeadingTrivia().Select(trivia => trivia.ToFullString())
            .Any(text => text.StartsWith("///", StringComparison.Ordinal) || text.StartsWith("/**", StringComparison.Ordinal));
        string modifiers = string.Join(" ", member.Modifiers.Select(modifier => modifier.Text));
        return (new PartialMember(modifiers, SyntaxFacts.GetText(symbol.DeclaredAccessibility), symbol is IMethodSymbol, element, isDocumented, MarksToShare(symbol)), null);
    }

    /// <summary>The implementing part of a partial property.</summary>
    public static PropertyDeclarationSyntax? FindPropertyWithBody(ISymbol property, CancellationToken cancellation) =>
        property.ContainingType.DeclaringSyntaxReferences
            .SelectMany(part => (part.GetSyntax(cancellation) as TypeDeclarationSyntax)?.Members ?? default)
            .OfType<PropertyDeclarationSyntax>()
            .FirstOrDefault(each => each.Identifier.ValueText == property.Name && HasBody(each));

    /// <summary>A helper can use an obsolete or experimental table only if it is marked so too.</summary>
    private static string MarksToShare(ISymbol symbol) => string.Concat(symbol.GetAttributes().Select(attribute => attribute switch
    {
        { AttributeClass.Name: "ObsoleteAttribute" } => "[global::System.Obsolete] ",
        { AttributeClass.Name: "ExperimentalAttribute", ConstructorArguments: [{ Value: string id }] } =>
            $"[{attribute.AttributeClass.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)}({SymbolDisplay.FormatLiteral(id, quote: true)})] ",
        _ => "",
    }));

    private static string? FindFault(MemberDeclarationSyntax member, ISymbol symbol, CancellationToken cancellation)
    {
        if (member.Modifiers.FirstOrDefault(modifier => !AllowedModifiers.Contains(modifier.Text)) is { RawKind: not 0 } unwanted)
        {
            return $"it is {unwanted.Text}";
        }

        return member switch
        {
            _ when !symbol.IsStatic => "it is not static",
            _ when !member.Modifiers.Any(SyntaxKind.PartialKeyword) => "it is not partial",
            _ when !SyntaxFacts.IsValidIdentifier(symbol.Name) => "it has no name of its own",
            _ when IsImplemented(symbol, cancellation) => "it already has a body",
            MethodDeclarationSyntax method when method.ParameterList.Parameters.Any() || method.Arity > 0 => "it has parameters",
            MethodDeclarationSyntax when !member.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind())) => "it does not state its accessibility",
            PropertyDeclarationSyntax property when property.AccessorList?.Accessors is not [{ Keyword.Text: "get" }] => "its accessors are not just { get; }",
            _ => null,
        };
    }

    private static bool IsImplemented(ISymbol symbol, CancellationToken cancellation) => symbol is IMethodSymbol method
        ? method.PartialImplementationPart is not null || method.PartialDefinitionPart is not null
        : FindPropertyWithBody(symbol, cancellation) is not null;

    private static bool HasBody(PropertyDeclarationSyntax property) =>
        property.AccessorList?.Accessors.Any(accessor => accessor.Body is not null || accessor.ExpressionBody is not null) ?? true;

    private static ElementType? ElementOf(ISymbol symbol)
    {
        ITypeSymbol? returned = symbol switch
        {
            IMethodSymbol { RefKind: RefKind.None } method => method.ReturnType,
            IPropertySymbol { RefKind: RefKind.None } property => property.Type,
            _ => null,
        };
        return returned is INamedTypeSymbol { Name: "ReadOnlySpan", TypeArguments: [var element] }
            && returned.ContainingNamespace is { Name: "System", ContainingNamespace.IsGlobalNamespace: true }
            ? ElementType.Find(element.SpecialType)
            : null;
    }

    private static (PartialMember?, Problem?) Unfit(string fault) => (null, new Problem(
        Rules.UnfitMember,
        $"This member cannot hold a table, because {fault}. Declare it as 'static partial ReadOnlySpan<byte> Name {{ get; }}' "
            + "or 'private static partial ReadOnlySpan<byte> Name();', or move the attribute to the type."));
}

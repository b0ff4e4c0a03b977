using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.Writing;

namespace SquaresCodegen.Generator.Reading;

/// <summary>
/// Reads the property or method under an attribute. It goes by syntax, because the oldest supported compiler's symbols
/// know nothing of partial properties.
/// </summary>
internal static class PartialMemberReader
{
    private static readonly string[] AllowedModifiers =
        ["public", "internal", "protected", "private", "static", "partial", "new", "unsafe"];

    /// <summary>Why the member cannot hold a table, or null when it can.</summary>
    public static Problem? FindFault(SyntaxNode node, ISymbol symbol, CancellationToken cancellation)
    {
        string? fault = node is MemberDeclarationSyntax { Parent: TypeDeclarationSyntax } member and (PropertyDeclarationSyntax or MethodDeclarationSyntax)
            ? FindWrongShape(member, symbol, cancellation) ?? FindWrongType(symbol)
            : "it is neither a property nor a method of a type";
        return fault is null ? null : new Problem(
            Rules.UnfitMember,
            $"This member cannot hold a table, because {fault}. Declare it as 'static partial ReadOnlySpan<byte> Name {{ get; }}' "
                + "or 'private static partial ReadOnlySpan<byte> Name();', or move the attribute to the type.");
    }

    /// <summary>Null for a member that waits for no body. That is never so of one that can hold a table.</summary>
    public static PartialMember? Read(MemberDeclarationSyntax member, ISymbol symbol, Compilation compilation, CancellationToken cancellation)
    {
        if (!NeedsBody(member, symbol, cancellation))
        {
            return null;
        }

        bool isDocumented = member.GetLeadingTrivia().Select(trivia => trivia.ToFullString())
            .Any(text => text.StartsWith("///", StringComparison.Ordinal) || text.StartsWith("/**", StringComparison.Ordinal));
        string modifiers = string.Join(" ", member.Modifiers.Select(modifier => modifier.Text));
        ElementType? integer = ElementType.Find(ElementOf(symbol)?.SpecialType ?? SpecialType.None);
        string access = SyntaxFacts.GetText(symbol.DeclaredAccessibility);
        bool canBeWritten = Unnameable.FindAmong(TypeParts.InSignatureOf(symbol), compilation) is null;
        return new PartialMember(
            modifiers,
            access,
            symbol is IMethodSymbol,
            integer,
            isDocumented,
            MarksToShare(symbol),
            canBeWritten ? ThrowingPart.For(member, symbol, modifiers) : null);
    }

    /// <summary>The T of a member that returns <c>ReadOnlySpan&lt;T&gt;</c>.</summary>
    public static ITypeSymbol? ElementOf(ISymbol symbol)
    {
        ITypeSymbol? returned = symbol switch
        {
            IMethodSymbol { RefKind: RefKind.None } method => method.ReturnType,
            IPropertySymbol { RefKind: RefKind.None } property => property.Type,
            _ => null,
        };
        return returned is INamedTypeSymbol { Name: "ReadOnlySpan", TypeArguments: [var element] }
            && returned.ContainingNamespace is { Name: "System", ContainingNamespace.IsGlobalNamespace: true }
            ? element
            : null;
    }

    /// <summary>A helper can use an obsolete or experimental table only if it is marked so too.</summary>
    private static string MarksToShare(ISymbol symbol) => string.Concat(symbol.GetAttributes().Select(attribute => attribute switch
    {
        { AttributeClass.Name: "ObsoleteAttribute" } => "[global::System.Obsolete] ",
        { AttributeClass.Name: "ExperimentalAttribute", ConstructorArguments: [{ Value: string id }] } =>
            $"[{attribute.AttributeClass.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)}({SymbolDisplay.FormatLiteral(id, quote: true)})] ",
        _ => "",
    }));

    private static string? FindWrongShape(MemberDeclarationSyntax member, ISymbol symbol, CancellationToken cancellation)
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
            MethodDeclarationSyntax when !StatesAccessibility(member) => "it does not state its accessibility",
            PropertyDeclarationSyntax property when property.AccessorList?.Accessors is not [{ Keyword.Text: "get" }] =>
                "its accessors are not just { get; }",
            _ => null,
        };
    }

    private static bool IsImplemented(ISymbol symbol, CancellationToken cancellation) => symbol is IMethodSymbol method
        ? method.PartialImplementationPart is not null
            || method.DeclaringSyntaxReferences.Any(part =>
                part.GetSyntax(cancellation) is MethodDeclarationSyntax written && HasBody(written))
        : PropertyBodies.Find(symbol, cancellation) is not null;

    private static bool HasBody(MethodDeclarationSyntax method) => method.Body is not null || method.ExpressionBody is not null;

    private static string? FindWrongType(ISymbol symbol) =>
        ElementOf(symbol) is { } element && (EnumReader.HoldsEnums(element) || ElementType.Find(element.SpecialType) is not null)
            ? null
            : "it does not return ReadOnlySpan<T> of an enum, a tuple of enums, byte, sbyte, short, ushort, int, uint, long or ulong";

    private static bool NeedsBody(MemberDeclarationSyntax member, ISymbol symbol, CancellationToken cancellation)
    {
        if (!member.Modifiers.Any(SyntaxKind.PartialKeyword)
            || member.Modifiers.Any(SyntaxKind.ExternKeyword)
            || IsImplemented(symbol, cancellation))
        {
            return false;
        }

        return member switch
        {
            MethodDeclarationSyntax => StatesAccessibility(member),
            BasePropertyDeclarationSyntax property and not EventDeclarationSyntax => !PropertyBodies.HasBody(property),
            _ => false,
        };
    }

    private static bool StatesAccessibility(MemberDeclarationSyntax member) =>
        member.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind()));
}

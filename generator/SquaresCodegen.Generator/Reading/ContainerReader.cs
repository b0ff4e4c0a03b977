using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.Writing;

namespace SquaresCodegen.Generator.Reading;

/// <summary>Reads the chain of types that a generated file must open again.</summary>
internal static class ContainerReader
{
    public static Problem? FindObstacle(TypeDeclarationSyntax innermost, INamedTypeSymbol symbol, string noun)
    {
        if (symbol.IsComImport)
        {
            return Obstacle(
                innermost.Identifier, $"'{symbol.Name}' is imported from COM, so it cannot hold code. Put the {noun} in another type.");
        }

        TypeDeclarationSyntax? firstNotPartial = null;
        foreach (TypeDeclarationSyntax type in Outwards(innermost))
        {
            // Compared as text, because the oldest supported compiler has no names for these keywords.
            if (type.Keyword.Text == "extension")
            {
                return Obstacle(type.Keyword, $"An extension block cannot be extended. Declare the {noun} in the class around it.");
            }

            if (IsFileLocal(type))
            {
                return Obstacle(
                    type.Identifier,
                    $"'{type.Identifier.ValueText}' is file-local, so generated code cannot extend it. Replace 'file' with 'internal'.");
            }

            if (type.Identifier.IsMissing)
            {
                return Obstacle(type.Keyword, "This type has no name, so generated code cannot extend it. Give it one.");
            }

            firstNotPartial ??= type.Modifiers.Any(SyntaxKind.PartialKeyword) ? null : type;
        }

        return firstNotPartial is null ? null : NotPartial(firstNotPartial, innermost, noun);
    }

    public static Container Read(TypeDeclarationSyntax innermost, INamedTypeSymbol symbol)
    {
        string? name = null;
        for (INamespaceSymbol? part = symbol.ContainingNamespace; part is { IsGlobalNamespace: false }; part = part.ContainingNamespace)
        {
            name = name is null ? Identifier.Escape(part.Name) : $"{Identifier.Escape(part.Name)}.{name}";
        }

        return new Container(name, new(Outwards(innermost).Reverse().Select(ReadPart).ToImmutableArray()));
    }

    private static IEnumerable<TypeDeclarationSyntax> Outwards(TypeDeclarationSyntax innermost)
    {
        for (TypeDeclarationSyntax? type = innermost; type is not null; type = type.Parent as TypeDeclarationSyntax)
        {
            yield return type;
        }
    }

    private static TypePart ReadPart(TypeDeclarationSyntax type)
    {
        string keyword = type.IsKind(SyntaxKind.RecordStructDeclaration) ? "record struct" : type.Keyword.Text;
        ImmutableArray<string> parameters = (type.TypeParameterList?.Parameters ?? default)
            .Select(each => $"{each.VarianceKeyword.Text} {Identifier.Escape(each.Identifier.ValueText)}".TrimStart())
            .ToImmutableArray();
        return new TypePart(keyword, Identifier.Escape(type.Identifier.ValueText), new(parameters));
    }

    private static Problem NotPartial(TypeDeclarationSyntax first, TypeDeclarationSyntax innermost, string noun)
    {
        string[] names =
        [
            .. Outwards(innermost)
                .Where(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword))
                .Select(type => $"'{type.Identifier.ValueText}'"),
        ];
        string verb = names.Length == 1 ? "is" : "are";
        const string Advice = "Add 'partial' to the type and to every type around it.";
        string message = $"{Prose.List(names)} {verb} not partial, so the {noun} cannot be added. {Advice}";
        return Obstacle(first.Identifier, message) with { NeedsPartial = true };
    }

    // Compared as text, because the oldest supported compiler has no name for this keyword.
    public static bool IsFileLocal(MemberDeclarationSyntax type) => type.Modifiers.Any(modifier => modifier.Text == "file");

    private static Problem Obstacle(SyntaxToken at, string message) =>
        new(Rules.TypeCannotBeExtended, message) { Elsewhere = at.GetLocation() };
}

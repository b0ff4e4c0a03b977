using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Checking;

/// <summary>Checks a plan's names against the language and against what the user wrote in the type.</summary>
internal static class NameRules
{
    // Keeps every derived name under the 1,023 bytes of UTF-8 that metadata allows.
    private const int MaxLength = 255;

    public static Problem? CheckSpelling(string? name)
    {
        if (name is null)
        {
            return null;
        }

        if (name.Length > MaxLength)
        {
            return BadName($"Name has {name.Length} characters. Use at most {MaxLength}.");
        }

        // The compiler drops invisible formatting characters, so two such names could differ here and clash there.
        string bare = name.StartsWith("@", StringComparison.Ordinal) ? name.Substring(1) : name;
        return SyntaxFacts.IsValidIdentifier(bare) && !bare.Any(each => char.GetUnicodeCategory(each) == UnicodeCategory.Format)
            ? null
            : BadName($"Name = {SymbolDisplay.FormatLiteral(name, quote: true)} is not a C# identifier. Use letters, digits and underscores, and no digit first.");
    }

    public static Problem? CheckFree(INamedTypeSymbol type, Plan plan)
    {
        foreach (string name in plan.NewNames())
        {
            if (FindOwner(type, name) is { } owner)
            {
                return Taken(plan, name, owner);
            }
        }

        return null;
    }

    public static Problem Taken(Plan plan, string name, string owner) => BadName(
        name == plan.Name
            ? $"The name '{name}' is taken by {owner}. Give the {plan.Noun} another Name."
            : $"The {plan.Noun} '{plan.Name}' needs the name '{name}', which is taken by {owner}. Give the {plan.Noun} another name.");

    private static string? FindOwner(INamedTypeSymbol type, string name)
    {
        if (name == type.Name)
        {
            return "the type itself";
        }

        if (type.TypeParameters.Any(parameter => parameter.Name == name))
        {
            return $"a type parameter of '{type.Name}'";
        }

        if (!type.GetMembers(name).IsEmpty || type.GetMembers(WellKnownMemberNames.Indexer).Any(indexer => indexer.MetadataName == name))
        {
            return $"a member of '{type.Name}'";
        }

        if (type.IsRecord && name == "Clone")
        {
            return "the language, in every record";
        }

        // The table would hide it from the type's other members.
        if (type.InstanceConstructors.Any(constructor => constructor.Parameters.Any(parameter => parameter.Name == name)
            && constructor.DeclaringSyntaxReferences.Any(part => part.GetSyntax() is TypeDeclarationSyntax)))
        {
            return $"a primary constructor parameter of '{type.Name}'";
        }

        // A static member may be hidden, as a base type's own table is. Hiding an instance member would break its users.
        for (INamedTypeSymbol? ancestor = type.BaseType; ancestor is not null; ancestor = ancestor.BaseType)
        {
            if (ancestor.GetMembers(name).Any(member => member is { IsStatic: false, DeclaredAccessibility: not Accessibility.Private, Kind: not SymbolKind.NamedType }))
            {
                return $"a member inherited from '{ancestor.Name}'";
            }
        }

        return null;
    }

    private static Problem BadName(string message) => new(Rules.BadName, message, Argument.Name);
}

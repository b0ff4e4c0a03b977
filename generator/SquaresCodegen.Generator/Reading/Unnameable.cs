using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.Reading;

/// <summary>The types that a user's file can name, but a generated file cannot.</summary>
internal static class Unnameable
{
    /// <summary>A clause on the first such type and its remedy, or null.</summary>
    public static string? FindAmong(IEnumerable<INamedTypeSymbol> parts, Compilation compilation) =>
        parts.Select(part => Explain(part, compilation)).FirstOrDefault(clause => clause is not null);

    private static string? Explain(INamedTypeSymbol part, Compilation compilation) => part switch
    {
        { IsUnboundGenericType: true, Arity: > 0 } => $"'{part.Name}' has no type arguments. Give them",
        _ when IsFileLocal(part) => $"'{part.Name}' is file-local. Replace 'file' with 'internal'",
        _ when NeedsExternAlias(part, compilation) =>
            $"the assembly of '{part.Name}' is only known by an extern alias. Add the alias 'global' to the reference",
        _ => null,
    };

    private static bool IsFileLocal(INamedTypeSymbol type) => type.DeclaringSyntaxReferences
        .Select(part => part.GetSyntax())
        .OfType<MemberDeclarationSyntax>()
        .Any(ContainerReader.IsFileLocal);

    /// <summary>The global namespace is made of those of all the assemblies that need none.</summary>
    private static bool NeedsExternAlias(INamedTypeSymbol type, Compilation compilation) => !compilation.GlobalNamespace.ConstituentNamespaces
        .Any(root => SymbolEqualityComparer.Default.Equals(root.ContainingAssembly, type.ContainingAssembly));
}

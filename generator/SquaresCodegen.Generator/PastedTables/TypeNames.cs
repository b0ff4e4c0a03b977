using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>
/// Tells from its spelling whether a name could mean one of our types. Binding is costly, so only those that could are bound.
/// A type is called by its own name or by an alias, and any <c>using</c> in the project is given the benefit of the doubt.
/// </summary>
internal static class TypeNames
{
    private static readonly ConditionalWeakTable<SyntaxTree, UsingDirectiveSyntax[]> UsingsOfFiles = new();
    private static readonly ConditionalWeakTable<Compilation, Usings> UsingsOfProjects = new();

    public static bool Means(AttributeSyntax attribute, string fullName, SemanticModel model, CancellationToken cancellation) =>
        MayMean(attribute.Name, fullName, model.Compilation)
            && model.GetTypeInfo(attribute, cancellation).Type?.ToDisplayString() == fullName;

    /// <param name="written">A name, which may be qualified.</param>
    /// <param name="fullName">The type with its namespace.</param>
    /// <param name="compilation">The project that has the name.</param>
    public static bool MayMean(ExpressionSyntax written, string fullName, Compilation compilation)
    {
        string last = written.GetLastToken().ValueText;
        bool FitsWithSuffix() => written.Parent is AttributeSyntax && Fits(last + nameof(Attribute), fullName, compilation);
        return Fits(last, fullName, compilation) || FitsWithSuffix();
    }

    /// <summary>Whether a <c>using static</c> could let the type's methods be called by their bare names.</summary>
    public static bool MayBeImported(string fullName, Compilation compilation) =>
        UsingsOf(compilation).ImportedTypes.Any(name => Fits(name, fullName, compilation));

    public static bool IsAlias(string name, Compilation compilation) => UsingsOf(compilation).Aliases.Contains(name);

    private static bool Fits(string name, string fullName, Compilation compilation) =>
        fullName.EndsWith($".{name}", StringComparison.Ordinal) || IsAlias(name, compilation);

    private static Usings UsingsOf(Compilation compilation) => UsingsOfProjects.GetValue(compilation, UsingsInAllFiles);

    private static Usings UsingsInAllFiles(Compilation project) => new([.. project.SyntaxTrees.SelectMany(UsingsOf)]);

    private static UsingDirectiveSyntax[] UsingsOf(SyntaxTree file) => UsingsOfFiles.GetValue(file, UsingsIn);

    private static UsingDirectiveSyntax[] UsingsIn(SyntaxTree file) =>
    [
        .. file.GetRoot()
            .DescendantNodes(descendIntoChildren: node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<UsingDirectiveSyntax>()
            .Where(directive => directive.Alias is not null || IsStatic(directive)),
    ];

    private static bool IsStatic(UsingDirectiveSyntax directive) => directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword);

    private sealed class Usings(UsingDirectiveSyntax[] directives)
    {
        public HashSet<string> Aliases { get; } = [.. directives.Select(AliasOf).OfType<string>()];

        public HashSet<string> ImportedTypes { get; } = [.. directives.Where(IsStatic).Select(LastNameOf)];

        private static string? AliasOf(UsingDirectiveSyntax directive) => directive.Alias?.Name.Identifier.ValueText;

        private static string LastNameOf(UsingDirectiveSyntax directive) => directive.SemicolonToken.GetPreviousToken().ValueText;
    }
}

using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>
/// Tells from its spelling whether a name could mean one of our types. Binding is costly, so only those that could are bound.
/// A type is called by its own name or by an alias, and any alias in the project is given the benefit of the doubt.
/// </summary>
internal static class TypeNames
{
    private static readonly ConditionalWeakTable<SyntaxTree, string[]> AliasesOfFiles = new();
    private static readonly ConditionalWeakTable<Compilation, HashSet<string>> AliasesOfProjects = new();

    public static bool Means(AttributeSyntax attribute, string fullName, SemanticModel model, CancellationToken cancellation) =>
        MayMean(attribute.Name, fullName, model.Compilation)
            && model.GetTypeInfo(attribute, cancellation).Type?.ToDisplayString() == fullName;

    /// <param name="written">A name, which may be qualified.</param>
    /// <param name="fullName">The type with its namespace.</param>
    /// <param name="compilation">The project that has the name.</param>
    public static bool MayMean(ExpressionSyntax written, string fullName, Compilation compilation)
    {
        bool Fits(string name) =>
            fullName.EndsWith($".{name}", StringComparison.Ordinal) || AliasesOfProjects.GetValue(compilation, AliasesIn).Contains(name);

        string last = written.GetLastToken().ValueText;
        return Fits(last) || (written.Parent is AttributeSyntax && Fits(last + nameof(Attribute)));
    }

    private static HashSet<string> AliasesIn(Compilation project) =>
        [.. project.SyntaxTrees.SelectMany(file => AliasesOfFiles.GetValue(file, AliasesIn))];

    private static string[] AliasesIn(SyntaxTree file) =>
    [
        .. file.GetRoot()
            .DescendantNodes(descendIntoChildren: node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<UsingDirectiveSyntax>()
            .Select(directive => directive.Alias?.Name.Identifier.ValueText)
            .OfType<string>(),
    ];
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.PastedTables;

namespace SquaresCodegen.Generator.Analyzers;

/// <summary>Finds attributes in a file that a generator wrote, as Roslyn does for the files that a generator is given.</summary>
internal sealed class GeneratedFile(SemanticModel model, CancellationToken cancellation)
{
    public static GeneratedFile Of(SyntaxTree tree, Compilation compilation, CancellationToken cancellation) =>
        new(compilation.GetSemanticModel(tree), cancellation);

    /// <summary>An attribute with <c>field:</c> is not among the symbol's, and is left to <see cref="BackingFieldAnalyzer"/>.</summary>
    public IEnumerable<(MarkedMember Member, AttributeData Attribute)> Marked(string attributeType) =>
        from attribute in Attributes(attributeType)
        from node in NodesUnder(attribute)
        let symbol = model.GetDeclaredSymbol(node, cancellation)
        where symbol is not null
        from applied in symbol.GetAttributes()
        where applied.ApplicationSyntaxReference?.GetSyntax(cancellation) == attribute
        select (new MarkedMember(node, symbol, model, cancellation), applied);

    // Our own files come here too, and their initializers may hold a million cells.
    public IEnumerable<AttributeSyntax> Attributes(string type) => model.SyntaxTree.GetRoot(cancellation)
        .DescendantNodes(descendIntoChildren: node => node is not InitializerExpressionSyntax)
        .OfType<AttributeSyntax>()
        .Where(attribute => TypeNames.Means(attribute, type, model, cancellation));

    private static IEnumerable<SyntaxNode> NodesUnder(AttributeSyntax attribute) => attribute.Parent?.Parent switch
    {
        FieldDeclarationSyntax fields => fields.Declaration.Variables,
        MemberDeclarationSyntax member => [member],
        ParameterSyntax parameter => [parameter],
        _ => [],
    };
}

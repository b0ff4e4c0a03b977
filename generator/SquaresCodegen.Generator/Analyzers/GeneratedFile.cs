using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.PastedTables;

namespace SquaresCodegen.Generator.Analyzers;

/// <summary>Checks a member against one of its attributes.</summary>
internal delegate Report? MemberCheck(MarkedMember member, AttributeData attribute, CancellationToken cancellation);

/// <summary>Finds attributes in a file that a generator wrote, as Roslyn does for the files that a generator is given.</summary>
internal sealed class GeneratedFile(SemanticModel model, CancellationToken cancellation)
{
    public static GeneratedFile Of(SyntaxTree tree, Compilation compilation, CancellationToken cancellation) =>
        new(compilation.GetSemanticModel(tree), cancellation);

    public IEnumerable<Report> CheckMembers(string attributeType, MemberCheck check) => Attributes(attributeType)
        .SelectMany(attribute => MembersUnder(attribute).Select(member => CheckMember(member, attribute, check)))
        .OfType<Report>();

    // Our own files come here too, and their initializers may hold a million cells.
    public IEnumerable<AttributeSyntax> Attributes(string type) => model.SyntaxTree.GetRoot(cancellation)
        .DescendantNodes(descendIntoChildren: node => node is not InitializerExpressionSyntax)
        .OfType<AttributeSyntax>()
        .Where(attribute => TypeNames.Means(attribute, type, model, cancellation));

    private static IEnumerable<SyntaxNode> MembersUnder(AttributeSyntax attribute) => attribute.Parent?.Parent switch
    {
        FieldDeclarationSyntax fields => fields.Declaration.Variables,
        MemberDeclarationSyntax member => [member],
        _ => [],
    };

    /// <summary>An attribute with <c>field:</c> is not among the symbol's, and is left to <see cref="BackingFieldAnalyzer"/>.</summary>
    private Report? CheckMember(SyntaxNode member, AttributeSyntax attribute, MemberCheck check)
    {
        if (model.GetDeclaredSymbol(member, cancellation) is not { } symbol)
        {
            return null;
        }

        AttributeData? applied = symbol.GetAttributes().FirstOrDefault(each => each.ApplicationSyntaxReference?.GetSyntax(cancellation) == attribute);
        return applied is null ? null : check(new MarkedMember(member, symbol, model, cancellation), applied, cancellation);
    }
}

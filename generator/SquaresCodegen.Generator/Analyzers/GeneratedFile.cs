using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.PastedTables;

namespace SquaresCodegen.Generator.Analyzers;

/// <summary>Finds our attributes and calls in a file that a generator wrote, and hands them to the generator's own checks.</summary>
internal sealed class GeneratedFile(SemanticModel model, CancellationToken cancellation)
{
    public static GeneratedFile Of(SyntaxTree tree, Compilation compilation, CancellationToken cancellation) =>
        new(compilation.GetSemanticModel(tree), cancellation);

    public IEnumerable<Report> CheckTables() => Attributes(MarkedMember.AttributeName)
        .SelectMany(attribute => MembersUnder(attribute).Select(member => CheckMember(member, attribute)))
        .OfType<Report>()
        .Concat(VerifyCalls.Check(model.SyntaxTree, model.Compilation, cancellation));

    public IEnumerable<Report> RefuseGenerating() => Attributes(SquareGenerator.AttributeName).Select(Misplaced);

    // Our own files come here too, and their initializers may hold a million cells.
    private IEnumerable<AttributeSyntax> Attributes(string type) => model.SyntaxTree.GetRoot(cancellation)
        .DescendantNodes(descendIntoChildren: node => node is not InitializerExpressionSyntax)
        .OfType<AttributeSyntax>()
        .Where(attribute => model.GetTypeInfo(attribute, cancellation).Type?.ToDisplayString() == type);

    private static IEnumerable<SyntaxNode> MembersUnder(AttributeSyntax attribute) => attribute.Parent?.Parent switch
    {
        FieldDeclarationSyntax fields => fields.Declaration.Variables,
        MemberDeclarationSyntax member => [member],
        _ => [],
    };

    /// <summary>An attribute with <c>field:</c> is not among the symbol's, and is left to <see cref="BackingFieldAnalyzer"/>.</summary>
    private Report? CheckMember(SyntaxNode member, AttributeSyntax attribute)
    {
        if (model.GetDeclaredSymbol(member, cancellation) is not { } symbol)
        {
            return null;
        }

        AttributeData? applied = symbol.GetAttributes().FirstOrDefault(each => each.ApplicationSyntaxReference?.GetSyntax(cancellation) == attribute);
        return new MarkedMember(member, symbol, model, cancellation).Check(applied);
    }

    private static Report Misplaced(AttributeSyntax attribute)
    {
        string source = Path.GetFileName(attribute.GetLocation().GetMappedLineSpan().Path);
        string example = source.EndsWith(".razor", StringComparison.OrdinalIgnoreCase) ? $", such as {source}.cs" : "";
        string message = "[GenerateSquare] cannot work here, because another generator writes this code, and no generator sees another's output. "
            + $"Move it to a partial class in a .cs file{example}.";
        return new Report(attribute.GetLocation(), new Problem(Rules.TypeCannotBeExtended, message));
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Reading;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>Verifies the table under a <c>[VerifySquare]</c>.</summary>
/// <param name="node">A field's variable, or a property.</param>
/// <param name="symbol">What the node declares.</param>
/// <param name="model">Of the node's tree.</param>
/// <param name="cancellation">Stops the check.</param>
internal sealed class MarkedMember(SyntaxNode node, ISymbol symbol, SemanticModel model, CancellationToken cancellation)
{
    public const string AttributeName = "SquaresCodegen.VerifySquareAttribute";

    public static Report? Check(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        new MarkedMember(context.TargetNode, context.TargetSymbol, context.SemanticModel, cancellation).Check(context.Attributes.FirstOrDefault());

    public Report? Check(AttributeData? attribute)
    {
        if (attribute?.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax)
        {
            return null;
        }

        Problem? problem = attribute.ConstructorArguments is [{ Value: int flags and not 0 }]
            && PropertyRules.AreDefined((SquareProperties)flags)
            ? Check((SquareProperties)flags)
            : new Problem(Rules.InvalidArgument, "Name at least one of the SquareProperties, as in [VerifySquare(SquareProperties.Latin)].")
            {
                Elsewhere = syntax.ArgumentList?.Arguments.FirstOrDefault()?.GetLocation(),
            };
        return problem is null ? null : new Report(syntax.GetLocation(), problem);
    }

    private Problem? Check(SquareProperties required)
    {
        string name = $"'{symbol.Name}'";
        ITypeSymbol? type = (symbol as IFieldSymbol)?.Type ?? (symbol as IPropertySymbol)?.Type;
        bool isPartial = node is PropertyDeclarationSyntax property && property.Modifiers.Any(SyntaxKind.PartialKeyword);
        SyntaxNode member = (isPartial ? PartialMemberReader.FindPropertyWithBody(symbol, cancellation) : null) ?? node;
        SemanticModel memberModel = member == node ? model : model.Compilation.GetSemanticModel(member.SyntaxTree);
        return ListSyntax.ValueOf(member) is { } value
            ? new PastedTable(name, memberModel, cancellation).Check(value, type, required)
            : new Problem(Rules.CannotCheck, $"{name} has no cells written out to check. {RunTimeHint.For(type)}");
    }
}

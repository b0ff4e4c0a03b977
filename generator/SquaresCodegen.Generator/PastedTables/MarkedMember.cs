using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Reading;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>A field or a property under an attribute that asks for its value to be checked.</summary>
/// <param name="node">A field's variable, or a property.</param>
/// <param name="symbol">What the node declares.</param>
/// <param name="model">Of the node's tree.</param>
/// <param name="cancellation">Stops the check.</param>
internal sealed class MarkedMember(SyntaxNode node, ISymbol symbol, SemanticModel model, CancellationToken cancellation)
{
    public static MarkedMember Of(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        new(context.TargetNode, context.TargetSymbol, context.SemanticModel, cancellation);

    public Problem? Check(IValueCheck check)
    {
        string name = $"'{symbol.Name}'";
        ITypeSymbol? type = (symbol as IFieldSymbol)?.Type ?? (symbol as IPropertySymbol)?.Type;
        bool isPartial = node is PropertyDeclarationSyntax property && property.Modifiers.Any(SyntaxKind.PartialKeyword);
        SyntaxNode member = (isPartial ? PropertyBodies.Find(symbol, cancellation) : null) ?? node;
        SemanticModel memberModel = member == node ? model : model.Compilation.GetSemanticModel(member.SyntaxTree);
        return ListSyntax.ValueOf(member) is { } value
            ? new PastedTable(name, memberModel, cancellation).Check(value, type, check)
            : new Problem(Rules.CannotCheck, $"{name} has no cells written out to check. {check.HintForRunTime(type)}");
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Reading;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>The expression that gives a member its value, with the member's name and the model of the expression's tree.</summary>
internal sealed record WrittenValue(string Name, ExpressionSyntax Expression, SemanticModel Model);

/// <summary>What stands under an attribute that asks for a value to be checked.</summary>
/// <param name="node">A field's variable, a property or a parameter.</param>
/// <param name="symbol">What the node declares.</param>
/// <param name="model">Of the node's tree.</param>
/// <param name="cancellation">Stops the check.</param>
internal sealed class MarkedMember(SyntaxNode node, ISymbol symbol, SemanticModel model, CancellationToken cancellation)
{
    public ISymbol Symbol => symbol;

    /// <summary>How messages call it.</summary>
    public string Name => $"'{symbol.Name}'";

    public static MarkedMember Of(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        new(context.TargetNode, context.TargetSymbol, context.SemanticModel, cancellation);

    public Problem? Check(IValueCheck check)
    {
        ITypeSymbol? type = (symbol as IFieldSymbol)?.Type ?? (symbol as IPropertySymbol)?.Type;
        return FindValue() is { } value
            ? new PastedTable(Name, value.Model, cancellation).Check(value.Expression, type, check)
            : new Problem(Rules.CannotCheck, $"{Name} has no cells written out to check. {check.HintForRunTime(type)}");
    }

    /// <summary>Null unless one expression gives it its value.</summary>
    public WrittenValue? FindValue()
    {
        bool isPartial = node is PropertyDeclarationSyntax property && property.Modifiers.Any(SyntaxKind.PartialKeyword);
        SyntaxNode? implementation = isPartial ? PropertyBodies.Find(symbol, cancellation) : null;
        SyntaxNode member = implementation ?? node;
        return ListSyntax.ValueOf(member) is { } value ? new WrittenValue(Name, value, ModelOf(member)) : null;
    }

    /// <summary>Another field or property of the same type.</summary>
    public MarkedMember? FindSibling(string name)
    {
        ISymbol? sibling = symbol.ContainingType.GetMembers(name).FirstOrDefault(member => member is IFieldSymbol or IPropertySymbol);
        bool isAnother = name != symbol.Name;
        return sibling?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) is { } declaration && isAnother
            ? new MarkedMember(declaration, sibling, ModelOf(declaration), cancellation)
            : null;
    }

    private SemanticModel ModelOf(SyntaxNode other) =>
        other.SyntaxTree == model.SyntaxTree ? model : model.Compilation.GetSemanticModel(other.SyntaxTree);
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Reading;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>Verifies the table under a <c>[VerifySquare]</c>.</summary>
internal static class MarkedMembers
{
    public const string AttributeName = "SquaresCodegen.VerifySquareAttribute";

    public static Report? Check(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.Attributes is not [var attribute, ..]
            || attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax)
        {
            return null;
        }

        Problem? problem = attribute.ConstructorArguments is [{ Value: int flags and not 0 }]
            && PropertyRules.AreDefined((SquareProperties)flags)
            ? Check(context, (SquareProperties)flags, cancellation)
            : new Problem(Rules.InvalidArgument, "Name at least one of the SquareProperties, as in [VerifySquare(SquareProperties.Latin)].")
            {
                Elsewhere = syntax.ArgumentList?.Arguments.FirstOrDefault()?.GetLocation(),
            };
        return problem is null ? null : new Report(syntax.GetLocation(), problem);
    }

    private static Problem? Check(GeneratorAttributeSyntaxContext context, SquareProperties required, CancellationToken cancellation)
    {
        string name = $"'{context.TargetSymbol.Name}'";
        bool isPartial = context.TargetNode is PropertyDeclarationSyntax property && property.Modifiers.Any(SyntaxKind.PartialKeyword);
        SyntaxNode member = (isPartial ? PartialMemberReader.FindPropertyWithBody(context.TargetSymbol, cancellation) : null)
            ?? context.TargetNode;
        SemanticModel model = member == context.TargetNode
            ? context.SemanticModel
            : context.SemanticModel.Compilation.GetSemanticModel(member.SyntaxTree);
        return ListSyntax.ValueOf(member) is { } value
            ? new PastedTable(name, model, cancellation).Check(value, required)
            : new Problem(Rules.CannotCheck, $"{name} has no cells written out to check. {PastedTable.CheckLater}");
    }
}

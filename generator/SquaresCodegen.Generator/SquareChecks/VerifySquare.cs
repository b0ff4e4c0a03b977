using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.PastedTables;

namespace SquaresCodegen.Generator.SquareChecks;

/// <summary>Reads what a <c>[VerifySquare]</c> asks for, and hands that check to its member.</summary>
internal static class VerifySquare
{
    private const string NoProperty = "Name at least one of the SquareProperties, as in [VerifySquare(SquareProperties.Latin)].";

    public static Report? Check(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        Check(MarkedMember.Of(context, cancellation), context.Attributes[0], cancellation);

    public static Report? Check(MarkedMember member, AttributeData attribute, CancellationToken cancellation)
    {
        if (attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax)
        {
            return null;
        }

        SquareCheck? check = attribute.ConstructorArguments is [var only] ? SquareCheck.For(only.Value) : null;
        Problem? problem = check is null ? AskForProperty(syntax) : member.Check(check);
        return problem is null ? null : new Report(syntax.GetLocation(), problem);
    }

    private static Problem AskForProperty(AttributeSyntax syntax) =>
        new(Rules.InvalidArgument, NoProperty) { Elsewhere = syntax.ArgumentList?.Arguments.FirstOrDefault()?.GetLocation() };
}

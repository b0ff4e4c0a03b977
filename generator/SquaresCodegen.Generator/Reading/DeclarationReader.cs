using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Checking;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Reading;

/// <summary>Turns the attributes on one declaration into small equatable records, before any costly work.</summary>
internal static class DeclarationReader
{
    public static EquatableArray<Declaration> Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        ImmutableArray<Declaration>.Builder declarations = ImmutableArray.CreateBuilder<Declaration>(context.Attributes.Length);
        foreach (AttributeData attribute in context.Attributes)
        {
            // Roslyn also hands over the attributes of the type's other parts in the same file.
            if (attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is AttributeSyntax syntax
                && syntax.Parent?.Parent == context.TargetNode
                && context is { TargetNode: TypeDeclarationSyntax type, TargetSymbol: INamedTypeSymbol symbol })
            {
                (TablePlan? plan, Problem? problem) = Arguments.Read(attribute, syntax) is { } arguments
                    ? ReadOnType(type, symbol, arguments)
                    : (null, Arguments.Unreadable(syntax, context.SemanticModel, cancellation));
                declarations.Add(new Declaration(syntax.GetLocation(), plan, problem));
            }
        }

        return new(declarations.ToImmutable());
    }

    private static (TablePlan? Plan, Problem? Problem) ReadOnType(TypeDeclarationSyntax type, INamedTypeSymbol symbol, Arguments arguments)
    {
        if ((ContainerReader.FindObstacle(type) ?? arguments.Check() ?? NameRules.CheckSpelling(arguments.Name)) is { } problem)
        {
            return (null, problem);
        }

        SquareRequest request = arguments.Request;
        Kind kind = KindTable.Get(request.Kind);
        var names = new MemberNames(arguments.Name?.TrimStart('@') ?? $"{kind.Id}{kind.Order(request.Size)}");
        if (NameRules.CheckFree(symbol, names) is { } taken)
        {
            return (null, taken);
        }

        return (
            new TablePlan(ContainerReader.Read(type, symbol), names, request, arguments.Require),
            kind.Caveat(request.Size) is { } caveat ? new Problem(Rules.RepeatedValues, caveat, Argument.K) : null);
    }
}

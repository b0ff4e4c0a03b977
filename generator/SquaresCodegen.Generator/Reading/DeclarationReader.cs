using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Checking;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using Result = (SquaresCodegen.Generator.Model.TablePlan? Plan, SquaresCodegen.Generator.Diagnostics.Problem? Problem);

namespace SquaresCodegen.Generator.Reading;

/// <summary>Turns the attributes on one declaration into small equatable records, before any costly work.</summary>
internal sealed class DeclarationReader(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
{
    public static EquatableArray<Declaration> Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        new(new DeclarationReader(context, cancellation).ReadAll().ToImmutableArray());

    private IEnumerable<Declaration> ReadAll()
    {
        bool isFirst = true;
        foreach (AttributeData attribute in context.Attributes)
        {
            // Roslyn also hands over the attributes of the symbol's other parts in the same file.
            if (attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax || syntax.Parent?.Parent != context.TargetNode)
            {
                continue;
            }

            (TablePlan? plan, Problem? problem) = context switch
            {
                { TargetNode: TypeDeclarationSyntax type, TargetSymbol: INamedTypeSymbol symbol } => ReadOnType(type, symbol, attribute, syntax),
                _ when isFirst => ReadOnMember(attribute, syntax),
                _ => (null, new Problem(Rules.UnfitMember, "A member holds one table. Move this attribute to a member of its own, or to the type.")),
            };
            isFirst = false;
            yield return new Declaration(syntax.GetLocation(), plan, problem);
        }
    }

    private Result ReadOnType(TypeDeclarationSyntax type, INamedTypeSymbol symbol, AttributeData attribute, AttributeSyntax syntax)
    {
        if (ContainerReader.FindObstacle(type, symbol) is { } obstacle)
        {
            return (null, obstacle);
        }

        if (Arguments.Read(attribute, syntax) is not { } arguments)
        {
            return (null, Arguments.Unreadable(syntax, context.SemanticModel, cancellation));
        }

        if ((arguments.Check() ?? NameRules.CheckSpelling(arguments.Name)) is { } problem)
        {
            return (null, problem);
        }

        Kind kind = KindTable.Get(arguments.Request.Kind);
        var names = new MemberNames(arguments.Name?.TrimStart('@') ?? $"{kind.Id}{kind.Order(arguments.Request.Size)}");
        return Complete(new TablePlan(ContainerReader.Read(type, symbol), names, null, null, default), symbol, arguments);
    }

    private Result ReadOnMember(AttributeData attribute, AttributeSyntax syntax)
    {
        ISymbol symbol = context.TargetSymbol;
        (PartialMember? member, Problem? unfit) = PartialMemberReader.Read(context.TargetNode, symbol, cancellation);
        if (member is null || context.TargetNode.Parent is not TypeDeclarationSyntax type)
        {
            return (null, unfit);
        }

        if (ContainerReader.FindObstacle(type, symbol.ContainingType) is { } obstacle)
        {
            return (null, obstacle);
        }

        var plan = new TablePlan(ContainerReader.Read(type, symbol.ContainingType), new MemberNames(symbol.Name), member, null, default);
        return Arguments.Read(attribute, syntax) switch
        {
            null => (plan, Arguments.Unreadable(syntax, context.SemanticModel, cancellation)),
            { Name: not null } =>
                (plan, new Problem(Rules.InvalidArgument, $"Name does not apply here: the table is called '{symbol.Name}', after the member. Remove it.", Argument.Name)),
            var arguments => arguments.Check() is { } problem ? (plan, problem) : Complete(plan, symbol.ContainingType, arguments),
        };
    }

    private static Result Complete(TablePlan empty, INamedTypeSymbol type, Arguments arguments)
    {
        TablePlan plan = empty with { Request = arguments.Request, Require = arguments.Require };
        if (NameRules.CheckFree(type, plan) is { } taken)
        {
            return (plan.Refused(), taken);
        }

        string? caveat = KindTable.Get(arguments.Request.Kind).Caveat(arguments.Request.Size);
        return (plan, caveat is null ? null : new Problem(Rules.RepeatedValues, caveat, Argument.K));
    }
}

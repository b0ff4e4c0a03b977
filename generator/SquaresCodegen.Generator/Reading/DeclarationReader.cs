using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Checking;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using Result = (SquaresCodegen.Generator.Model.Plan? Plan, SquaresCodegen.Generator.Diagnostics.Problem? Problem);

namespace SquaresCodegen.Generator.Reading;

/// <summary>Turns the attributes on one declaration into small equatable records, before any costly work.</summary>
internal sealed class DeclarationReader(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
{
    public static EquatableArray<Declaration> Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        new(new DeclarationReader(context, cancellation).ReadAll().ToImmutableArray());

    private IEnumerable<Declaration> ReadAll()
    {
        bool isFirst = true;
        foreach (WrittenAttribute attribute in WrittenAttribute.AllOn(context, cancellation))
        {
            (Plan? plan, Problem? problem) = context switch
            {
                { TargetNode: TypeDeclarationSyntax type, TargetSymbol: INamedTypeSymbol symbol } =>
                    ReadOnType(type, symbol, attribute),
                _ when isFirst => ReadOnMember(attribute),
                _ =>
                    (null, new Problem(
                        Rules.UnfitMember, "A member holds one table. Move this attribute to a member of its own, or to the type.")),
            };
            isFirst = false;
            yield return new Declaration(attribute.Syntax.GetLocation(), plan, problem);
        }
    }

    private Result ReadOnType(TypeDeclarationSyntax type, INamedTypeSymbol symbol, WrittenAttribute attribute)
    {
        if (ContainerReader.FindObstacle(type, symbol, TablePlan.Table) is { } obstacle)
        {
            return (null, obstacle);
        }

        if (ArgumentReader.Read(attribute) is not { } arguments)
        {
            return (null, attribute.Unreadable(ArgumentReader.Usage, context.SemanticModel, cancellation));
        }

        (arguments, EnumSymbols? symbols, Problem? problem) = Resolve(arguments, attribute.Syntax, symbol, declared: null);
        if ((problem ?? NameRules.CheckSpelling(arguments.Name)) is { } refusal)
        {
            return (null, refusal);
        }

        Kind kind = KindTable.Get(arguments.Request.Kind);
        var names = new MemberNames(
            arguments.Name?.TrimStart('@') ?? $"{kind.Id}{symbols?.Name ?? Prose.Number(kind.Order(arguments.Request))}");
        return Complete(new TablePlan(ContainerReader.Read(type, symbol), names, null, null, default), symbol, arguments, symbols);
    }

    private Result ReadOnMember(WrittenAttribute attribute)
    {
        ISymbol symbol = context.TargetSymbol;
        Problem? unfit = PartialMemberReader.FindFault(context.TargetNode, symbol, cancellation);
        if (context.TargetNode is not MemberDeclarationSyntax { Parent: TypeDeclarationSyntax type } node)
        {
            return (null, unfit);
        }

        if (ContainerReader.FindObstacle(type, symbol.ContainingType, TablePlan.Table) is { } obstacle)
        {
            return (null, unfit ?? obstacle);
        }

        if (PartialMemberReader.Read(node, symbol, context.SemanticModel.Compilation, cancellation) is not { } member)
        {
            return (null, unfit);
        }

        // Overloads share a name, and an unfit member may be one.
        var names =
            new MemberNames(unfit is null ? symbol.Name : symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat));
        var plan = new TablePlan(ContainerReader.Read(type, symbol.ContainingType), names, member, null, default);
        return unfit is null ? ReadOnFitMember(plan, attribute) : (plan, unfit);
    }

    private Result ReadOnFitMember(TablePlan plan, WrittenAttribute attribute)
    {
        ISymbol symbol = context.TargetSymbol;
        if (ArgumentReader.Read(attribute) is not { } arguments)
        {
            return (plan, attribute.Unreadable(ArgumentReader.Usage, context.SemanticModel, cancellation));
        }

        if (arguments.Name is not null)
        {
            return (plan, new Problem(
                Rules.InvalidArgument,
                $"Name does not apply here: the table is called '{symbol.Name}', after the member. Remove it.",
                Argument.Name));
        }

        (arguments, EnumSymbols? symbols, Problem? problem) = Resolve(
            arguments, attribute.Syntax, symbol.ContainingType, PartialMemberReader.ElementOf(symbol));
        return problem is null ? Complete(plan, symbol.ContainingType, arguments, symbols) : (plan, problem);
    }

    /// <summary>Checks the arguments and, for a table of enum values, finds the symbols and the size.</summary>
    private (Arguments, EnumSymbols?, Problem?) Resolve(
        Arguments arguments, AttributeSyntax syntax, INamedTypeSymbol type, ITypeSymbol? declared)
    {
        bool holdsEnum = arguments.Enum is not null || EnumReader.HoldsEnums(declared);
        if (!holdsEnum || KindTable.Find(arguments.Request.Kind) is not { } kind)
        {
            return (arguments, null, arguments.Check());
        }

        if (arguments.HasStart)
        {
            return (arguments, null, new Problem(
                Rules.InvalidArgument, "Start does not apply to a table of enum values. Remove it.", Argument.Start));
        }

        (EnumSymbols? symbols, Problem? unreadable) = new EnumReader(syntax, type, context.SemanticModel.Compilation).Read(arguments, declared);
        if (symbols is null)
        {
            return (arguments, null, unreadable);
        }

        (Arguments sized, Problem? misfit) = Fit(kind, arguments, symbols);
        return (sized, symbols, misfit);
    }

    /// <summary>Takes from the enums any size that is not given, and checks that the two agree.</summary>
    private static (Arguments, Problem?) Fit(Kind kind, Arguments arguments, EnumSymbols symbols)
    {
        bool sizeIsGiven = arguments.Enum is null;
        bool oneEnumNamesWholeCells = sizeIsGiven && !symbols.AreCrossed;
        if (kind is TwoFactorKind design && !oneEnumNamesWholeCells)
        {
            Arguments complete = arguments with { Request = EnumFactors.Complete(design, arguments, symbols) };
            return (complete, EnumFactors.Check(design, complete, symbols) ?? complete.Check());
        }

        if (sizeIsGiven)
        {
            return (arguments, arguments.Check() ?? EnumSize.CheckGiven(kind, arguments.Request, symbols));
        }

        Arguments sized = arguments with { Request = kind.Resize(arguments.Request, symbols.Count) };
        return (sized, EnumSize.CheckDerived(kind, sized.Request, symbols, arguments.ListsMembers) ?? sized.Check());
    }

    private static Result Complete(TablePlan empty, INamedTypeSymbol type, Arguments arguments, EnumSymbols? symbols)
    {
        TablePlan plan = empty with { Request = arguments.Request, Require = arguments.Require, Symbols = symbols };
        if (NameRules.CheckFree(type, plan) is { } taken)
        {
            return (plan.Refused(), taken);
        }

        string? caveat = KindTable.Get(arguments.Request.Kind).Caveat(arguments.Request);
        return (plan, caveat is null ? null : new Problem(Rules.RepeatedValues, caveat, Argument.K));
    }
}

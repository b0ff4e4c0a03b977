using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.PastedTables;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>Checks one <c>[VerifyPuzzle]</c>, and the value that is written under it. A parameter's calls are left to <see cref="MarkedCalls"/>.</summary>
internal sealed class VerifyPuzzle(MarkedMember member, PuzzleMark mark, AttributeSyntax attribute, CancellationToken cancellation)
{
    private const string CheckLater = "If it gets its cells at run time, check it then with Puzzle.Verify.";

    public static EquatableArray<Report> Check(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        new(Check(MarkedMember.Of(context, cancellation), context.Attributes[0], cancellation).ToImmutableArray());

    public static IEnumerable<Report> Check(MarkedMember member, AttributeData attribute, CancellationToken cancellation)
    {
        if (attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax)
        {
            return [];
        }

        var check = new VerifyPuzzle(member, PuzzleMark.Of(attribute), syntax, cancellation);
        return check.Run().Select(problem => new Report(syntax.GetLocation(), problem));
    }

    private Problem[] Run()
    {
        if (mark.FindFault() is var (argument, message))
        {
            return [RefuseArgument(argument, message)];
        }

        return member.Symbol switch
        {
            IParameterSymbol parameter => CheckParameter(parameter),
            IFieldSymbol or IPropertySymbol => CheckMember(),
            _ => [],
        };
    }

    private Problem[] CheckParameter(IParameterSymbol parameter)
    {
        if (MarkedMethods.OwnerOf(parameter) is not { } method)
        {
            string reason = "only the calls of a method or a constructor are checked, and not those of a lambda, delegate, indexer, operator or attribute";
            return [new Problem(Rules.CannotCheck, $"{member.Name} would never be checked: {reason}. Pass it to Puzzle.Verify.")];
        }

        bool IsAnother(IParameterSymbol each) => each.Ordinal != parameter.Ordinal;
        string[] others = [.. method.Parameters.Where(IsAnother).Select(each => each.Name)];
        if (mark.Solution is { } name && !others.Contains(name))
        {
            string choices = others.Length == 0 ? "there is none" : $"use {Prose.List(others.Select(Entry.Spell), "or")}";
            return [RefuseArgument(nameof(mark.Solution), $"Solution must name another parameter, but is {Entry.Spell(name)}: {choices}.")];
        }

        // Calls that leave the argument out get its default.
        return parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: string } ? CheckValues(member) : [];
    }

    private Problem[] CheckMember()
    {
        if (mark.Solution is not { } name)
        {
            return CheckValues(member);
        }

        if (member.FindSibling(name) is { } solutions)
        {
            return CheckValues(member, solutions);
        }

        string noSibling = $"Solution must name another field or property of '{member.Symbol.ContainingType.Name}', but is {Entry.Spell(name)}.";
        return [RefuseArgument(nameof(mark.Solution), noSibling)];
    }

    /// <param name="holders">The member, and then the one that holds its solutions, if any does.</param>
    private Problem[] CheckValues(params MarkedMember[] holders)
    {
        if (Array.Find(holders, holder => holder.FindValue() is null) is { } empty)
        {
            return [ProblemOf(new Complaint(Cause.NoCells, null, $"{empty.Name} has no cells written out to check."))];
        }

        WrittenValue[] values = [.. holders.Select(holder => holder.FindValue()!)];
        SyntaxNode[] expressions = [.. values.Select(value => value.Expression)];
        PastedPuzzle[] puzzles = LiteralPuzzles.Remember(expressions, question: (member.Name, mark), check: () => Read(values));
        return new PuzzleLists().Add(member, puzzles);
    }

    private IEnumerable<PastedPuzzle> Read(WrittenValue[] values)
    {
        List<Entry> entries = [];
        foreach ((string name, ExpressionSyntax expression, SemanticModel model) in values)
        {
            var reader = SyntaxReader.OfPuzzles(name, model, cancellation);
            entries.Add(reader.Read(expression));
            if (reader.KeyFault is { } fault)
            {
                return [new PastedPuzzle(name, expression.GetLocation(), Givens: null, ProblemOf(fault))];
            }
        }

        return mark.ToCheck(member.Name, attribute.SyntaxTree, cancellation)
            .OfEach(entries[0], solutions: entries.ElementAtOrDefault(1))
            .Select(verdict => PastedPuzzle.Of(verdict, ProblemOf));
    }

    private static Problem ProblemOf(Complaint complaint) =>
        PastedTable.ProblemOf(complaint.And(complaint.Cause is Cause.NoCells or Cause.NotKnown ? CheckLater : null));

    private Problem RefuseArgument(string name, string message) =>
        new(Rules.InvalidArgument, message) { Elsewhere = ArgumentSyntaxFinder.FindNamed(attribute, name)?.GetLocation() };
}

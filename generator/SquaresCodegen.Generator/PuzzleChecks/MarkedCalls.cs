using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.PastedTables;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>Checks what one file passes to the parameters that have <c>[VerifyPuzzle]</c>. An argument that is not written out is let through.</summary>
internal sealed class MarkedCalls(Predicate<IMethodSymbol> isWanted, SemanticModel model, CancellationToken cancellation)
{
    private readonly PuzzleLists _lists = new();

    /// <param name="tree">The file.</param>
    /// <param name="compilation">Its project.</param>
    /// <param name="isWanted">Picks the marked methods whose calls are to be checked.</param>
    /// <param name="cancellation">Stops the check.</param>
    public static IEnumerable<Report> Check(SyntaxTree tree, Compilation compilation, Predicate<IMethodSymbol> isWanted, CancellationToken cancellation)
    {
        IMethodSymbol[] marked = Array.FindAll(MarkedMethods.Of(compilation, cancellation), isWanted);
        if (marked.Length == 0)
        {
            return [];
        }

        bool MayCallAMarkedMethod(Call call) => marked.Any(method => MayCall(call, method, compilation));
        Call[] calls = Array.FindAll(Call.AllIn(tree), MayCallAMarkedMethod);
        if (calls.Length == 0)
        {
            return [];
        }

        var checker = new MarkedCalls(isWanted, compilation.GetSemanticModel(tree), cancellation);
        return calls.SelectMany(checker.Check);
    }

    /// <summary>By its spelling alone, since each call that is let through is bound after every edit.</summary>
    private static bool MayCall(Call call, IMethodSymbol method, Compilation compilation)
    {
        if (method.MethodKind != MethodKind.Constructor)
        {
            return call.Name == method.Name;
        }

        bool MayNameItsType() => call.Name == method.ContainingType.Name || TypeNames.IsAlias(call.Name, compilation);
        bool mayNameIt = call.Name == Call.AnyConstructor || MayNameItsType();
        return mayNameIt && BoundCall.CanTake(method, call.Arguments.Length);
    }

    private IEnumerable<Report> Check(Call call)
    {
        cancellation.ThrowIfCancellationRequested();
        if (BoundCall.Of(call, model, cancellation) is not { } bound)
        {
            return [];
        }

        return from method in Inheritance.Of(bound.Method).Where(IsToBeChecked).Take(1)
               from parameter in method.Parameters
               from problem in CheckArgument(call, bound, parameter)
               select new Report(call.Node.GetLocation(), problem);
    }

    private bool IsToBeChecked(IMethodSymbol method) => method.Parameters.Any(PuzzleMark.IsOn) && isWanted(method);

    private Problem[] CheckArgument(Call call, BoundCall bound, IParameterSymbol parameter)
    {
        // A mark that cannot be used has its own error, where it stands.
        if (PuzzleMark.On(parameter) is not { } mark || mark.FindFault() is not null)
        {
            return [];
        }

        var certainty = new Certainty(call.Node, model, cancellation);
        SyntaxNode[] ValuesFor(IParameterSymbol each) => [.. bound.ArgumentsFor(each.Ordinal).Select(certainty.ThroughLocal)];

        IEnumerable<IParameterSymbol> parameters = ((IMethodSymbol)parameter.ContainingSymbol).Parameters;
        SyntaxNode[] givens = ValuesFor(parameter);
        SyntaxNode[] solutions = [.. parameters.Where(each => each.Name == mark.Solution).SelectMany(ValuesFor)];
        if (givens.Length == 0)
        {
            return [];
        }

        string name = $"'{parameter.Name}'";
        PastedPuzzle[] puzzles = LiteralPuzzles.Remember(
            values: [.. givens, .. solutions],
            question: (name, mark),
            check: () => CheckValues(name, mark, givens, solutions));
        return _lists.Add((CallLists.ListOf(call.Node), name), puzzles);
    }

    private IEnumerable<PastedPuzzle> CheckValues(string name, PuzzleMark mark, SyntaxNode[] givens, SyntaxNode[] solutions)
    {
        if (PuzzleArgument.Read(givens, model, cancellation) is not { } puzzles)
        {
            return [];
        }

        return mark.ToCheck(name, model.SyntaxTree, cancellation)
            .OfEach(puzzles, PuzzleArgument.Read(solutions, model, cancellation))
            .Select(verdict => PastedPuzzle.Of(verdict, PuzzleArgument.ProblemOf));
    }
}

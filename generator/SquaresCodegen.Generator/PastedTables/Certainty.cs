using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>What the build can be sure that a call will be given. Any doubt means silence, since the call checks for itself.</summary>
internal sealed class Certainty(SyntaxNode call, SemanticModel model, CancellationToken cancellation)
{
    // These give back what was put in, in that order. A set or a sorted dictionary does not.
    private static readonly string[] FaithfulTypes =
    [
        "System.Nullable", "System.Span", "System.ReadOnlySpan",
        "System.Collections.Immutable.ImmutableArray", "System.Collections.ObjectModel.ReadOnlyDictionary",
        .. new[] { "List", "IList", "IReadOnlyList", "ICollection", "IReadOnlyCollection", "IEnumerable", "Dictionary", "IDictionary", "IReadOnlyDictionary" }
            .Select(name => "System.Collections.Generic." + name),
    ];

    /// <summary>The expression that writes out the argument's cells, or null.</summary>
    public SyntaxNode? CellsOf(IOperation argument)
    {
        if (MayBeCaught() || !RunsNoUserCode(argument))
        {
            return null;
        }

        return model.GetOperation(ListSyntax.Unwrapped(argument.Syntax)!, cancellation) is ILocalReferenceOperation reference
            ? InitializerOf(reference.Local)
            : argument.Syntax;
    }

    /// <summary>What an argument was set to, if it is a local that nothing has touched since. Otherwise the argument itself.</summary>
    public SyntaxNode ThroughLocal(ExpressionSyntax argument)
    {
        ISymbol? named = ListSyntax.Unwrapped(argument) is IdentifierNameSyntax name ? model.GetSymbolInfo(name, cancellation).Symbol : null;
        ExpressionSyntax? initializer = named is ILocalSymbol { IsConst: false } local ? InitializerOf(local) : null;
        return initializer ?? argument;
    }

    /// <summary>A program may expect the exception, as a test does that hands a lambda to <c>Assert.Throws</c>.</summary>
    private bool MayBeCaught() => call.Ancestors().Any(node =>
        node is AnonymousFunctionExpressionSyntax || (node is TryStatementSyntax { Catches.Count: > 0 } attempt && attempt.Block.Contains(call)));

    private ExpressionSyntax? InitializerOf(ILocalSymbol local) =>
        local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation)
            is VariableDeclaratorSyntax { Initializer: { } initializer, Parent.Parent: LocalDeclarationStatementSyntax declaration }
            && IsUntouched(local, declaration)
            && model.GetOperation(initializer, cancellation) is { } value
            && RunsNoUserCode(value)
            ? initializer.Value
            : null;

    /// <summary>Whether every other use of the local comes later, both in the text and in time.</summary>
    private bool IsUntouched(ILocalSymbol local, SyntaxNode declaration)
    {
        var scope = Scope.Of(declaration);
        bool IsOtherUse(IdentifierNameSyntax name) =>
            !call.Contains(name) && SymbolEqualityComparer.Default.Equals(model.GetSymbolInfo(name, cancellation).Symbol, local);
        bool MayRunAtAnyTime(SyntaxNode node) => Between(node, declaration).Any(outer => outer is LocalFunctionStatementSyntax);

        bool callMayComeAgain = MayRunAtAnyTime(call) || scope.HasGoto || Between(call, declaration).Any(IsLoop);
        bool MayComeFirst(SyntaxNode use) => callMayComeAgain || use.SpanStart < call.SpanStart || MayRunAtAnyTime(use);
        return !scope.Names[local.Name].Where(MayComeFirst).Any(IsOtherUse);
    }

    private static bool IsLoop(SyntaxNode node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    private static IEnumerable<SyntaxNode> Between(SyntaxNode node, SyntaxNode declaration) =>
        node.Ancestors().TakeWhile(outer => !outer.Contains(declaration));

    /// <summary>An extension <c>Add</c>, or any other type's conversion or <c>Equals</c>, could change the cells.</summary>
    private static bool RunsNoUserCode(IOperation value) =>
        !value.Descendants().Any(part => part is IInvocationOperation { TargetMethod.IsExtensionMethod: true })
            && value.DescendantsAndSelf().Select(part => part.Type).Distinct<ITypeSymbol?>(SymbolEqualityComparer.Default).All(IsPlain);

    private static bool IsPlain(ITypeSymbol? type) => type switch
    {
        null or { TypeKind: TypeKind.Enum } => true,
        IArrayTypeSymbol array => IsPlain(array.ElementType),
        INamedTypeSymbol { IsTupleType: true } tuple => tuple.TupleElements.All(element => IsPlain(element.Type)),
        INamedTypeSymbol { IsGenericType: true } generic =>
            FaithfulTypes.Contains($"{generic.ContainingNamespace}.{generic.Name}") && generic.TypeArguments.All(IsPlain),
        _ => type.SpecialType != SpecialType.None,
    };
}

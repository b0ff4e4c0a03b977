using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>A call, and what it calls.</summary>
/// <param name="Method">As it is declared, so an extension method has its first parameter.</param>
/// <param name="Arguments">With an extension method's receiver first.</param>
internal sealed record BoundCall(IMethodSymbol Method, CallArgument[] Arguments)
{
    /// <summary>Null where the call does not compile.</summary>
    public static BoundCall? Of(Call call, SemanticModel model, CancellationToken cancellation)
    {
        IMethodSymbol? method = call.IsInitializerItem
            ? model.GetCollectionInitializerSymbolInfo((ExpressionSyntax)call.Node, cancellation).Symbol as IMethodSymbol
            : OnlyConstructorFor(call, model) ?? model.GetSymbolInfo(call.Node, cancellation).Symbol as IMethodSymbol;
        if (method is null)
        {
            return null;
        }

        bool lacksReceiver = method.ReducedFrom is not null || (call.IsInitializerItem && method.IsExtensionMethod);
        CallArgument[] receiver = lacksReceiver ? [new CallArgument(null, call.Receiver)] : [];
        return new BoundCall((method.ReducedFrom ?? method).OriginalDefinition, [.. receiver, .. call.Arguments]);
    }

    public static bool CanTake(IMethodSymbol method, int arguments)
    {
        int required = method.Parameters.Count(parameter => !parameter.IsOptional && !parameter.IsParams);
        bool TakesAnyNumber() => method.Parameters.Any(parameter => parameter.IsParams);
        return arguments >= required && (arguments <= method.Parameters.Length || TakesAnyNumber());
    }

    /// <summary>None if it is left out, and several for <c>params</c>.</summary>
    public ExpressionSyntax[] ArgumentsFor(int position)
    {
        IParameterSymbol parameter = Method.Parameters[position];
        bool IsItsPlace(int index) => index == position || (parameter.IsParams && index > position);
        bool IsForIt(CallArgument argument, int index) => argument.Label is { } label ? label == parameter.Name : IsItsPlace(index);
        return [.. Arguments.Where(IsForIt).Select(argument => argument.Value).OfType<ExpressionSyntax>()];
    }

    /// <summary>Asking the compiler would bind every cell of every puzzle in the statement, which costs far more than solving them.</summary>
    private static IMethodSymbol? OnlyConstructorFor(Call call, SemanticModel model)
    {
        if (call.Node is not ObjectCreationExpressionSyntax { Type: var name })
        {
            return null;
        }

        var type = model.GetSpeculativeTypeInfo(WhereToLookUp(name), name, SpeculativeBindingOption.BindAsTypeOrNamespace).Type as INamedTypeSymbol;
        bool FitsTheCall(IMethodSymbol constructor) => CanTake(constructor, call.Arguments.Length);
        IMethodSymbol[] fitting = [.. type?.InstanceConstructors.Where(FitsTheCall) ?? []];
        return fitting is [var only] ? only : null;
    }

    /// <summary>A member declares no type that takes arguments, so its start will do. Inside it, Roslyn would first walk every cell.</summary>
    private static int WhereToLookUp(TypeSyntax name) =>
        name.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } member and not TypeDeclarationSyntax ? member.SpanStart : name.SpanStart;
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;

namespace SquaresCodegen.Generator.Reading;

/// <summary>An attribute that asks for code, as it was bound and as it was written.</summary>
internal sealed record WrittenAttribute(AttributeData Data, AttributeSyntax Syntax)
{
    /// <summary>Roslyn also hands over the attributes of the symbol's other parts in the same file. This leaves them out.</summary>
    public static IEnumerable<WrittenAttribute> AllOn(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        from data in context.Attributes
        let syntax = data.ApplicationSyntaxReference?.GetSyntax(cancellation) as AttributeSyntax
        where syntax?.Parent?.Parent == context.TargetNode
        select new WrittenAttribute(data, syntax);

    /// <summary>Adds each named argument to the others. Null when one has no value, as while it is being typed.</summary>
    public T? AddNamed<T>(T arguments, Func<T, string, object?, T?> add)
        where T : class
    {
        int? namedInSource = Syntax.ArgumentList?.Arguments.Count(argument => argument.NameEquals is not null);
        if (Data.NamedArguments.Length != namedInSource)
        {
            return null;
        }

        T? soFar = arguments;
        foreach (KeyValuePair<string, TypedConstant> named in Data.NamedArguments)
        {
            bool isPlainValue = named.Value.Kind is TypedConstantKind.Primitive or TypedConstantKind.Enum;
            soFar = soFar is not null && isPlainValue ? add(soFar, named.Key, named.Value.Value) : null;
        }

        return soFar;
    }

    /// <summary>
    /// The compiler usually has an error of its own here, but not for a constant that a generator writes. Without this
    /// one, the members would be missing and nothing would say why.
    /// </summary>
    public Problem Unreadable(string usage, SemanticModel model, CancellationToken cancellation)
    {
        bool HasValue(ExpressionSyntax expression) => expression is TypeOfExpressionSyntax typeOf
            ? model.GetTypeInfo(typeOf.Type, cancellation).Type is not (null or IErrorTypeSymbol)
            : model.GetConstantValue(expression, cancellation).HasValue;

        AttributeArgumentSyntax? culprit = Syntax.ArgumentList?.Arguments.FirstOrDefault(argument => !HasValue(argument.Expression));
        return culprit is null
            ? new Problem(Rules.InvalidArgument, $"The arguments are incomplete or of the wrong type. {usage}")
            : new Problem(
                Rules.InvalidArgument,
                "This argument has no constant value. Use a literal, or a constant or enum that is not itself generated.")
            {
                Elsewhere = culprit.GetLocation(),
            };
    }
}

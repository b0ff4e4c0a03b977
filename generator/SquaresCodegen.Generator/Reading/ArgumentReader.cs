using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Checking;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Reading;

/// <summary>Reads the values given to one <c>[GenerateSquare]</c>.</summary>
internal static class ArgumentReader
{
    /// <summary>Null when any argument is missing or has no value, as while it is being typed.</summary>
    public static Arguments? Read(AttributeData attribute, AttributeSyntax syntax)
    {
        if (attribute.ConstructorArguments is not [{ Value: int kind }, var second]
            || attribute.NamedArguments.Length != syntax.ArgumentList?.Arguments.Count(argument => argument.NameEquals is not null))
        {
            return null;
        }

        Arguments? arguments = second switch
        {
            { Kind: TypedConstantKind.Primitive, Value: int size } =>
                new(new SquareRequest((SquareKind)kind, size), null, SquareProperties.None),
            _ when IsKnownType(second) || IsList(second) =>
                new(new SquareRequest((SquareKind)kind, 0), null, SquareProperties.None) { Enum = second },
            _ => null,
        };
        foreach (KeyValuePair<string, TypedConstant> named in attribute.NamedArguments)
        {
            bool isPlainValue = named.Value.Kind is TypedConstantKind.Primitive or TypedConstantKind.Enum;
            arguments = arguments is not null && isPlainValue ? With(arguments, named.Key, named.Value.Value) : null;
        }

        return arguments;
    }

    /// <summary>
    /// The compiler usually has an error of its own here, but not for a constant that a generator writes. Without this
    /// one, that table would be missing and nothing would say why.
    /// </summary>
    public static Problem Unreadable(AttributeSyntax syntax, SemanticModel model, CancellationToken cancellation)
    {
        const string Incomplete = "The arguments are incomplete or of the wrong type. Give a kind and then a size, typeof an enum or of several, or an enum's members, "
            + "as in [GenerateSquare(SquareKind.KnutVik, 5)].";
        bool HasValue(ExpressionSyntax expression) => expression is TypeOfExpressionSyntax typeOf
            ? model.GetTypeInfo(typeOf.Type, cancellation).Type is not (null or IErrorTypeSymbol)
            : model.GetConstantValue(expression, cancellation).HasValue;

        AttributeArgumentSyntax? culprit = syntax.ArgumentList?.Arguments.FirstOrDefault(argument => !HasValue(argument.Expression));
        return culprit is null
            ? new Problem(Rules.InvalidArgument, Incomplete)
            : new Problem(
                Rules.InvalidArgument,
                "This argument has no constant value. Use a literal, or a constant or enum that is not itself generated.")
            {
                Elsewhere = culprit.GetLocation(),
            };
    }

    private static bool IsKnownType(TypedConstant argument) =>
        argument is { Kind: TypedConstantKind.Type, Value: ITypeSymbol and not IErrorTypeSymbol };

    private static bool IsList(TypedConstant argument) => argument is { Kind: TypedConstantKind.Array, IsNull: false }
        && argument.Values.Any(item => item.Kind is TypedConstantKind.Enum or TypedConstantKind.Type)
        && argument.Values.All(item => item.Kind == TypedConstantKind.Type ? IsKnownType(item) : item.Kind != TypedConstantKind.Error);

    private static Arguments? With(Arguments given, string name, object? value) => (name, value) switch
    {
        (nameof(Argument.Name), string or null) => given with { Name = (string?)value },
        (nameof(Argument.Require), int require) => given with { Require = (SquareProperties)require },
        (nameof(Argument.Start), int start) => given with { Request = given.Request with { Start = start }, HasStart = true },
        (nameof(Argument.Step), int step) => given with { Request = given.Request with { Step = step } },
        (nameof(Argument.Seed), int seed) => given with { Request = given.Request with { Seed = seed } },
        (nameof(Argument.Count), int count) => given with { Request = given.Request with { Count = count } },
        _ => null,
    };
}

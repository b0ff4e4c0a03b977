using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Checking;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Reading;

/// <summary>Reads the values given to one <c>[GenerateSquare]</c>.</summary>
internal static class ArgumentReader
{
    public const string Usage =
        "Give a kind and then a size, typeof an enum or of several, or an enum's members, as in [GenerateSquare(SquareKind.KnutVik, 5)].";

    /// <summary>Null when any argument is missing or has no value, as while it is being typed.</summary>
    public static Arguments? Read(WrittenAttribute attribute)
    {
        if (attribute.Data.ConstructorArguments is not [{ Value: int kind }, var second])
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
        return arguments is null ? null : attribute.AddNamed(arguments, With);
    }

    private static bool IsKnownType(TypedConstant argument) =>
        argument is { Kind: TypedConstantKind.Type, Value: ITypeSymbol and not IErrorTypeSymbol };

    private static bool IsList(TypedConstant argument) => argument is { Kind: TypedConstantKind.Array, IsNull: false }
        && argument.Values.Any(IsMemberOrType)
        && argument.Values.All(HasValue);

    private static bool IsMemberOrType(TypedConstant item) => item.Kind is TypedConstantKind.Enum or TypedConstantKind.Type;

    private static bool HasValue(TypedConstant item) =>
        item.Kind == TypedConstantKind.Type ? IsKnownType(item) : item.Kind != TypedConstantKind.Error;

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

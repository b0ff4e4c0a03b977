using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Requests;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Generator.Reading;

/// <summary>The values given to one <c>[GenerateSquare]</c>.</summary>
internal sealed record Arguments(SquareRequest Request, string? Name, SquareProperties Require)
{
    /// <summary>Null when any argument is missing or has no value, as while it is being typed.</summary>
    public static Arguments? Read(AttributeData attribute, AttributeSyntax syntax)
    {
        if (attribute.ConstructorArguments is not [{ Value: int kind }, { Value: int size }]
            || attribute.NamedArguments.Length + 2 != syntax.ArgumentList?.Arguments.Count)
        {
            return null;
        }

        var arguments = new Arguments(new SquareRequest((SquareKind)kind, size), null, SquareProperties.None);
        foreach (KeyValuePair<string, TypedConstant> named in attribute.NamedArguments)
        {
            arguments = named.Value.Kind is TypedConstantKind.Primitive or TypedConstantKind.Enum ? arguments?.With(named.Key, named.Value.Value) : null;
        }

        return arguments;
    }

    /// <summary>
    /// The compiler usually has an error of its own here, but not for a constant that a generator writes. Without this
    /// one, that table would be missing and nothing would say why.
    /// </summary>
    public static Problem Unreadable(AttributeSyntax syntax, SemanticModel model, CancellationToken cancellation)
    {
        AttributeArgumentSyntax? culprit = syntax.ArgumentList?.Arguments
            .FirstOrDefault(argument => !model.GetConstantValue(argument.Expression, cancellation).HasValue);
        return culprit is null
            ? new Problem(Rules.InvalidArgument, "The arguments are incomplete or of the wrong type. Give a kind and a size, as in [GenerateSquare(SquareKind.KnutVik, 5)].")
            : new Problem(Rules.InvalidArgument, "This argument has no constant value. Use a literal, or a constant that is not itself generated.")
            {
                Elsewhere = culprit.GetLocation(),
            };
    }

    public Problem? Check()
    {
        if (RequestRules.Check(Request, Limits.Build) is { } refusal)
        {
            return Problem.From(refusal);
        }

        return PropertyRules.AreDefined(Require)
            ? null
            : new Problem(Rules.InvalidArgument, $"Require = {Prose.Number((int)Require)} is no combination of SquareProperties. Join its named flags with |.", Argument.Require);
    }

    private Arguments? With(string name, object? value) => (name, value) switch
    {
        (nameof(Argument.Name), string or null) => this with { Name = (string?)value },
        (nameof(Argument.Require), int require) => this with { Require = (SquareProperties)require },
        (nameof(Argument.Start), int start) => this with { Request = Request with { Start = start } },
        (nameof(Argument.Step), int step) => this with { Request = Request with { Step = step } },
        (nameof(Argument.Seed), int seed) => this with { Request = Request with { Seed = seed } },
        (nameof(Argument.Count), int count) => this with { Request = Request with { Count = count } },
        _ => null,
    };
}

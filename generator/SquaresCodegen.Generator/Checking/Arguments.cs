using Microsoft.CodeAnalysis;
using SquaresCodegen.Building;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Requests;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Generator.Checking;

/// <summary>The values given to one <c>[GenerateSquare]</c>.</summary>
internal sealed record Arguments(SquareRequest Request, string? Name, SquareProperties Require)
{
    /// <summary>The <c>typeof</c>, or the list of members or of enums, that stands in place of a size.</summary>
    public TypedConstant? Enum { get; init; }

    public bool ListsMembers => Enum is { Kind: TypedConstantKind.Array } list && !list.Values.Any(IsTypeOf);

    public bool HasStart { get; init; }

    public Problem? Check()
    {
        if (RequestRules.Check(Request, Limits.Build) is { } refusal)
        {
            return Problem.From(refusal);
        }

        return PropertyRules.AreDefined(Require)
            ? null
            : new Problem(
                Rules.InvalidArgument,
                $"Require = {Prose.Number((int)Require)} is no combination of SquareProperties. Join its named flags with |.",
                Argument.Require);
    }

    private static bool IsTypeOf(TypedConstant item) => item.Kind == TypedConstantKind.Type;
}

using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Checking;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Making;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Reading;

/// <summary>Turns each <c>[GeneratePuzzles]</c> on one type into a plan, before any puzzle is made.</summary>
internal sealed class PackReader(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
{
    private const string Usage = "Give an order and then a level, as in [GeneratePuzzles(9, PuzzleDifficulty.Medium, Count = 100)].";

    public static EquatableArray<Declaration> Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        var reader = new PackReader(context, cancellation);
        return new(WrittenAttribute.AllOn(context, cancellation).Select(reader.Read).ToImmutableArray());
    }

    private Declaration Read(WrittenAttribute attribute)
    {
        Location place = attribute.Syntax.GetLocation();
        var type = (TypeDeclarationSyntax)context.TargetNode;
        var symbol = (INamedTypeSymbol)context.TargetSymbol;
        if (ContainerReader.FindObstacle(type, symbol, PackPlan.Pack) is { } obstacle)
        {
            return new Declaration(place, null, obstacle);
        }

        if (ReadArguments(attribute) is not var (request, name))
        {
            return new Declaration(place, null, attribute.Unreadable(Usage, context.SemanticModel, cancellation));
        }

        string defaultName = $"{request.Difficulty}{request.Order}";
        var plan = new PackPlan(ContainerReader.Read(type, symbol), name?.TrimStart('@') ?? defaultName, request);
        Problem? problem = PackRules.Check(request) is { } refusal
            ? Problem.From(refusal)
            : NameRules.CheckSpelling(name) ?? NameRules.CheckFree(symbol, plan);
        return new Declaration(place, problem is null ? plan : null, problem);
    }

    private static PackArguments? ReadArguments(WrittenAttribute attribute) =>
        attribute.Data.ConstructorArguments is [{ Value: int order }, { Value: int level }]
            ? attribute.AddNamed(new PackArguments(new PackRequest(order, (PuzzleDifficulty)level), Name: null), With)
            : null;

    private static PackArguments? With(PackArguments given, string name, object? value) => (name, value) switch
    {
        (nameof(Argument.Name), string or null) => given with { Name = (string?)value },
        (nameof(Argument.Count), int count) => given with { Request = given.Request with { Count = count } },
        (nameof(Argument.Seed), int seed) => given with { Request = given.Request with { Seed = seed } },
        (nameof(Argument.Rules), int rules) => given with { Request = given.Request with { Rules = (SquareProperties)rules } },
        (nameof(Argument.Givens), int givens) => given with { Request = given.Request with { Givens = givens } },
        _ => null,
    };

    private sealed record PackArguments(PackRequest Request, string? Name);
}

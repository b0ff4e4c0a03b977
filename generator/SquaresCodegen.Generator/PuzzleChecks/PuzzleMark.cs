using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Checking;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>What a <c>[VerifyPuzzle]</c> asks for.</summary>
/// <param name="Rules">Not yet known to be rules.</param>
/// <param name="Difficulty">Not yet known to be a level.</param>
/// <param name="Solution">The name of what holds the solutions, if anything does.</param>
internal sealed record PuzzleMark(SquareProperties Rules, PuzzleDifficulty Difficulty = PuzzleDifficulty.Any, string? Solution = null)
{
    private static readonly string AttributeName = AttributeNames.VerifyPuzzle.Split('.').Last();

    public static PuzzleMark? On(IParameterSymbol parameter) => parameter.GetAttributes().Where(IsOurs).Select(Of).FirstOrDefault();

    public static bool IsOn(IParameterSymbol parameter) => On(parameter) is not null;

    public static PuzzleMark Of(AttributeData attribute)
    {
        object? Named(string name) => attribute.NamedArguments
            .Where(argument => argument.Key == name && argument.Value.Kind != TypedConstantKind.Array)
            .Select(argument => argument.Value.Value)
            .FirstOrDefault();

        return new PuzzleMark(
            Named(nameof(Rules)) is int rules ? (SquareProperties)rules : PuzzleRules.Default,
            Named(nameof(Difficulty)) is int level ? (PuzzleDifficulty)level : PuzzleDifficulty.Any,
            Named(nameof(Solution)) as string);
    }

    /// <summary>The argument that cannot be used, and why. Null if both the rules and the level can.</summary>
    public (string Argument, string Message)? FindFault()
    {
        if (PuzzleRules.ExplainNoRule(Rules) is { } noRule)
        {
            return (nameof(Rules), noRule);
        }

        string levels = Prose.List(Enum.GetNames(typeof(PuzzleDifficulty)), "or");
        bool isLevel = Difficulty is >= PuzzleDifficulty.Any and <= PuzzleDifficulty.Expert;
        return isLevel ? null : (nameof(Difficulty), $"{Prose.Number((int)Difficulty)} is no PuzzleDifficulty. Use {levels}.");
    }

    /// <param name="name">How messages call the value.</param>
    /// <param name="file">A file of the project, whose findings may be used again.</param>
    /// <param name="cancellation">Stops the check.</param>
    public PackCheck ToCheck(string name, SyntaxTree file, CancellationToken cancellation) =>
        new(new PuzzleCheck(Rules, Difficulty, task => Findings.Solve(task, file.Options, cancellation)), name);

    private static bool IsOurs(AttributeData attribute) =>
        attribute.AttributeClass is { } type && type.Name == AttributeName && type.ToDisplayString() == AttributeNames.VerifyPuzzle;
}

using SquaresCodegen.Building;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.Writing;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Generator;

/// <summary>The costly step: construct, verify, write. No table is written that has not passed.</summary>
internal static class TableCompiler
{
    public static BuiltTable Compile(TablePlan plan, Profile profile, CancellationToken cancellation)
    {
        if (plan.Request is not { } request)
        {
            return WithoutTable(plan, null);
        }

        Grid grid = TableBuilder.Build(request, cancellation);
        if (TableBuilder.FindBrokenPromise(request, grid, cancellation) is { } broken)
        {
            return WithoutTable(plan, new Problem(Rules.MissingProperty, broken, Argument.Kind));
        }

        Grid withLevels = WithLevels(grid, plan.Symbols);
        Notation notation = NotationOf(plan.Symbols);
        if (TableBuilder.FindMissing(request, withLevels, plan.Require, cancellation, notation) is { } missing)
        {
            string advice = AdviseOn(plan.Require, request);
            return WithoutTable(plan, new Problem(Rules.MissingProperty, $"{missing} {advice}", Argument.Require));
        }

        int greatest = grid.Range().Greatest;
        ElementType element = plan.Symbols?.Element ?? plan.Member?.Integer ?? ElementType.Narrowest(greatest);
        if (greatest > element.Greatest)
        {
            string message = $"The table's largest value is {greatest}, but {element.Name} holds at most {element.Greatest}. "
                + $"Declare it as ReadOnlySpan<{ElementType.Narrowest(greatest).Name}>.";
            return WithoutTable(plan, new Problem(Rules.ElementTooNarrow, message));
        }

        return new BuiltTable(plan, new TableWriter(plan, request, grid, element, profile, cancellation).Write(), null);
    }

    private static string AdviseOn(SquareProperties required, SquareRequest request)
    {
        if (KindTable.Get(request.Kind) is TwoFactorKind design)
        {
            return $"{design.Id} does not promise it. To require all that it does promise, write Require = SquareProperties.{design.Property}.";
        }

        bool IsRequired(TwoFactorKind kind) => required.HasFlag(kind.Property);
        if (KindTable.All.OfType<TwoFactorKind>().FirstOrDefault(IsRequired) is { } wanted)
        {
            return $"{request.Kind} does not promise it: use SquareKind.{wanted.Id} with an enum for each factor, or take it out of Require.";
        }

        string other = BetterKind.FindPromising(required, request) is var (kind, size)
            ? $"use SquareKind.{kind.Id} with {kind.SizeName} = {size}"
            : "choose another kind";
        return $"{request.Kind} does not promise it: {other}, or take it out of Require.";
    }

    /// <summary>Crossed enums are factors, whatever the kind.</summary>
    private static Grid WithLevels(Grid grid, EnumSymbols? symbols) =>
        symbols is { AreCrossed: true } ? new Grid(grid.Cells, grid.Order) { LevelsOf = symbols.LevelsOf } : grid;

    private static Notation NotationOf(EnumSymbols? symbols) =>
        Notation.Plain with
        {
            Value = value => symbols is not null && value < symbols.Count ? symbols.NameOf((int)value) : Prose.Number(value),
        };

    private static BuiltTable WithoutTable(TablePlan plan, Problem? problem) =>
        new(plan, plan.Member is { } member ? ThrowingPart.Write(plan.Container, member) : null, problem);
}

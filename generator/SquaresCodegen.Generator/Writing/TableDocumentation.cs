using System.Security;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Writing;

/// <summary>The XML documentation of a table: what it is, what its cells stand for, and what was verified.</summary>
internal sealed class TableDocumentation(TablePlan plan, SquareRequest request, Grid grid)
{
    private readonly Kind _kind = KindTable.Get(request.Kind);

    public string MeaningOfRows => IsIncomplete || _kind is TwoFactorKind ? $"{Round}. This is the number of rows" : "The number of rows";

    private bool IsIncomplete => grid.Order < _kind.Order(request);

    private string Round => $"{grid.Rows} participants make one round";

    public void Write(CodeWriter code)
    {
        string shuffled = request.Seed is { } seed ? $", shuffled with seed {Prose.Number(seed)}" : "";
        code.Line("/// <summary>");
        code.Line($"/// {DescribeShape()}{shuffled}, row by row. {DescribeValues()}");
        if (DescribeUse() is { } use)
        {
            code.Line($"/// {use}");
        }

        code.Line("/// </summary>");
        string verified = _kind.DescribePromises(_kind.PromisesFor(request) | plan.Require, stacked: _kind.SquareCount(request) > 1);
        code.Line($"/// <remarks>Verified during the build: {verified}.</remarks>");
    }

    private string DescribeShape() => _kind.SquareCount(request) switch
    {
        _ when grid.Factors is { } factors => $"The {_kind.Id} design for factors of {factors} levels",
        _ when grid.IsSquare => $"The {_kind.Id} square of order {grid.Order}",
        > 1 and int squares => $"A stack of {squares} {_kind.Id} squares of order {grid.Order}",
        _ => $"The {_kind.Id} design with {grid.Order} of {request.Size} values in a row",
    };

    private string DescribeValues()
    {
        (int least, int greatest) = grid.Range();
        return plan.Symbols?.Factors.Items switch
        {
            null => $"Values run from {least} to {greatest}{(plan.HasSum ? $" and each row sums to {grid.RowSum}" : "")}.",
            [var only] => $"Its symbols, in order, are {Listed(only.Symbols.Items.Select(symbol => symbol.Name))}.",
            { } factors when _kind is TwoFactorKind => $"A cell is a tuple of {Listed(factors.Select(factor => factor.Name))}.",
            { } factors => $"Its symbols are all combinations of {Listed(factors.Select(factor => factor.Name))}, the last running fastest.",
        };
    }

    /// <summary>For the study designs whose rows are not simply orders of all the values.</summary>
    private string? DescribeUse() => _kind switch
    {
        TwoFactorKind design => $"{DescribeRow(design)} {Round}.",
        _ when IsIncomplete => $"{Round}. What follows what is not balanced.",
        _ => null,
    };

    private string DescribeRow(TwoFactorKind design)
    {
        if (plan.Symbols is not { AreCrossed: true } symbols)
        {
            string start = request.Start == 0 ? "" : $" + {request.Start}";
            string numbering = $"The number of a cell is {design.Levels(request).SecondCount} * first + second{start}.";
            return $"{numbering} {design.DescribeRow("level of the first factor", "level of the second")}";
        }

        string[] names = [.. symbols.Factors.Items.Select(factor => factor.Name)];
        string combined = names.Length > 2 ? "combination of " : "";
        return design.DescribeRow(Listed(names.Take(1)), combined + Listed(names.Skip(1)));
    }

    private static string Listed(IEnumerable<string> names) => Prose.List(names.Select(name => $"<c>{SecurityElement.Escape(name)}</c>"));
}

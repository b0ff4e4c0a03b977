using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.Writing;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator;

/// <summary>The costly step: construct, verify, write. No table is written that has not passed.</summary>
internal static class TableCompiler
{
    public static BuiltTable Compile(TablePlan plan, Profile profile, CancellationToken cancellation)
    {
        SquareRequest request = plan.Request;
        Grid grid = TableBuilder.Build(request);
        if (TableBuilder.FindBrokenPromise(request, grid, cancellation) is { } broken)
        {
            return Failed(plan, new Problem(Rules.MissingProperty, broken, Argument.Kind));
        }

        if (TableBuilder.FindMissing(grid, plan.Require, cancellation) is { } missing)
        {
            string advice = $"{request.Kind} does not promise it: choose another kind, or take it out of Require.";
            return Failed(plan, new Problem(Rules.MissingProperty, $"{missing} {advice}", Argument.Require));
        }

        ElementType element = ElementType.Narrowest(grid.Range().Greatest);
        return new BuiltTable(plan, new TableWriter(plan, grid, element, profile, cancellation).Write(), null);
    }

    private static BuiltTable Failed(TablePlan plan, Problem problem) => new(plan, null, problem);
}

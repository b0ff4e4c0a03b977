using SquaresCodegen.Kinds;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Requests;

/// <summary>Constructs and verifies the table for a request that <see cref="RequestRules"/> has passed.</summary>
internal static class TableBuilder
{
    public static Grid Build(SquareRequest request)
    {
        Kind kind = KindTable.Get(request.Kind);
        int order = kind.Order(request.Size);
        var grid = new Grid(new int[order * order], order);
        kind.Fill(grid, request);
        if (request.Start != 0)
        {
            foreach (ref int cell in grid.Cells.AsSpan())
            {
                cell += request.Start;
            }
        }

        return grid;
    }

    /// <summary>What is wrong with the table, or null when it keeps its kind's promises.</summary>
    public static string? FindBrokenPromise(SquareRequest request, Grid grid, CancellationToken cancellation) =>
        FindMissing(grid, KindTable.Get(request.Kind).PromisesAt(request.Size), cancellation) is { } fault
            ? $"{fault} {request.Kind} promises this, so the fault is in SquaresCodegen."
            : null;

    /// <summary>What is wrong with the table, or null when it has all the properties.</summary>
    public static string? FindMissing(Grid grid, SquareProperties properties, CancellationToken cancellation) =>
        new Verifier(grid, cancellation: cancellation).FindViolation(properties) is { } violation
            ? $"The table is not {violation.Property}: {violation.Clause}."
            : null;
}

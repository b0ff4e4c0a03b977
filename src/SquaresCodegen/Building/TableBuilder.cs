using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;
using SquaresCodegen.Shuffling;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Building;

/// <summary>Constructs and verifies the table for a request that <see cref="RequestRules"/> has passed.</summary>
internal static class TableBuilder
{
    /// <summary>For callers that have no diagnostics. It throws only if a construction is wrong.</summary>
    public static Grid BuildVerified(SquareRequest request)
    {
        Grid grid = Build(request);
        return FindBrokenPromise(request, grid, CancellationToken.None) is { } fault ? throw new InvalidOperationException(fault) : grid;
    }

    public static Grid Build(SquareRequest request, CancellationToken cancellation = default) =>
        Build(KindTable.Get(request.Kind), request, cancellation);

    /// <summary>For a caller that has its kind, and would wait for the table of all kinds to load.</summary>
    public static Grid Build(Kind kind, SquareRequest request, CancellationToken cancellation = default)
    {
        (int rows, int width) = kind.Shape(request);
        TwoFactors? factors = kind.FactorsOf(request);
        var grid = new Grid(new int[rows * width], width)
        {
            Factors = factors,
            LevelsOf = factors is { } two ? value => two.LevelsOf((long)value - request.Start) : null,
        };
        kind.Fill(grid, request, cancellation);
        if (request.Seed is { } seed)
        {
            kind.Shuffle(new Shuffler(grid, seed, cancellation));
        }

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
    public static string? FindBrokenPromise(SquareRequest request, Grid grid, CancellationToken cancellation)
    {
        Kind kind = KindTable.Get(request.Kind);
        FactorSubject? subject = kind.FactorsOf(request) is { } factors ? new(grid, factors, request.Start, cancellation) : null;
        string? ofFactors = subject?.FindStrayValue() ?? subject?.FindFault(kind.FactorPromises)?.Sentence;
        string? fault = ofFactors ?? FindMissing(request, grid, kind.PromisesFor(request), cancellation);
        return fault is null ? null : $"{fault} {request.Kind} promises this, so the fault is in SquaresCodegen.";
    }

    /// <summary>
    /// What is wrong with the table, or null when it has all the properties. In a stack, those that only a square can
    /// have are asked of each square.
    /// </summary>
    public static string? FindMissing(
        SquareRequest request, Grid grid, SquareProperties properties, CancellationToken cancellation, Notation? notation = null)
    {
        string? Check(string name, Grid cells, SquareProperties asked) =>
            new Verifier(cells, notation, cancellation).FindViolation(asked) is { } violation
                ? $"{name} is not {violation.Property}: {violation.Clause}."
                : null;

        string? CheckEachSquare(SquareProperties asked) => StackCheck.Of(grid, cancellation).FirstLacking(asked) is { } index
            ? Check($"Square {index} of the stack", grid.SquareAt(index), asked)
            : null;

        bool isStack = KindTable.Get(request.Kind).SquareCount(request) > 1;
        SquareProperties ofEach = PropertyRules.OfEachSquare(properties, isStack);
        return Check("The table", grid, properties & ~ofEach) ?? CheckEachSquare(ofEach);
    }
}

using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.PuzzleChecks;
using SquaresCodegen.Generator.SquareChecks;

namespace SquaresCodegen.Generator.Analyzers;

/// <summary>Every check of the calls in one file. The generator runs them on the files that it is given, and an analyzer on the rest.</summary>
internal static class CallChecks
{
    public static IEnumerable<Report> Run(SyntaxTree tree, Compilation compilation, CancellationToken cancellation) =>
    [
        .. VerifyCalls.Check(tree, compilation, cancellation),
        .. PuzzleVerifyCalls.Check(tree, compilation, cancellation),
        .. MarkedCalls.Check(tree, compilation, isWanted: _ => true, cancellation),
    ];
}

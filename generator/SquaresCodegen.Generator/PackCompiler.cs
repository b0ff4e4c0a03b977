using System.Collections.Concurrent;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.Writing;
using SquaresCodegen.Puzzles.Making;

namespace SquaresCodegen.Generator;

/// <summary>The costly step for a pack: make, prove, write.</summary>
internal static class PackCompiler
{
    /// <summary>About 15 MB at order 9.</summary>
    private const int MostPuzzlesToRemember = 50_000;

    // The pipeline remembers nothing from one build to the next, but the compiler's process usually lives on.
    private static readonly ConcurrentDictionary<PackRequest, MadePack> Remembered = new();

    public static BuiltTable Compile(PackPlan plan, Profile profile, CancellationToken cancellation)
    {
        MadePack pack = MakeOnce(plan.Request, cancellation);
        return pack.Refusal is { } refusal
            ? new BuiltTable(plan, null, Problem.From(refusal))
            : new BuiltTable(plan, new PackWriter(plan, pack.Puzzles, profile, cancellation).Write(), null);
    }

    public static MadePack MakeOnce(PackRequest request, CancellationToken cancellation)
    {
        if (Remembered.Values.Sum(pack => pack.Puzzles.Count) > MostPuzzlesToRemember)
        {
            Remembered.Clear();
        }

        return Remembered.GetOrAdd(request, _ => PackMaker.Make(request, cancellation));
    }
}

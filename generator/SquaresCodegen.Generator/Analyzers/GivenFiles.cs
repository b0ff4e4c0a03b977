using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace SquaresCodegen.Generator.Analyzers;

/// <summary>
/// The files that the generator was given. All others were written by generators. Roslyn does not say which those are, and
/// its "generated code" is a guess from names and headers, which also takes in files on disk.
/// </summary>
internal static class GivenFiles
{
    // By path, since an editor may analyze a newer version of a file than the generator has seen. By parse options, since
    // they live for one build, or as long as the editor's project, so the compiler server remembers nothing.
    private static readonly ConditionalWeakTable<ParseOptions, ConcurrentDictionary<string, bool>> Paths = new();

    public static void Note(Compilation compilation)
    {
        foreach (SyntaxTree tree in compilation.SyntaxTrees)
        {
            Paths.GetOrCreateValue(tree.Options).GetOrAdd(tree.FilePath, true);
        }
    }

    /// <summary>False for every file where the generator has not run in this process, since then nothing tells them apart.</summary>
    public static bool IsGeneratorOutput(SyntaxTree tree, Compilation compilation) => !WasGiven(tree) && compilation.SyntaxTrees.Any(WasGiven);

    private static bool WasGiven(SyntaxTree tree) => Paths.TryGetValue(tree.Options, out var paths) && paths.ContainsKey(tree.FilePath);
}

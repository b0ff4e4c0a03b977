using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace SquaresCodegen.Tests;

public enum Framework
{
    Net,
    NetStandard21,
    NetStandard20WithSystemMemory,
    NetStandard20,
}

internal static class FrameworkReferences
{
    private static readonly ConcurrentDictionary<Framework, MetadataReference[]> Cache = new();

    private static readonly string Packages = Repository.NuGetPackages;

    public static MetadataReference[] Of(Framework framework) =>
        Cache.GetOrAdd(framework, key => [.. Files(key).Append(typeof(Square).Assembly.Location).Select(file => MetadataReference.CreateFromFile(file))]);

    private static IEnumerable<string> Files(Framework framework) => framework switch
    {
        Framework.Net => new[] { "System.Private.CoreLib", "System.Runtime", "System.Memory", "System.Collections", "System.Console", "System.Linq", "netstandard" }
            .Select(name => Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll")),
        Framework.NetStandard21 => [Repository.NetStandard21],
        Framework.NetStandard20 => [Path.Combine(Packages, "netstandard.library/2.0.3/build/netstandard2.0/ref/netstandard.dll")],
        _ => [.. Files(Framework.NetStandard20), Path.Combine(Packages, "system.memory/4.6.3/lib/netstandard2.0/System.Memory.dll")],
    };
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Reading;

/// <summary>Reduces the compilation to a <see cref="Profile"/>. This runs after every edit, so it looks up little.</summary>
internal static class ProfileReader
{
    private const string Span = "System.ReadOnlySpan`1";

    // The compiler of the .NET 8 SDK. Those as old as Unity's compile a wide span literal to a new array on every read.
    private static readonly bool CompilerHasWideConstants = typeof(Compilation).Assembly.GetName().Version >= new Version(4, 8);

    public static Profile Read(Compilation compilation)
    {
        IAssemblySymbol? core = compilation.ObjectType.ContainingAssembly;
        bool Has(string type, string member) => core?.GetTypeByMetadataName(type)?.GetMembers(member).IsEmpty == false;

        bool interfacesHoldCode = compilation is CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp8 }
            && Has("System.Runtime.CompilerServices.RuntimeFeature", "DefaultImplementationsOfInterfaces");

        // The CreateSpan call behind a wide literal allocates on every read: in Debug builds, and on .NET 8 until the
        // JIT has recompiled the caller.
        bool hasWideConstants = CompilerHasWideConstants
            && compilation.Options.OptimizationLevel == OptimizationLevel.Release
            && core?.Identity.Version.Major >= 9
            && Has("System.Runtime.CompilerServices.RuntimeHelpers", "CreateSpan");

        return new Profile(FindObstacle(compilation, core), interfacesHoldCode, hasWideConstants, core?.Identity.Version.Major >= 5);
    }

    private static string? FindObstacle(Compilation compilation, IAssemblySymbol? core)
    {
        if (!compilation.Assembly.GlobalNamespace.GetTypeMembers("System", 0).IsEmpty)
        {
            return "A type named 'System' in the global namespace hides the namespace System, which tables need. Rename it, or move it into a namespace.";
        }

        bool IsUsable(INamedTypeSymbol? type) => type is not null && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly);
        return IsUsable(core?.GetTypeByMetadataName(Span)) || compilation.GetTypesByMetadataName(Span).Any(IsUsable)
            ? null
            : "Tables are of type ReadOnlySpan<T>, which this target framework lacks. Add a reference to the System.Memory package.";
    }
}

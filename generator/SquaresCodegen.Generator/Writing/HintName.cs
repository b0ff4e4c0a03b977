using System.Globalization;
using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Writing;

/// <summary>Names a generated file. Roslyn compares these names without case, so a hash keeps Grid and GRID apart.</summary>
internal static class HintName
{
    private const int MaxPartLength = 40;

    public static string For(Plan plan)
    {
        // FNV-1a: string.GetHashCode differs from run to run.
        ulong hash = 14695981039346656037;
        foreach (char each in $"{plan.Container.Identity}.{plan.Name}")
        {
            hash = unchecked((hash ^ each) * 1099511628211);
        }

        return $"{FileSafe(plan.Container.Innermost.Name)}.{FileSafe(plan.Name)}.{hash.ToString("x16", CultureInfo.InvariantCulture)}.g.cs";
    }

    private static string FileSafe(string name) => new([.. name.Take(MaxPartLength).Select(each => each < 128 && char.IsLetterOrDigit(each) ? each : '_')]);
}

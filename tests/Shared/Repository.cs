using System.Reflection;

namespace SquaresCodegen.Tests;

/// <summary>Folders that the build recorded in the test assembly.</summary>
internal static class Repository
{
    public static string NuGetPackages => Recorded("NuGetPackageRoot");

    public static string PathOf(string relative) => Path.Combine(Recorded("RepositoryRoot"), relative);

    private static string Recorded(string key) => typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == key).Value;
}

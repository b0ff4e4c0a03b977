using SquaresCodegen.Tests;

namespace SquaresCodegen.Benchmarks;

/// <summary>Publishes a program below a folder, and gives its path.</summary>
internal static class Published
{
    public static string Squares(string folder, params string[] options) =>
        Program(Repository.PathOf("src/SquaresCodegen.Tool"), folder, "squares", options);

    public static string Program(string project, string folder, string name, params string[] options)
    {
        string output = Path.Combine(folder, $"{name}-{Guid.NewGuid():N}");
        Command.Run(project, "dotnet", ["publish", "-c", "Release", "-o", output, .. options]).Succeeded();
        return Path.Combine(output, name);
    }
}

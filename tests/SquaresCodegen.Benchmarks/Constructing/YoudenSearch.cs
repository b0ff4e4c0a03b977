extern alias generator;

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SquareGenerator = generator::SquaresCodegen.Generator.SquareGenerator;

namespace SquaresCodegen.Benchmarks;

/// <summary>The generator's whole run for each Youden request, once, with no warm-up but a table of another kind.</summary>
internal static class YoudenSearch
{
    public static void Compare()
    {
        Time("SquareKind.Latin, 3");
        string[] requests = [.. from n in Enumerable.Range(3, 22).Reverse() from p in Enumerable.Range(2, n - 2) select $"SquareKind.Youden, {n}, Count = {p}"];
        (double milliseconds, string slowest) = requests.Select(request => (Time(request), request)).Max();
        Console.WriteLine($"The slowest of {requests.Length} requests is {slowest}: {milliseconds:F0} ms");
    }

    private static double Time(string arguments)
    {
        CSharpCompilation project = Rerun.ProjectOf([$"using SquaresCodegen; [GenerateSquare({arguments})] partial class C {{ }}"]);
        GeneratorDriver driver = CSharpGeneratorDriver.Create(new SquareGenerator());
        double milliseconds = Race.Milliseconds(() => driver = driver.RunGenerators(project))();
        Race.Expect(driver.GetRunResult() is { Diagnostics: [], GeneratedTrees.Length: 1 }, "No table was written.");
        return milliseconds;
    }
}

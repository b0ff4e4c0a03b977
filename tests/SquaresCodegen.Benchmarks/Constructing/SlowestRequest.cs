extern alias generator;

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SquareGenerator = generator::SquaresCodegen.Generator.SquareGenerator;

namespace SquaresCodegen.Benchmarks;

/// <summary>The generator's whole run for each request, once, with no warm-up but a table of another kind.</summary>
internal static class SlowestRequest
{
    public static void OfYouden() => Find(
    [
        .. from n in Enumerable.Range(3, 22).Reverse()
           from p in Enumerable.Range(2, n - 2)
           select ($"Youden, {n}, Count = {p}", ""),
    ]);

    /// <summary>Far more levels than a study has, as seeded tuples.</summary>
    public static void OfTwoFactors()
    {
        static (string, string) Request(SquareKind kind, int a, int b) =>
            ($"{kind}, typeof(A{a}), typeof(B{b}), Seed = 1", EnumOf("A", a) + EnumOf("B", b));

        IEnumerable<int> levels = Enumerable.Range(2, 15).Reverse();
        Find([.. from a in levels from b in levels select Request(SquareKind.Blocked, a, b)]);
        Find([.. from n in Enumerable.Range(2, 63).Reverse() select Request(SquareKind.Paired, n, n)]);
    }

    private static string EnumOf(string stem, int count) =>
        $"enum {stem}{count} {{ {string.Join(", ", Enumerable.Range(0, count).Select(member => $"M{member}"))} }} ";

    private static void Find((string Arguments, string Enums)[] requests)
    {
        Time("Latin, 3", "");
        (double milliseconds, string slowest) = requests.Select(request => (Time(request.Arguments, request.Enums), request.Arguments)).Max();
        Console.WriteLine($"The slowest of {requests.Length} requests is {slowest}: {milliseconds:F0} ms");
    }

    private static double Time(string arguments, string enums)
    {
        CSharpCompilation project = Rerun.ProjectOf([$"using SquaresCodegen; {enums}[GenerateSquare(SquareKind.{arguments})] partial class C {{ }}"]);
        GeneratorDriver driver = CSharpGeneratorDriver.Create(new SquareGenerator());
        double milliseconds = Race.Milliseconds(() => driver = driver.RunGenerators(project))();
        Race.Expect(driver.GetRunResult() is { Diagnostics: [], GeneratedTrees.Length: 1 }, "No table was written.");
        return milliseconds;
    }
}

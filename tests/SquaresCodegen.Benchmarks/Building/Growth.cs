extern alias generator;

using System.Collections.Immutable;
using generator::SquaresCodegen.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SquareGenerator = generator::SquaresCodegen.Generator.SquareGenerator;

namespace SquaresCodegen.Benchmarks;

/// <summary>Whether ten times the calls or attributes, all in one method or type, cost ten times as much.</summary>
internal static class Growth
{
    private const int Few = 200;
    private const int Many = 10 * Few;
    private const string Latin = "SquareProperties.Latin";

    private static readonly Shape[] Shapes =
    [
        new("calls, with the cells in each", "class C { void M() { # } }", i => $"Square.Verify({Cells(i)}, {Latin});"),
        new("calls, each on a local", "class C { void M() { # } }", i => $"var t{i} = {Cells(i)}; Square.Verify(t{i}, {Latin});"),
        new("[VerifySquare] fields", "class C { # }", i => $"[VerifySquare({Latin})] int[] T{i} = {Cells(i)};"),
        new("[VerifySquare] partial properties", "partial class C { # }", i =>
            $"[VerifySquare({Latin})] partial int[] T{i} {{ get; }} partial int[] T{i} => {Cells(i)};"),
        new("[GenerateSquare] on a type", "# partial class C { }", i => $"[GenerateSquare({Request(i)}, Name = \"T{i}\")]"),
        new("[GenerateSquare] partial properties", "partial class C { # }", i =>
            $"[GenerateSquare({Request(i)})] static partial System.ReadOnlySpan<byte> T{i} {{ get; }}"),
    ];

    public static void Compare()
    {
        foreach (Shape shape in Shapes)
        {
            double[] times = Race.Medians(
                warmUp: 2,
                rounds: 5,
                () => TimeGenerator(shape, Few),
                () => TimeGenerator(shape, Many),
                () => TimeAnalyzers(shape, Few),
                () => TimeAnalyzers(shape, Many));
            Console.WriteLine($"{Few} and {Many} {shape.Name}: generator {Describe(times[0], times[1])}, analyzers {Describe(times[2], times[3])}");
        }
    }

    // The first of each is wrong, so that its error shows that the work was done.
    private static string Cells(int item) => item == 0 ? "new[] { 1, 2, 2, 7 }" : "new[] { 1, 2, 2, 1 }";

    private static string Request(int item) => item == 0 ? "SquareKind.KnutVik, 2" : "SquareKind.Latin, 2";

    private static string Describe(double few, double many) => $"{few:F0} and {many:F0} ms ({many / few:F1}x)";

    private static double TimeGenerator(Shape shape, int count)
    {
        CSharpCompilation project = Rerun.ProjectOf([shape.Source(count)]);
        GeneratorDriver driver = CSharpGeneratorDriver.Create(new SquareGenerator());
        GC.Collect();
        double time = Race.Milliseconds(() => driver = driver.RunGenerators(project))();
        Race.Expect(driver.GetRunResult().Diagnostics is [{ Id: "SQGEN001" or "SQGEN005" }], $"The generator went wrong on {shape.Name}.");
        return time;
    }

    /// <summary>They get the generator's output, and the same source again as if another generator had written it.</summary>
    private static double TimeAnalyzers(Shape shape, int count)
    {
        CSharpCompilation project = Rerun.ProjectOf([shape.Source(count)]);
        CSharpGeneratorDriver.Create(new SquareGenerator()).RunGeneratorsAndUpdateCompilation(project, out Compilation output, out _);
        SyntaxTree other = CSharpSyntaxTree.ParseText($"namespace Other; {shape.Source(count)}", path: "Other.g.cs");

        ImmutableArray<DiagnosticAnalyzer> analyzers = [new GeneratedCodeAnalyzer(), new BackingFieldAnalyzer()];
        var options = new CompilationWithAnalyzersOptions(new AnalyzerOptions([]), null, concurrentAnalysis: false, logAnalyzerExecutionTime: true);
        GC.Collect();
        AnalysisResult result = output.AddSyntaxTrees(other).WithAnalyzers(analyzers, options).GetAnalysisResultAsync(default).Result;
        Race.Expect(result.GetAllDiagnostics() is [{ Id: "SQGEN003" or "SQGEN005" }, ..], $"The analyzers went wrong on {shape.Name}.");
        return result.AnalyzerTelemetryInfo.Values.Sum(analyzer => analyzer.ExecutionTime.TotalMilliseconds);
    }

    /// <param name="Name">What there are many of.</param>
    /// <param name="Frame">The code round them, with # in their place.</param>
    /// <param name="Item">One of them, by its number.</param>
    private sealed record Shape(string Name, string Frame, Func<int, string> Item)
    {
        public string Source(int count) => "using SquaresCodegen;\n" + Frame.Replace("#", string.Join('\n', Enumerable.Range(0, count).Select(Item)));
    }
}

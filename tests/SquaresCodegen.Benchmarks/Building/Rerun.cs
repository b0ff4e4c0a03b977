extern alias generator;

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SquareGenerator = generator::SquaresCodegen.Generator.SquareGenerator;

namespace SquaresCodegen.Benchmarks;

/// <summary>The generator's work after a keystroke in a file that has no table.</summary>
internal static class Rerun
{
    public static void Compare()
    {
        foreach ((string layout, int perType) in ((string, int)[])[("one to a type", 1), ("ten to a type", 10)])
        {
            CSharpCompilation project = Project(perType);
            double[] medians = Race.Medians(1500, 1001, Editor(new SquareGenerator(), project, 100), Editor(new FindOnly(), project, 0));
            Console.WriteLine($"100 tables in 1,000 files, {layout}: generator {medians[0]:F2} ms, finding only {medians[1]:F2} ms, ratio {medians[0] / medians[1]:F2}");
        }
    }

    public static CSharpCompilation ProjectOf(IEnumerable<string> sources)
    {
        string runtime = Path.GetDirectoryName(typeof(object).Assembly.Location);
        return CSharpCompilation.Create(
            "Project",
            sources.Select((source, file) => CSharpSyntaxTree.ParseText(source, path: $"C{file}.cs")),
            ((string[])[typeof(object).Assembly.Location, Path.Combine(runtime, "System.Runtime.dll"), typeof(Square).Assembly.Location]).Select(file => MetadataReference.CreateFromFile(file)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
    }

    private static CSharpCompilation Project(int tablesPerType)
    {
        string Attributes(int file) => file % (10 * tablesPerType) == 0
            ? string.Concat(Enumerable.Range(0, tablesPerType).Select(index => $"[GenerateSquare(SquareKind.Latin, {index + 4}, Seed = {file})]"))
            : "";
        return ProjectOf(Enumerable.Range(0, 1000).Select(file =>
            $"using SquaresCodegen; namespace App {{ {Attributes(file)} partial class C{file} {{ int _x; int M(int a) => a + _x; }} }}"));
    }

    public static Func<double> Editor(IIncrementalGenerator generator, Compilation project, int expectedFiles, int expectedErrors = 0)
    {
        GeneratorDriver driver = CSharpGeneratorDriver.Create(generator).RunGenerators(project);
        GeneratorDriverRunResult result = driver.GetRunResult();
        Race.Expect((result.GeneratedTrees.Length, result.Diagnostics.Length) == (expectedFiles, expectedErrors), "The first run went wrong.");
        int keystrokes = 0;
        return () =>
        {
            SyntaxTree edited = CSharpSyntaxTree.ParseText($"namespace App {{ class C999 {{ int M() => {++keystrokes}; }} }}", path: "C999.cs");
            project = project.ReplaceSyntaxTree(project.SyntaxTrees.Last(), edited);
            return Race.Milliseconds(() => driver = driver.RunGenerators(project))();
        };
    }

    private sealed class FindOnly : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context)
        {
            foreach (string attribute in (string[])["SquaresCodegen.GenerateSquareAttribute", "SquaresCodegen.Puzzles.GeneratePuzzlesAttribute", "SquaresCodegen.VerifySquareAttribute", "SquaresCodegen.Puzzles.VerifyPuzzleAttribute"])
            {
                context.RegisterSourceOutput(context.SyntaxProvider.ForAttributeWithMetadataName(attribute, (_, _) => true, (found, _) => found.Attributes.Length), (_, _) => { });
            }
        }
    }
}

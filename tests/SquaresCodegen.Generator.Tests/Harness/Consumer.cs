extern alias generator;

using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SquareGenerator = generator::SquaresCodegen.Generator.SquareGenerator;

namespace SquaresCodegen.Tests;

/// <summary>A user's project, in memory, with every warning on.</summary>
internal sealed record Consumer(params string[] Sources)
{
    public Framework Framework { get; init; }

    public LanguageVersion Language { get; init; } = LanguageVersion.Preview;

    public OptimizationLevel Optimization { get; init; }

    public Func<CSharpCompilation, CSharpCompilation> Adjust { get; init; } = compilation => compilation;

    public CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose);

    /// <summary>A class called Tables with one attribute for each list of arguments.</summary>
    public static Consumer WithTables(params string[] arguments) =>
        new($"{string.Concat(arguments.Select(each => $"[GenerateSquare({each})]\n"))}static partial class Tables {{ }}");

    public SyntaxTree Parse(string source, string path) =>
        CSharpSyntaxTree.ParseText("using System; using SquaresCodegen;\n" + source, ParseOptions, path, Encoding.UTF8);

    public CSharpCompilation CreateCompilation() => Adjust(CSharpCompilation.Create(
        "Consumer",
        Sources.Select((source, index) => Parse(source, $"File{index}.cs")),
        FrameworkReferences.Of(Framework),
        new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, optimizationLevel: Optimization, checkOverflow: true, allowUnsafe: true, warningLevel: 9999, deterministic: true)));

    public GeneratorDriver CreateDriver() => CSharpGeneratorDriver.Create(
        [new SquareGenerator().AsSourceGenerator()],
        parseOptions: ParseOptions,
        driverOptions: new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    public Outcome Generate() => new(CreateDriver(), CreateCompilation());

    public Loaded Run() => Generate().Load();
}

extern alias generator;

using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SquareGenerator = generator::SquaresCodegen.Generator.SquareGenerator;

namespace SquaresCodegen.Tests;

/// <summary>A user's project, in memory, with every warning on.</summary>
internal sealed record Consumer(params string[] Sources)
{
#if OLDEST_ROSLYN
    public Framework Framework { get; init; } = Framework.NetStandard21;
#else
    public Framework Framework { get; init; }
#endif

    public LanguageVersion Language { get; init; } = LanguageVersion.Preview;

    public OptimizationLevel Optimization { get; init; }

    public Func<CSharpCompilation, CSharpCompilation> Adjust { get; init; } = compilation => compilation;

    public DocumentationMode Documentation { get; init; } = DocumentationMode.Diagnose;

    public string[] Symbols { get; init; } = [];

    public CSharpParseOptions ParseOptions => new(Language, Documentation, preprocessorSymbols: Symbols);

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
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: Optimization,
            checkOverflow: true,
            allowUnsafe: true,
            warningLevel: 9999,
            specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress)]))); // About assembly versions; the SDK turns it off too.

    /// <param name="track">Whether to record the steps, which is very slow with many tables.</param>
    public GeneratorDriver CreateDriver(bool track = false) => CSharpGeneratorDriver.Create(
        [new SquareGenerator().AsSourceGenerator()],
        parseOptions: ParseOptions,
        driverOptions: new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, track));

    public Outcome Generate() => new(CreateDriver(), CreateCompilation());

    public Loaded Run() => Generate().Load();
}

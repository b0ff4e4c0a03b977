using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.PuzzleChecks;
using SquaresCodegen.Generator.SquareChecks;

namespace SquaresCodegen.Generator.Analyzers;

/// <summary>Checks the code that other generators wrote, as for a .razor file. No generator sees another's output.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class GeneratedCodeAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Rules.TypeCannotBeExtended,
        Rules.MissingProperty,
        Rules.InvalidArgument,
        Rules.RaggedRow,
        Rules.NonConstantCell,
        Rules.NotSquareLength,
        Rules.CannotCheck,
        Rules.TwoReadings,
        Rules.FaultyPuzzle,
        Rules.SamePuzzle,
        Rules.NoBlanks);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSemanticModelAction(CheckFile);

        // An editor leaves this sort of action to the build. Live, it would refuse a file that is newer than the generator's last run.
        context.RegisterCompilationAction(RefuseGenerating);
    }

    private static void CheckFile(SemanticModelAnalysisContext context)
    {
        SemanticModel model = context.SemanticModel;
        IEnumerable<Report> reports = GivenFiles.IsGeneratorOutput(model.SyntaxTree, model.Compilation)
            ? CheckAll(model, context.CancellationToken)
            : CheckCallsIntoGeneratedCode(model, context.CancellationToken);
        Send(reports, context.ReportDiagnostic);
    }

    private static IEnumerable<Report> CheckAll(SemanticModel model, CancellationToken cancellation)
    {
        var file = new GeneratedFile(model, cancellation);
        IEnumerable<Report?> ofSquares =
            from marked in file.Marked(AttributeNames.VerifySquare)
            select VerifySquare.Check(marked.Member, marked.Attribute, cancellation);
        IEnumerable<Report> ofPuzzles =
            from marked in file.Marked(AttributeNames.VerifyPuzzle)
            from report in VerifyPuzzle.Check(marked.Member, marked.Attribute, cancellation)
            select report;
        IEnumerable<Report> ofCalls = CallChecks.Run(model.SyntaxTree, model.Compilation, cancellation);
        return [.. ofSquares.OfType<Report>(), .. ofPuzzles, .. ofCalls];
    }

    /// <summary>The generator checked this file, but could not see the marks in generated ones.</summary>
    private static IEnumerable<Report> CheckCallsIntoGeneratedCode(SemanticModel model, CancellationToken cancellation)
    {
        Compilation compilation = model.Compilation;
        bool IsGenerated(SyntaxTree? tree) => tree is not null && compilation.ContainsSyntaxTree(tree) && GivenFiles.IsGeneratorOutput(tree, compilation);
        bool WasUnseen(IMethodSymbol method) => method.Locations.Any(place => IsGenerated(place.SourceTree));
        return MarkedCalls.Check(model.SyntaxTree, compilation, WasUnseen, cancellation);
    }

    private static void RefuseGenerating(CompilationAnalysisContext context)
    {
        Compilation compilation = context.Compilation;
        foreach (SyntaxTree tree in compilation.SyntaxTrees.Where(tree => GivenFiles.IsGeneratorOutput(tree, compilation)))
        {
            var file = GeneratedFile.Of(tree, compilation, context.CancellationToken);
            IEnumerable<Report> ofTables = file.Attributes(AttributeNames.GenerateSquare).Select(each => Misplaced(each, "[GenerateSquare]"));
            IEnumerable<Report> ofPacks = file.Attributes(AttributeNames.GeneratePuzzles).Select(each => Misplaced(each, "[GeneratePuzzles]"));
            Send(ofTables.Concat(ofPacks), context.ReportDiagnostic);
        }
    }

    private static Report Misplaced(AttributeSyntax attribute, string name)
    {
        string source = Path.GetFileName(attribute.GetLocation().GetMappedLineSpan().Path);
        string example = source.EndsWith(".razor", StringComparison.OrdinalIgnoreCase) ? $", such as {source}.cs" : "";
        string message = $"{name} cannot work here, because another generator writes this code, and no generator sees another's output. "
            + $"Move it to a partial class in a .cs file{example}.";
        return new Report(attribute.GetLocation(), new Problem(Rules.TypeCannotBeExtended, message));
    }

    private static void Send(IEnumerable<Report> reports, Action<Diagnostic> send)
    {
        foreach (Report report in reports)
        {
            send(report.ToDiagnostic());
        }
    }
}

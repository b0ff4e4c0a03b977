using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SquaresCodegen.Generator.Diagnostics;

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
        Rules.TwoReadings);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSemanticModelAction(CheckTables);

        // An editor leaves this sort of action to the build. Live, it would refuse a file that is newer than the generator's last run.
        context.RegisterCompilationAction(RefuseGenerating);
    }

    private static void CheckTables(SemanticModelAnalysisContext context)
    {
        SemanticModel model = context.SemanticModel;
        if (GivenFiles.IsGeneratorOutput(model.SyntaxTree, model.Compilation))
        {
            Send(new GeneratedFile(model, context.CancellationToken).CheckTables(), context.ReportDiagnostic);
        }
    }

    private static void RefuseGenerating(CompilationAnalysisContext context)
    {
        Compilation compilation = context.Compilation;
        foreach (SyntaxTree tree in compilation.SyntaxTrees.Where(tree => GivenFiles.IsGeneratorOutput(tree, compilation)))
        {
            Send(GeneratedFile.Of(tree, compilation, context.CancellationToken).RefuseGenerating(), context.ReportDiagnostic);
        }
    }

    private static void Send(IEnumerable<Report> reports, Action<Diagnostic> send)
    {
        foreach (Report report in reports)
        {
            send(report.ToDiagnostic());
        }
    }
}

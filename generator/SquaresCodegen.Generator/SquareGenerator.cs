using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Analyzers;
using SquaresCodegen.Generator.Checking;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.PuzzleChecks;
using SquaresCodegen.Generator.Reading;
using SquaresCodegen.Generator.SquareChecks;
using SquaresCodegen.Generator.Writing;

namespace SquaresCodegen.Generator;

/// <summary>
/// Builds, verifies and writes a table for each <c>[GenerateSquare]</c> and a pack for each <c>[GeneratePuzzles]</c>, and checks the
/// tables and puzzles that users write out.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class SquareGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<Profile> profile = context.CompilationProvider
            .Select(static (compilation, _) => ProfileReader.Read(compilation))
            .WithTrackingName("ReadProfile");

        IncrementalValuesProvider<Declaration> squares = context.SyntaxProvider
            .ForAttributeWithMetadataName(AttributeNames.GenerateSquare, static (_, _) => true, DeclarationReader.Read)
            .SelectMany(static (declarations, _) => declarations.Items)
            .WithTrackingName("ReadDeclaration");

        IncrementalValuesProvider<Declaration> packs = context.SyntaxProvider
            .ForAttributeWithMetadataName(AttributeNames.GeneratePuzzles, static (node, _) => node is TypeDeclarationSyntax, PackReader.Read)
            .SelectMany(static (declarations, _) => declarations.Items)
            .WithTrackingName("ReadPack");

        IncrementalValueProvider<EquatableArray<NameClash>> clashes = squares.Collect()
            .Combine(packs.Collect())
            .Select(static (all, _) => NameClashes.Find(all.Left.AddRange(all.Right)))
            .WithTrackingName("FindNameClashes");

        Generate(context, squares, clashes, profile);
        Generate(context, packs, clashes, profile);
        CheckWhatIsWrittenOut(context);
    }

    private static void Generate(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Declaration> declarations,
        IncrementalValueProvider<EquatableArray<NameClash>> clashes,
        IncrementalValueProvider<Profile> profile)
    {
        IncrementalValuesProvider<Declaration> admitted = declarations
            .Combine(clashes.Combine(profile))
            .Select(static (input, _) => Admission.Decide(input.Left, input.Right.Left, input.Right.Right))
            .WithTrackingName("Admit");

        // A plan holds no location, so moving a declaration does not rebuild its table. Empty results travel on as
        // nulls: behind a Where, a reused Roslyn 4.3 driver adds a file twice when errors come and go.
        IncrementalValuesProvider<BuiltTable?> tables = admitted
            .Select(static (declaration, _) => declaration.Plan)
            .Combine(profile)
            .Select(static (input, cancellation) => Compile(input.Left, input.Right, cancellation))
            .WithTrackingName("BuildTable");

        IncrementalValueProvider<EquatableArray<BuiltTable>> failedTables = tables
            .Collect()
            .Select(static (all, _) =>
                new EquatableArray<BuiltTable>(all.OfType<BuiltTable>().Where(table => table.Problem is not null).ToImmutableArray()));

        IncrementalValuesProvider<Report?> reports = admitted
            .Combine(failedTables)
            .Select(static (input, _) => input.Left.ToReport(input.Right))
            .WithTrackingName("Report");

        context.RegisterSourceOutput(tables, AddSource);
        context.RegisterSourceOutput(reports, AddDiagnostic);
    }

    private static void CheckWhatIsWrittenOut(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<Report?> pastedTableReports = context.SyntaxProvider
            .ForAttributeWithMetadataName(AttributeNames.VerifySquare, static (_, _) => true, VerifySquare.Check)
            .WithTrackingName("CheckPastedTable");

        IncrementalValuesProvider<EquatableArray<Report>> pastedPuzzleReports = context.SyntaxProvider
            .ForAttributeWithMetadataName(AttributeNames.VerifyPuzzle, static (_, _) => true, VerifyPuzzle.Check)
            .WithTrackingName("CheckPastedPuzzles");

        IncrementalValueProvider<EquatableArray<Report>> callReports = context.CompilationProvider
            .Select(CheckCalls)
            .WithTrackingName("CheckVerifyCalls");

        context.RegisterSourceOutput(pastedTableReports, AddDiagnostic);
        context.RegisterSourceOutput(pastedPuzzleReports, AddDiagnostics);
        context.RegisterSourceOutput(callReports, AddDiagnostics);
    }

    private static BuiltTable? Compile(Plan? plan, Profile profile, CancellationToken cancellation) => plan switch
    {
        TablePlan table => TableCompiler.Compile(table, profile, cancellation),
        PackPlan pack => PackCompiler.Compile(pack, profile, cancellation),
        _ => null,
    };

    /// <summary>The one step that meets every file, so it also notes which ones are not left to the analyzer.</summary>
    private static EquatableArray<Report> CheckCalls(Compilation compilation, CancellationToken cancellation)
    {
        GivenFiles.Note(compilation);
        return new(compilation.SyntaxTrees.SelectMany(tree => CallChecks.Run(tree, compilation, cancellation)).ToImmutableArray());
    }

    private static void AddSource(SourceProductionContext output, BuiltTable? table)
    {
        if (table?.Source is { } source)
        {
            output.AddSource(HintName.For(table.Plan), source);
        }
    }

    private static void AddDiagnostics(SourceProductionContext output, EquatableArray<Report> reports)
    {
        foreach (Report report in reports.Items)
        {
            AddDiagnostic(output, report);
        }
    }

    private static void AddDiagnostic(SourceProductionContext output, Report? report)
    {
        if (report is not null)
        {
            output.ReportDiagnostic(report.ToDiagnostic());
        }
    }
}

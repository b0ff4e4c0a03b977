using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Checking;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.Reading;

namespace SquaresCodegen.Generator;

/// <summary>Builds, verifies and writes a table for each <c>[GenerateSquare]</c>.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SquareGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<Profile> profile = context.CompilationProvider
            .Select(static (compilation, _) => ProfileReader.Read(compilation))
            .WithTrackingName("ReadProfile");

        IncrementalValuesProvider<Declaration> declarations = context.SyntaxProvider
            .ForAttributeWithMetadataName("SquaresCodegen.GenerateSquareAttribute", static (_, _) => true, DeclarationReader.Read)
            .SelectMany(static (declarations, _) => declarations.Items)
            .WithTrackingName("ReadDeclaration");

        IncrementalValueProvider<EquatableArray<NameClash>> clashes = declarations
            .Collect()
            .Select(static (all, _) => NameClashes.Find(all))
            .WithTrackingName("FindNameClashes");

        IncrementalValuesProvider<Declaration> admitted = declarations
            .Combine(clashes.Combine(profile))
            .Select(static (input, _) => Admission.Decide(input.Left, input.Right.Left, input.Right.Right))
            .WithTrackingName("Admit");

        // A plan holds no location, so moving a declaration does not rebuild its table.
        IncrementalValuesProvider<BuiltTable> tables = admitted
            .Select(static (declaration, _) => declaration.Plan)
            .Where(static plan => plan is not null)
            .Combine(profile)
            .Select(static (input, cancellation) => TableCompiler.Compile(input.Left!, input.Right, cancellation))
            .WithTrackingName("BuildTable");

        IncrementalValueProvider<EquatableArray<BuiltTable>> failedTables = tables
            .Where(static table => table.Problem is not null)
            .Collect()
            .Select(static (failed, _) => new EquatableArray<BuiltTable>(failed));

        IncrementalValuesProvider<Report> reports = admitted
            .Combine(failedTables)
            .Select(static (input, _) => Report.For(input.Left, input.Right))
            .Where(static report => report is not null)
            .WithTrackingName("Report")!;

        context.RegisterSourceOutput(
            tables.Where(static table => table.Source is not null),
            static (output, table) => output.AddSource(Writing.HintName.For(table.Plan), table.Source!));
        context.RegisterSourceOutput(reports, static (output, report) => output.ReportDiagnostic(report.ToDiagnostic()));
    }
}

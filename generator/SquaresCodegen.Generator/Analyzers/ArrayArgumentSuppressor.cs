using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.PastedTables;

namespace SquaresCodegen.Generator.Analyzers;

/// <summary>
/// Crossed enums and listed members reach <c>[GenerateSquare]</c> as an array, which the compiler says is not CLS-compliant.
/// But the attribute is left out of the assembly, so no other language ever meets that array.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ArrayArgumentSuppressor : DiagnosticSuppressor
{
    private const string KeepAttributes = "SQUARESCODEGEN_KEEP_ATTRIBUTES";

    private static readonly SuppressionDescriptor NotEmitted = new("SQSUP001", "CS3016", "[GenerateSquare] is left out of the assembly.");

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(NotEmitted);

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic warning in context.ReportedDiagnostics.Where(each => IsOnOmittedAttribute(each.Location, context)))
        {
            context.ReportSuppression(Suppression.Create(NotEmitted, warning));
        }
    }

    private static bool IsOnOmittedAttribute(Location place, SuppressionAnalysisContext context) =>
        place.SourceTree is { } tree
            && !tree.Options.PreprocessorSymbolNames.Contains(KeepAttributes)
            && tree.GetRoot(context.CancellationToken).FindNode(place.SourceSpan) is AttributeSyntax attribute
            && TypeNames.Means(attribute, AttributeNames.GenerateSquare, context.GetSemanticModel(tree), context.CancellationToken);
}

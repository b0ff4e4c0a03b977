using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SquaresCodegen.Generator.Diagnostics;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>
/// Reports <c>[field: VerifySquare]</c> on a property. Roslyn's attribute search never shows that to a generator, so the
/// table would go unchecked in silence.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class BackingFieldAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.CannotCheck);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.AttributeList);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (context.Node is AttributeListSyntax { Target: { Identifier.Text: "field" } target, Parent: not FieldDeclarationSyntax } list
            && list.Attributes.Any(each =>
                context.SemanticModel.GetTypeInfo(each, context.CancellationToken).Type?.ToDisplayString() == MarkedMembers.AttributeName))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.CannotCheck, target.GetLocation(), "A table cannot be checked through its backing field. Remove 'field:'."));
        }
    }
}

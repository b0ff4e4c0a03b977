using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.PastedTables;

namespace SquaresCodegen.Generator.Analyzers;

/// <summary>
/// Reports <c>[VerifySquare]</c> on a member that the compiler makes: a property's backing field, or the property for a
/// record's parameter. Roslyn's attribute search never shows those to a generator, so the table would go unchecked in silence.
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
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.AttributeTargetSpecifier);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (context.Node is not AttributeTargetSpecifierSyntax { Parent: AttributeListSyntax list } target)
        {
            return;
        }

        string? message = (target.Identifier.Text, list.Parent) switch
        {
            ("field" or "property", ParameterSyntax) => "A parameter has no cells written out to check. Pass it to Square.Verify.",
            ("field", not (FieldDeclarationSyntax or EnumMemberDeclarationSyntax)) => "A table cannot be checked through its backing field. Remove 'field:'.",
            _ => null,
        };
        bool IsOurs(AttributeSyntax attribute) =>
            TypeNames.Means(attribute, AttributeNames.VerifySquare, context.SemanticModel, context.CancellationToken);
        if (message is not null && list.Attributes.Any(IsOurs))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.CannotCheck, target.GetLocation(), message));
        }
    }
}

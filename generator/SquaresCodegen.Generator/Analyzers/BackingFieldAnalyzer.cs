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
/// Reports <c>[VerifySquare]</c> or <c>[VerifyPuzzle]</c> on a member that the compiler makes: a property's backing field, or the
/// property for a record's parameter. Roslyn never shows those to a generator, so the table would go unchecked in silence.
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

        bool Means(AttributeSyntax attribute, string type) => TypeNames.Means(attribute, type, context.SemanticModel, context.CancellationToken);
        bool Has(string type) => list.Attributes.Any(attribute => Means(attribute, type));
        bool HasEitherMark() => Has(AttributeNames.VerifySquare) || Has(AttributeNames.VerifyPuzzle);
        string? message = (target.Identifier.Text, list.Parent) switch
        {
            ("field" or "property", ParameterSyntax) when Has(AttributeNames.VerifySquare) =>
                "A parameter has no cells written out to check. Pass it to Square.Verify.",
            ("field" or "property", ParameterSyntax) when Has(AttributeNames.VerifyPuzzle) =>
                $"Only a mark on the parameter itself checks its calls. Remove '{target.Identifier.Text}:'.",
            ("field", not (FieldDeclarationSyntax or EnumMemberDeclarationSyntax)) when HasEitherMark() =>
                "A table cannot be checked through its backing field. Remove 'field:'.",
            _ => null,
        };
        if (message is not null)
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.CannotCheck, target.GetLocation(), message));
        }
    }
}

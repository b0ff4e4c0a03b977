using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using SquaresCodegen.Generator.Diagnostics;

namespace SquaresCodegen.CodeFixes;

/// <summary>Adds <c>partial</c> to a table's type and to the types around it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MakePartialFix))]
[Shared]
public sealed class MakePartialFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("SQGEN003");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Diagnostic[] fixable = [.. context.Diagnostics.Where(diagnostic => diagnostic.Properties.ContainsKey(FixHints.NotPartial))];
        SyntaxNode? root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        if (fixable.Length == 0 || root is null)
        {
            return;
        }

        // Just before the keyword is the one place where 'partial' is always legal.
        TextChange[] changes =
        [
            .. root.FindNode(context.Span).AncestorsAndSelf().OfType<TypeDeclarationSyntax>()
                .Where(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword))
                .Reverse()
                .Select(type => new TextChange(new TextSpan(type.Keyword.SpanStart, 0), "partial ")),
        ];
        string title = changes.Length > 1 ? "Make the type and those around it partial" : "Make the type partial";
        context.RegisterCodeFix(TextFix.Create(title, nameof(MakePartialFix), context.Document, changes), fixable);
    }
}

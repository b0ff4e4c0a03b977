using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using SquaresCodegen.Generator.Diagnostics;

namespace SquaresCodegen.CodeFixes;

/// <summary>Changes a refused size to the valid one that its message suggests, below or above.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(NearestSizeFix))]
[Shared]
public sealed class NearestSizeFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("SQGEN001", "SQGEN002", "SQGEN011");

    /// <summary>None: each table's size is a choice of its own.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SyntaxNode? root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        if (root?.FindNode(context.Span).FirstAncestorOrSelf<AttributeArgumentSyntax>() is not { } argument)
        {
            return;
        }

        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            foreach (string hint in (string[])[FixHints.SizeBelow, FixHints.SizeAbove])
            {
                if (diagnostic.Properties.TryGetValue(hint, out string? size) && size is not null)
                {
                    context.RegisterCodeFix(TextFix.Create($"Change the size to {size}", hint, context.Document, new TextChange(argument.Expression.Span, size)), diagnostic);
                }
            }
        }
    }
}

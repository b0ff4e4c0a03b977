using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SquaresCodegen.Generator.Diagnostics;

/// <summary>A problem joined to the attribute or call that it is about.</summary>
internal sealed record Report(Location Attribute, Problem Problem)
{
    public Diagnostic ToDiagnostic() => Diagnostic.Create(Problem.Rule, Problem.Elsewhere ?? FindCulprit()?.GetLocation() ?? Attribute, Hints(), Problem.Message);

    private SyntaxNode? FindCulprit()
    {
        if (Attribute.SourceTree?.GetRoot().FindNode(Attribute.SourceSpan) is not AttributeSyntax attribute)
        {
            return null;
        }

        if (Problem.Rule == Rules.ElementTooNarrow)
        {
            SyntaxNode? member = attribute.Parent?.Parent;
            return (member as PropertyDeclarationSyntax)?.Type ?? (member as MethodDeclarationSyntax)?.ReturnType;
        }

        return Problem.Argument is { } argument ? ArgumentSyntaxFinder.Find(attribute, argument) : null;
    }

    private ImmutableDictionary<string, string?> Hints() => new Dictionary<string, string?>
    {
        [FixHints.NotPartial] = Problem.NeedsPartial ? "" : null,
        [FixHints.SizeBelow] = Problem.ValidSizes.Below is { } below ? Prose.Number(below) : null,
        [FixHints.SizeAbove] = Problem.ValidSizes.Above is { } above ? Prose.Number(above) : null,
    }.Where(hint => hint.Value is not null).ToImmutableDictionary();
}

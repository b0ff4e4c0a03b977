using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Generator.Model;
using SquaresCodegen.Generator.Reading;

namespace SquaresCodegen.Generator.Diagnostics;

/// <summary>A problem joined to the attribute that it is about.</summary>
internal sealed record Report(Location Attribute, Problem Problem)
{
    /// <summary>An attribute gets one diagnostic at most, and an error from its table outranks a warning.</summary>
    public static Report? For(Declaration declaration, EquatableArray<BuiltTable> failedTables)
    {
        Problem? problem = failedTables.Items.FirstOrDefault(table => table.Plan == declaration.Plan)?.Problem ?? declaration.Problem;
        return problem is null ? null : new Report(declaration.Attribute, problem);
    }

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Problem.Rule, Problem.Elsewhere ?? FindArgument() ?? Attribute, Problem.Message);

    private Location? FindArgument() =>
        Problem.Argument is { } argument && Attribute.SourceTree?.GetRoot().FindNode(Attribute.SourceSpan) is AttributeSyntax attribute
            ? ArgumentSyntaxFinder.Find(attribute, argument)?.GetLocation()
            : null;
}

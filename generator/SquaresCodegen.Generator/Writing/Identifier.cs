using Microsoft.CodeAnalysis.CSharp;

namespace SquaresCodegen.Generator.Writing;

internal static class Identifier
{
    /// <summary>Contextual keywords are escaped too: some, such as <c>record</c> and <c>field</c>, are not safe everywhere.</summary>
    public static string Escape(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None && SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None ? name : "@" + name;
}

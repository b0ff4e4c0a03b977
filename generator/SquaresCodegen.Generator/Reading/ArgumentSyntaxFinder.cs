using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Reading;

/// <summary>Finds where an argument was written, whether by position, as <c>k: 5</c> or as <c>Start = 1</c>.</summary>
internal static class ArgumentSyntaxFinder
{
    public static AttributeArgumentSyntax? Find(AttributeSyntax attribute, Argument argument)
    {
        IEnumerable<AttributeArgumentSyntax> written = attribute.ArgumentList?.Arguments ?? default;
        return argument switch
        {
            Argument.Kind => Parameter(written, "kind", 0),
            Argument.K => Parameter(written, "k", 1),
            _ => written.FirstOrDefault(each => each.NameEquals?.Name.Identifier.ValueText == argument.ToString()),
        };
    }

    private static AttributeArgumentSyntax? Parameter(IEnumerable<AttributeArgumentSyntax> written, string name, int position) =>
        written
            .Where((each, index) => each.NameEquals is null && (each.NameColon is { } label ? label.Name.Identifier.ValueText == name : index == position))
            .FirstOrDefault();
}

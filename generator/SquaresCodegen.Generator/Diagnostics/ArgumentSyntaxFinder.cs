using Microsoft.CodeAnalysis.CSharp.Syntax;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Diagnostics;

/// <summary>Finds where an argument was written, whether by position, as <c>k: 5</c> or as <c>Start = 1</c>.</summary>
internal static class ArgumentSyntaxFinder
{
    public static AttributeArgumentSyntax? Find(AttributeSyntax attribute, Argument argument)
    {
        IEnumerable<AttributeArgumentSyntax> written = attribute.ArgumentList?.Arguments ?? default;
        return argument switch
        {
            Argument.Kind => Parameter(written, 0, "kind"),
            Argument.K => Parameter(written, 1, "k", "enumType", "members"),
            Argument.Order => Parameter(written, 0, "order"),
            Argument.Difficulty => Parameter(written, 1, "difficulty"),
            _ => FindNamed(attribute, argument.ToString()),
        };
    }

    public static AttributeArgumentSyntax? FindNamed(AttributeSyntax attribute, string property) =>
        attribute.ArgumentList?.Arguments.FirstOrDefault(each => each.NameEquals?.Name.Identifier.ValueText == property);

    private static AttributeArgumentSyntax? Parameter(IEnumerable<AttributeArgumentSyntax> written, int position, params string[] names) =>
        written
            .Where((each, index) =>
                each.NameEquals is null
                    && (each.NameColon is { } label ? names.Contains(label.Name.Identifier.ValueText) : index == position))
            .FirstOrDefault();
}

using System.CommandLine.Parsing;

namespace SquaresCodegen.Tool.Commands;

/// <summary>Reads names in any letter case, with or without hyphens. Unlike Enum.Parse, it takes no numbers.</summary>
internal static class EnumName
{
    public static T Parse<T>(ArgumentResult result, string text, string noun, IEnumerable<T> choices)
        where T : struct, Enum
    {
        string bare = text.Trim().Replace("-", "", StringComparison.Ordinal).Replace("_", "", StringComparison.Ordinal);
        T? found = choices.Cast<T?>().FirstOrDefault(choice => bare.Equals(choice.ToString(), StringComparison.OrdinalIgnoreCase));
        if (found is null)
        {
            result.AddError($"'{text}' is not a {noun}. Use {Prose.List(choices, "or")}.");
        }

        return found ?? default;
    }

    /// <summary>The choices as help text shows them.</summary>
    public static string Choices<T>()
        where T : struct, Enum => string.Join('|', Enum.GetNames<T>()).ToLowerInvariant();
}

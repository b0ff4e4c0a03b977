using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Checking;

/// <summary>Whether the project can have a tuple whose elements are named after the crossed enums.</summary>
internal static class TupleRules
{
    private static readonly string[] Reserved = ["CompareTo", "Deconstruct", "Equals", "GetHashCode", "Rest", "ToString"];

    public static Problem? Check(string[] names, Compilation compilation)
    {
        if (compilation.GetTypesByMetadataName("System.ValueTuple`2").IsEmpty)
        {
            return new Problem(
                Rules.UnfitProject, "Crossed enums are tuples, which this target framework lacks. Add the System.ValueTuple package.");
        }

        bool IsUnusable(string name, int index) => Reserved.Contains(name) || Array.IndexOf(names, name) < index || IsAnotherItem(name, index);
        return names.Where(IsUnusable).FirstOrDefault() is { } unusable
            ? new Problem(
                Rules.UnfitEnum,
                $"Each element of the tuple is named after its enum, and the name '{unusable}' is taken. "
                    + $"Put the attribute on a partial member that returns ReadOnlySpan<({string.Join(", ", names)})>, with names of your own.",
                Argument.K)
            : null;
    }

    private static bool IsAnotherItem(string name, int index) =>
        name is ['I', 't', 'e', 'm', not '0', ..] && name.Skip("Item".Length).All(char.IsDigit) && name != $"Item{index + 1}";
}

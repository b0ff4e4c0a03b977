using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Checking;

/// <summary>Withdraws a plan that is sound in itself but does not fit the project or the other tables.</summary>
internal static class Admission
{
    public static Declaration Decide(Declaration declaration, EquatableArray<NameClash> clashes, Profile profile)
    {
        if (profile.Obstacle is { } obstacle)
        {
            return declaration with { Plan = null, Problem = new Problem(Rules.UnfitProject, obstacle) };
        }

        if (declaration.Plan is { Container.Innermost.IsInterface: true, Noun: var noun } && !profile.InterfacesHoldCode)
        {
            string message = $"An interface can hold a {noun} only from C# 8, on .NET Core 3.0, .NET Standard 2.1 or later. Put the {noun} in a class or a struct.";
            return declaration with { Plan = null, Problem = new Problem(Rules.TypeCannotBeExtended, message) };
        }

        return clashes.Items.FirstOrDefault(each => each.Attribute == declaration.Attribute) is { } clash
            ? declaration with { Plan = clash.Remainder, Problem = clash.Problem }
            : declaration;
    }
}

using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Checking;

/// <summary>Withdraws a plan that is sound in itself but does not fit the project or the other tables.</summary>
internal static class Admission
{
    public static Declaration Decide(Declaration declaration, EquatableArray<NameClash> clashes, Profile profile)
    {
        if (declaration.Plan is not { } plan)
        {
            return declaration;
        }

        Problem? problem = CheckProfile(plan, profile) ?? clashes.Items.FirstOrDefault(clash => clash.Attribute == declaration.Attribute)?.Problem;
        return problem is null ? declaration : declaration with { Plan = null, Problem = problem };
    }

    private static Problem? CheckProfile(TablePlan plan, Profile profile)
    {
        if (profile.Obstacle is { } obstacle)
        {
            return new Problem(Rules.UnfitProject, obstacle);
        }

        return plan.Container.Innermost.IsInterface && !profile.InterfacesHoldCode
            ? new Problem(
                Rules.TypeCannotBeExtended,
                "An interface can hold a table only from C# 8, on .NET Core 3.0, .NET Standard 2.1 or later. Put the table in a class or a struct.")
            : null;
    }
}

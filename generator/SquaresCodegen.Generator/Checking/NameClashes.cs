using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Checking;

/// <summary>A table or a pack that needs a name which an earlier one of its type has.</summary>
internal sealed record NameClash(Location Attribute, Plan? Remainder, Problem Problem);

/// <summary>The one check that needs all plans at once. Its result is normally empty, so it invalidates nothing.</summary>
internal static class NameClashes
{
    public static EquatableArray<NameClash> Find(ImmutableArray<Declaration> declarations)
    {
        ImmutableArray<NameClash>.Builder clashes = ImmutableArray.CreateBuilder<NameClash>();
        var owners = new Dictionary<(string Type, string Name), Plan>();

        // Sorted by path, so that the order in which files reach the compiler does not pick the winner.
        foreach (Declaration declaration in declarations
            .OrderBy(each => each.Attribute.SourceTree?.FilePath.Replace('\\', '/'), StringComparer.Ordinal)
            .ThenBy(each => each.Attribute.SourceSpan.Start))
        {
            if (declaration.Plan is not { } plan)
            {
                continue;
            }

            string type = plan.Container.Identity;
            string[] needed = [plan.Name, .. plan.NewNames()];
            if (Array.Find(needed, name => owners.ContainsKey((type, name))) is { } taken)
            {
                Plan owner = owners[(type, taken)];
                Plan? remainder = taken == plan.Name ? null : plan.Refused();
                Problem problem = NameRules.Taken(plan, taken, Describe(owner, plan, taken));
                clashes.Add(new NameClash(declaration.Attribute, remainder, problem));
                needed = remainder is null ? [] : [plan.Name];
            }

            foreach (string name in needed)
            {
                owners[(type, name)] = plan;
            }
        }

        return new(clashes.ToImmutable());
    }

    private static string Describe(Plan owner, Plan latecomer, string taken) =>
        owner.Name == taken && owner.Noun == latecomer.Noun ? $"another {owner.Noun}" : $"the {owner.Noun} '{owner.Name}'";
}

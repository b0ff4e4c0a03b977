using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.Model;

namespace SquaresCodegen.Generator.Checking;

/// <summary>A table that needs a name which an earlier table of its type has.</summary>
internal sealed record NameClash(Location Attribute, TablePlan? Remainder, Problem Problem);

/// <summary>The one check that needs all tables at once. Its result is normally empty, so it invalidates nothing.</summary>
internal static class NameClashes
{
    public static EquatableArray<NameClash> Find(ImmutableArray<Declaration> declarations)
    {
        ImmutableArray<NameClash>.Builder clashes = ImmutableArray.CreateBuilder<NameClash>();
        var owners = new Dictionary<(string Type, string Name), string>();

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
            string[] needed = [plan.Names.Table, .. plan.NewNames()];
            if (Array.Find(needed, name => owners.ContainsKey((type, name))) is { } taken)
            {
                string owner = owners[(type, taken)];
                TablePlan? remainder = taken == plan.Names.Table ? null : plan.Refused();
                clashes.Add(new(declaration.Attribute, remainder, NameRules.Taken(plan.Names, taken, owner == taken ? "another table" : $"the table '{owner}'")));
                needed = remainder is null ? [] : [plan.Names.Table];
            }

            foreach (string name in needed)
            {
                owners[(type, name)] = plan.Names.Table;
            }
        }

        return new(clashes.ToImmutable());
    }
}

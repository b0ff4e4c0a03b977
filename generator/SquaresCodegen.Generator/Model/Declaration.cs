using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;

namespace SquaresCodegen.Generator.Model;

/// <summary>One attribute as read: a plan, a problem, or a plan with a warning.</summary>
/// <param name="Attribute">A real source location, because <c>#pragma</c> has no effect on any other sort.</param>
/// <param name="Plan">What to write, if anything.</param>
/// <param name="Problem">What to report, if anything.</param>
internal sealed record Declaration(Location Attribute, Plan? Plan, Problem? Problem)
{
    /// <summary>An attribute gets one diagnostic at most, and an error from its table outranks a warning.</summary>
    public Report? ToReport(EquatableArray<BuiltTable> failedTables)
    {
        Problem? problem = failedTables.Items.FirstOrDefault(table => table.Plan == Plan)?.Problem ?? Problem;
        return problem is null ? null : new Report(Attribute, problem);
    }
}

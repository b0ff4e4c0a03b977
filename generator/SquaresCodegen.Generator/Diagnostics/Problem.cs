using Microsoft.CodeAnalysis;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Diagnostics;

/// <summary>A diagnostic that has no place yet.</summary>
/// <param name="Rule">Its id and severity.</param>
/// <param name="Message">What is wrong, why, and what would work.</param>
/// <param name="Argument">The argument at fault, or null for the attribute as a whole.</param>
internal sealed record Problem(DiagnosticDescriptor Rule, string Message, Argument? Argument = null)
{
    /// <summary>Where the fault is, when that is outside the attribute.</summary>
    public Location? Elsewhere { get; init; }

    /// <summary>Whether adding <c>partial</c> would mend it.</summary>
    public bool NeedsPartial { get; init; }

    /// <summary>The nearest sizes that would mend it.</summary>
    public (int? Below, int? Above) ValidSizes { get; init; }

    public static Problem From(Refusal refusal)
    {
        DiagnosticDescriptor rule = refusal.Reason switch
        {
            RefusalReason.CannotExist => Rules.CannotExist,
            RefusalReason.NotBuilt => Rules.NotBuilt,
            RefusalReason.SizeOutOfRange => Rules.SizeOutOfRange,
            RefusalReason.TooRare => Rules.TooFewPuzzles,
            RefusalReason.FailedProof => Rules.FaultyPuzzle,
            _ => Rules.InvalidArgument,
        };
        return new Problem(rule, refusal.Message, refusal.Argument) { ValidSizes = (refusal.SizeBelow, refusal.SizeAbove) };
    }
}

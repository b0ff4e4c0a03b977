using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.Generator.PastedTables;
using SquaresCodegen.Puzzles.Checking;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.PuzzleChecks;

/// <summary>A puzzle or a solution that is passed to a call. Unlike a marked field, it may be null, or known only at run time.</summary>
internal static class PuzzleArgument
{
    /// <summary>Null where there is nothing to check. Several values, as for <c>params</c>, make a list.</summary>
    public static Entry? Read(SyntaxNode[] values, SemanticModel model, CancellationToken cancellation)
    {
        var reader = SyntaxReader.OfPuzzles(PackCheck.Nameless, model, cancellation);
        Entry? whole = values switch
        {
            [] => null,
            [var only] => reader.Read(only),
            _ => new SyntaxEntry(values[0], items: [.. values.Select(reader.Read)]),
        };
        return whole is { IsNull: true } || reader.KeyFault is not null ? null : whole;
    }

    public static Problem? ProblemOf(Complaint complaint) => complaint.Cause == Cause.NotKnown ? null : PastedTable.ProblemOf(complaint);
}

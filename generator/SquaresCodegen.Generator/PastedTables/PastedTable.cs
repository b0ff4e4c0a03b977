using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>Hands an expression to a check, and turns a complaint into a diagnostic.</summary>
internal sealed class PastedTable(string name, SemanticModel model, CancellationToken cancellation)
{
    /// <param name="value">The table as written.</param>
    /// <param name="type">What the program holds it as.</param>
    /// <param name="check">What must hold.</param>
    public Problem? Check(SyntaxNode value, ITypeSymbol? type, IValueCheck check)
    {
        var reader = new SyntaxReader(name, model, cancellation);
        SyntaxEntry whole = reader.Read(value);
        Complaint? complaint = reader.KeyFault ?? check.Run(name, whole, cancellation);
        if (complaint is null)
        {
            return null;
        }

        bool mayGetCellsLater = complaint.Cause is Cause.NoCells or Cause.NotKnown;
        return ProblemOf(complaint.And(mayGetCellsLater ? check.HintForRunTime(type) : null));
    }

    public static Problem ProblemOf(Complaint complaint) =>
        new(RuleFor(complaint.Cause), complaint.Message) { Elsewhere = SyntaxEntry.Locate(complaint) };

    private static DiagnosticDescriptor RuleFor(Cause cause) => cause switch
    {
        Cause.MissingProperty => Rules.MissingProperty,
        Cause.NoValue or Cause.NotKnown => Rules.NonConstantCell,
        Cause.Ragged => Rules.RaggedRow,
        Cause.NoShape => Rules.NotSquareLength,
        Cause.TwoReadings => Rules.TwoReadings,
        Cause.NoPuzzle or Cause.FaultyPuzzle => Rules.FaultyPuzzle,
        _ => Rules.CannotCheck,
    };
}

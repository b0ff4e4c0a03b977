using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.Diagnostics;
using SquaresCodegen.UserTables;

namespace SquaresCodegen.Generator.PastedTables;

/// <summary>Hands an expression to the library's check, and turns a complaint into a diagnostic.</summary>
internal sealed class PastedTable(string name, SemanticModel model, CancellationToken cancellation)
{
    /// <param name="value">The table as written.</param>
    /// <param name="type">What the program holds it as.</param>
    /// <param name="required">What must hold.</param>
    public Problem? Check(SyntaxNode value, ITypeSymbol? type, SquareProperties required)
    {
        var reader = new SyntaxReader(name, model, cancellation);
        SyntaxEntry whole = reader.Read(value);
        Complaint? complaint = reader.KeyFault ?? new TableCheck(name, required, cancellation).Run(whole, canWarn: true);
        if (complaint is null)
        {
            return null;
        }

        bool mayGetCellsLater = complaint.Cause is Cause.NoCells or Cause.NotKnown;
        string message = complaint.And(mayGetCellsLater ? RunTimeHint.For(type) : null).Message;
        return new Problem(RuleFor(complaint.Cause), message) { Elsewhere = SyntaxEntry.Locate(complaint) };
    }

    private static DiagnosticDescriptor RuleFor(Cause cause) => cause switch
    {
        Cause.MissingProperty => Rules.MissingProperty,
        Cause.NoValue or Cause.NotKnown => Rules.NonConstantCell,
        Cause.Ragged => Rules.RaggedRow,
        Cause.NoShape => Rules.NotSquareLength,
        Cause.TwoReadings => Rules.TwoReadings,
        _ => Rules.CannotCheck,
    };
}

using Microsoft.CodeAnalysis;
using SquaresCodegen.Generator.PastedTables;
using SquaresCodegen.UserTables;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Generator.SquareChecks;

/// <summary>That a table has some properties. It is the library's own check, so the build says what a call would.</summary>
internal sealed class SquareCheck(SquareProperties required) : IValueCheck
{
    /// <summary>Null unless the constant is one or more of the <see cref="SquareProperties"/>.</summary>
    public static SquareCheck? For(object? constant)
    {
        SquareProperties asked = constant is int flags ? (SquareProperties)flags : SquareProperties.None;
        return asked != SquareProperties.None && PropertyRules.AreDefined(asked) ? new SquareCheck(asked) : null;
    }

    public Complaint? Run(string name, Entry whole, CancellationToken cancellation) =>
        new TableCheck(name, required, cancellation).Run(whole, canWarn: true);

    public string HintForRunTime(ITypeSymbol? type) => RunTimeHint.For(type);
}

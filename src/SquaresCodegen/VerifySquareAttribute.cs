using System.Diagnostics;

namespace SquaresCodegen;

/// <summary>
/// Fails the build unless the table written out in this field or property has the given properties. The table is a
/// rectangular, jagged or flat array, a list, a span, a collection expression or a dictionary of rows. Cells are any
/// constants or tuples of them. A row may be a string, and so may the table, with a row to a line. For a table that is
/// filled at run time, call <c>Square.Verify</c>.
/// </summary>
/// <param name="properties">What must hold.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property, Inherited = false)]
[Conditional("SQUARESCODEGEN_KEEP_ATTRIBUTES")]
public sealed class VerifySquareAttribute(SquareProperties properties) : Attribute
{
    /// <summary>What must hold.</summary>
    public SquareProperties Properties { get; } = properties;
}

namespace SquaresCodegen.Generator.Model;

/// <summary>A partial property or method that the user declared, and that needs a body whether or not it gets a table.</summary>
/// <param name="Modifiers">As declared, since both parts must agree.</param>
/// <param name="Access">The accessibility that the table's helpers share.</param>
/// <param name="IsMethod">False for a property.</param>
/// <param name="Integer">The T of <c>ReadOnlySpan&lt;T&gt;</c>, if that is an integer type.</param>
/// <param name="IsDocumented">Generated documentation would replace the user's own.</param>
/// <param name="Marks">Attributes that the accessors must repeat, each followed by a space.</param>
/// <param name="ThrowingPart">The implementing part to write if the table is refused. Null if generated code cannot name its types.</param>
internal sealed record PartialMember(
    string Modifiers, string Access, bool IsMethod, ElementType? Integer, bool IsDocumented, string Marks, string? ThrowingPart);

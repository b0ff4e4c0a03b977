namespace SquaresCodegen.Generator.Model;

/// <summary>A partial property or method that the user declared and that a table implements.</summary>
/// <param name="Modifiers">As declared, since both parts must agree.</param>
/// <param name="Access">The accessibility that the table's helpers share.</param>
/// <param name="IsMethod">False for a property.</param>
/// <param name="Element">The T of <c>ReadOnlySpan&lt;T&gt;</c>.</param>
/// <param name="IsDocumented">Generated documentation would replace the user's own.</param>
/// <param name="Marks">Attributes that the accessors must repeat, each followed by a space.</param>
internal sealed record PartialMember(string Modifiers, string Access, bool IsMethod, ElementType Element, bool IsDocumented, string Marks);

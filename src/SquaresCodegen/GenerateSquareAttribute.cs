using System.Diagnostics;

namespace SquaresCodegen;

/// <summary>
/// Adds a constant table to a partial type, verified during the build. The type gains <c>{Name}</c>,
/// <c>{Name}Order</c>, <c>{Name}Rows</c>, <c>{Name}Sum</c>, <c>{Name}At(row, column)</c> and <c>{Name}Row(row)</c>.
/// On a static partial property or parameterless method that returns <c>ReadOnlySpan&lt;T&gt;</c>, it implements that
/// member, which then gives the name, the accessibility and the element type. A table of enum values has no sum, nor has a
/// Youden design.
/// </summary>
[AttributeUsage(
    AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface | AttributeTargets.Property | AttributeTargets.Method,
    AllowMultiple = true,
    Inherited = false)]
[Conditional("SQUARESCODEGEN_KEEP_ATTRIBUTES")]
public sealed class GenerateSquareAttribute : Attribute
{
    /// <summary>A table of integers or, on a member that returns a span of an enum, of that enum's values.</summary>
    /// <param name="kind">The construction.</param>
    /// <param name="k">
    /// The side of a box for kinds of order k², the number of blocks for <see cref="SquareKind.Blocked"/>, otherwise the order.
    /// </param>
    public GenerateSquareAttribute(SquareKind kind, int k) => (Kind, K) = (kind, k);

    /// <summary>A table of an enum's distinct values. It grows with the enum.</summary>
    /// <param name="kind">The construction.</param>
    /// <param name="enumType">The enum, as in <c>typeof(Technique)</c>.</param>
    public GenerateSquareAttribute(SquareKind kind, Type enumType) => (Kind, EnumType) = (kind, enumType);

    /// <summary>A table of some members of one enum, or of combinations of several enums, as named tuples.</summary>
    /// <param name="kind">The construction.</param>
    /// <param name="members">
    /// The members, which take the places of 0, 1, 2 and so on. Or the enums to cross, as in
    /// <c>typeof(Technique), typeof(Posture)</c>: the last runs fastest. For <see cref="SquareKind.Blocked"/>, the first
    /// makes the blocks. For <see cref="SquareKind.Paired"/>, they are the conditions and the stimuli.
    /// </param>
    public GenerateSquareAttribute(SquareKind kind, params object[] members) => (Kind, Members) = (kind, members);

    /// <summary>The construction.</summary>
    public SquareKind Kind { get; }

    /// <summary>The size, as <see cref="SquareKind"/> defines it for each kind. It is 0 when an enum gives the size.</summary>
    public int K { get; }

    /// <summary>The enum whose values fill the table, if one was given.</summary>
    public Type? EnumType { get; }

    /// <summary>The enum members, or the types of the crossed enums, if they were listed.</summary>
    public IReadOnlyList<object>? Members { get; }

    /// <summary>The members' name. The default is the kind followed by the order, such as <c>KnutVik25</c>, or by the enum's name.</summary>
    public string? Name { get; set; }

    /// <summary>Added to every cell: 0 or more. It does not apply to enums.</summary>
    public int Start { get; set; }

    /// <summary>How far each row is shifted from the last, for <see cref="SquareKind.CyclicKnutVik"/>. The default is 2.</summary>
    public int Step { get; set; } = Kinds.CyclicKnutVik.DefaultStep;

    /// <summary>
    /// Shuffles the table, keeping every promise of its kind. A seed gives the same cells everywhere and in every
    /// release. Leave it unset for the plain construction: 0 is a seed like any other.
    /// </summary>
    public int Seed { get; set; }

    /// <summary>
    /// For <see cref="SquareKind.Orthogonal"/>, how many squares to stack: 2 by default. For <see cref="SquareKind.Youden"/>,
    /// which needs it, how many values a row holds. For <see cref="SquareKind.Blocked"/>, how many each block holds, unless enums tell.
    /// </summary>
    public int Count { get; set; } = Kinds.Orthogonal.DefaultCount;

    /// <summary>
    /// Further properties that the table must have, or the build fails. In a stack, those that only a square can have
    /// are asked of each square.
    /// </summary>
    public SquareProperties Require { get; set; }
}

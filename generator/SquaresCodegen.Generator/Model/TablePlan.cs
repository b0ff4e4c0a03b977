using SquaresCodegen.Kinds;
using SquaresCodegen.Requests;

namespace SquaresCodegen.Generator.Model;

/// <summary>The plan of a <c>[GenerateSquare]</c>.</summary>
/// <param name="Container">The type to extend.</param>
/// <param name="Names">The members to add.</param>
/// <param name="Member">The partial member to implement, or null when the attribute is on the type.</param>
/// <param name="Request">The square, or null when it was refused and the partial member only needs a body.</param>
/// <param name="Require">Properties to verify beyond the kind's promises.</param>
internal sealed record TablePlan(
    Container Container, MemberNames Names, PartialMember? Member, SquareRequest? Request, SquareProperties Require)
    : Plan(Container, Names.Table)
{
    public const string Table = "table";

    public override string Noun => Table;

    /// <summary>Null for a table of integers.</summary>
    public EnumSymbols? Symbols { get; init; }

    public bool HasSum => Symbols is null && Request is { } request && KindTable.Get(request.Kind).HasRowSum;

    private string[] Helpers => HasSum ? [Names.Sum, .. Names.Helpers] : Names.Helpers;

    /// <summary>A partial member still gets a body, or the compiler would add an error of its own to ours.</summary>
    public override Plan? Refused() => Member is null ? null : this with { Request = null, Symbols = null };

    /// <summary>A partial member is there already.</summary>
    public override string[] NewNames() =>
        Request is null ? []
        : Member is null ? [Names.Table, .. Helpers, "get_" + Names.Table, "set_" + Names.Table]
        : Helpers;
}

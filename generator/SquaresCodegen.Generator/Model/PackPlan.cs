using SquaresCodegen.Puzzles.Making;

namespace SquaresCodegen.Generator.Model;

/// <summary>The plan of a <c>[GeneratePuzzles]</c>.</summary>
internal sealed record PackPlan(Container Container, string Name, PackRequest Request) : Plan(Container, Name)
{
    public const string Pack = "pack";

    public override string Noun => Pack;

    public string Count => Name + "Count";

    public string Order => Name + "Order";

    public string Givens => Name + "Givens";

    public string Solution => Name + "Solution";

    /// <summary>The private property that holds all the cells.</summary>
    public string Storage => new MemberNames(Name).Storage;

    public override string[] NewNames() => [Count, Order, Givens, Solution, Storage];
}

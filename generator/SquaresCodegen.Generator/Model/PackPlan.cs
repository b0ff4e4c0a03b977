using SquaresCodegen.Puzzles.Making;

namespace SquaresCodegen.Generator.Model;

/// <summary>The plan of a <c>[GeneratePuzzles]</c>.</summary>
internal sealed record PackPlan(Container Container, string Name, PackRequest Request) : Plan(Container, Name)
{
    public const string Pack = "pack";

    public override string Noun => Pack;

    public string CountName => Name + "Count";

    public string OrderName => Name + "Order";

    public string GivensName => Name + "Givens";

    public string SolutionName => Name + "Solution";

    /// <summary>The private property that holds all the cells.</summary>
    public string StorageName => new MemberNames(Name).Storage;

    public override string[] NewNames() =>
        [CountName, OrderName, GivensName, SolutionName, StorageName, "get_" + StorageName, "set_" + StorageName];
}

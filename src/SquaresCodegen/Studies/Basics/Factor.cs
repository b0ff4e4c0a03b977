namespace SquaresCodegen.Studies;

/// <summary>A name, and a copy of the user's levels. All other code knows a level by its index here.</summary>
internal sealed class Factor(string name, Type type, object[] levels)
{
    public string Name => name;

    public Type Type => type;

    public IReadOnlyList<object> Levels => levels;

    public int Count => levels.Length;
}

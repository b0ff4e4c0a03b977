namespace SquaresCodegen.Generator.Model;

/// <summary>All that one generated file depends on, apart from the profile.</summary>
/// <param name="Container">The type to extend.</param>
/// <param name="Name">Unescaped. The names of the members start with it.</param>
internal abstract record Plan(Container Container, string Name)
{
    /// <summary>What messages call it.</summary>
    public abstract string Noun { get; }

    /// <summary>The names that the file adds to the type.</summary>
    public abstract string[] NewNames();

    /// <summary>What is left to write after an error, if anything.</summary>
    public virtual Plan? Refused() => null;
}

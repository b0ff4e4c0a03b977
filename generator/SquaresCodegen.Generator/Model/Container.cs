namespace SquaresCodegen.Generator.Model;

/// <summary>The type that receives a table, with the types around it, outermost first. Names are escaped for source.</summary>
internal sealed record Container(string? Namespace, EquatableArray<TypePart> Types)
{
    public TypePart Innermost => Types.Items[Types.Items.Length - 1];

    /// <summary>Tells any two types apart, whatever their type parameters are called.</summary>
    public string Identity => $"{Namespace}:{string.Join("+", Types.Items.Select(type => $"{type.Name}`{type.TypeParameters.Items.Length}"))}";
}

/// <param name="Keyword">Such as <c>class</c> or <c>record struct</c>.</param>
/// <param name="Name">The identifier.</param>
/// <param name="TypeParameters">Each with its variance, which every part of a type must repeat.</param>
internal sealed record TypePart(string Keyword, string Name, EquatableArray<string> TypeParameters)
{
    public bool IsInterface => Keyword == "interface";
}

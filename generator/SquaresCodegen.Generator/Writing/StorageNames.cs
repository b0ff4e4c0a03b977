namespace SquaresCodegen.Generator.Writing;

/// <summary>How the code round some stored cells refers to them.</summary>
/// <param name="Span">The expression that reads the member which returns all the cells.</param>
/// <param name="Holder">A free name, for the private nested type that some forms of storage need.</param>
internal sealed record StorageNames(string Span, string Holder)
{
    /// <summary>Attributes that the holder must repeat, each followed by a space.</summary>
    public string? Marks { get; init; }

    public bool IsInInterface { get; init; }
}

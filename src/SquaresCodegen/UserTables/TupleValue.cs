namespace SquaresCodegen.UserTables;

/// <summary>The value of a tuple cell. Two are equal when their elements are.</summary>
/// <param name="Elements">Each is a cell, even if it could be enumerated.</param>
/// <param name="IsOfOneType">Whether the tuple could as well be a row.</param>
internal sealed record TupleValue(IReadOnlyList<Entry> Elements, bool IsOfOneType)
{
    private IEnumerable<object?> Values => Elements.Select(element => element.Value);

    public bool Equals(TupleValue? other) => other is not null && Values.SequenceEqual(other.Values);

    public override int GetHashCode() => Values.Aggregate(0, (hash, value) => unchecked((hash * 31) + (value?.GetHashCode() ?? 0)));

    public override string ToString() => $"({string.Join(", ", Elements.Select(element => element.Spelling))})";
}

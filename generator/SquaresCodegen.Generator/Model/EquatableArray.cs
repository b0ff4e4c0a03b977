using System.Collections.Immutable;

namespace SquaresCodegen.Generator.Model;

/// <summary>An array compared by its items, so that the pipeline can tell when nothing changed.</summary>
internal readonly record struct EquatableArray<T>(ImmutableArray<T> Items)
{
    public bool Equals(EquatableArray<T> other) => Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Length;
}

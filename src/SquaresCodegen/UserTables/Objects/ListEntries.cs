using System.Collections;

namespace SquaresCodegen.UserTables.Objects;

/// <summary>An array, a list or another sequence in a running program.</summary>
internal sealed class ListEntries(IEnumerable source) : Entry(null)
{
    // Only on demand, since a list may hold itself, and only once, since a sequence may not come again.
    public override IReadOnlyList<Entry> Items => field ??= [.. Outermost().Select(ObjectEntry.OfItem)];

    public override string Spelling => "a list";

    private IEnumerable<object?> Outermost() => source is Array { Rank: > 1, Length: > 0 } array
        ? Nested(array)
        : source.Cast<object?>();

    /// <summary>A rectangular array enumerates as flat cells, so its rows are put together again.</summary>
    private static object?[] Nested(Array array)
    {
        object?[] level = [.. array.Cast<object?>()];
        for (int dimension = array.Rank - 1; dimension > 0; dimension--)
        {
            (object?[] inner, int length) = (level, array.GetLength(dimension));
            level = [.. Enumerable.Range(0, inner.Length / length).Select(list => new ArraySegment<object?>(inner, list * length, length))];
        }

        return level;
    }
}

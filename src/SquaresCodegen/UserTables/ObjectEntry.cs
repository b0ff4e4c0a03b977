using System.Collections;

namespace SquaresCodegen.UserTables;

/// <summary>A part of a table in a running program. Whatever can be enumerated is a list, but for a string.</summary>
internal sealed class ObjectEntry(object? source) : Entry(source is IEnumerable and not string ? null : source)
{
    // Only on demand, since a list may hold itself, and only once, since a sequence may not come again.
    public override IReadOnlyList<Entry>? Items => field ??= source switch
    {
        string => null,
        Array { Rank: > 1, Length: > 0 } array => EntriesOf(Nested(array)),
        IDictionary dictionary => EntriesOf(dictionary.Values),
        IEnumerable list => EntriesOf(list),
        _ => null,
    };

    public override IReadOnlyList<string>? Keys => field ??= (source as IDictionary)?.Keys.Cast<object>().Select(Spell).ToArray();

    public override string Spelling => Spell(source);

    private static Entry[] EntriesOf(IEnumerable items) => [.. items.Cast<object?>().Select(item => new ObjectEntry(item))];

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

namespace SquaresCodegen.UserTables;

/// <summary>A key says where a cell is, so dictionaries with the same keys are matched by key.</summary>
internal static class KeyedLists
{
    /// <summary>The keys that all the dictionaries among these lists have, in the order in which to read them. Null if they differ.</summary>
    public static IReadOnlyList<Entry>? SharedKeys(IEnumerable<Entry> lists)
    {
        IReadOnlyList<Entry>[] keyLists = [.. lists.Select(list => list.Keys).OfType<IReadOnlyList<Entry>>()];
        if (keyLists is not [var first, ..])
        {
            return null;
        }

        var values = new HashSet<object?>(first.Select(key => key.Value));
        bool HasTheSameKeys(IReadOnlyList<Entry> keys) => keys.Count == values.Count && values.SetEquals(keys.Select(key => key.Value));
        return keyLists.All(HasTheSameKeys) ? AgreedOrder(keyLists) : null;
    }

    /// <summary>A dictionary's values in the order of these keys. Null for any other list, and where there are no keys.</summary>
    public static IReadOnlyList<Entry>? ItemsBy(IReadOnlyList<Entry>? keys, Entry list)
    {
        if (keys is null || list is not { Keys: { } own, Items: { } items })
        {
            return null;
        }

        ILookup<object?, Entry> byKey = Enumerable.Range(0, own.Count).ToLookup(index => own[index].Value, index => items[index]);
        return [.. keys.Select(key => byKey[key.Value].Single())];
    }

    /// <summary>Rows whose keys differ are read by position. That contradicts the keys if one of them stands in two columns.</summary>
    public static (int Row, Entry Key)? FindMovedKey(IReadOnlyList<Entry> rows)
    {
        (int Row, int Column, Entry Key)[] places =
        [
            .. from row in Enumerable.Range(0, rows.Count)
               let keys = rows[row].Keys ?? []
               from column in Enumerable.Range(0, keys.Count)
               select (row, column, keys[column]),
        ];
        ILookup<object?, int> columns = places.ToLookup(place => IgnoringCase(place.Key), place => place.Column);
        int moved = Array.FindIndex(places, place => place.Column != columns[IgnoringCase(place.Key)].First());
        return moved < 0 ? null : (places[moved].Row, places[moved].Key);
    }

    /// <summary>The dictionaries may have a comparer that ignores case.</summary>
    public static object? IgnoringCase(Entry key) => key.Value is string text ? text.ToUpperInvariant() : key.Value;

    /// <summary>Numbers go by size. Other keys go as most of the lists have them, or in a tie as the earliest of those does.</summary>
    private static IReadOnlyList<Entry> AgreedOrder(IReadOnlyList<Entry>[] keyLists)
    {
        if (keyLists[0].All(key => key.Integer is not null))
        {
            return [.. keyLists[0].OrderBy(key => key.Integer)];
        }

        // As tuples, two lists are equal when they have the same keys in the same order.
        return keyLists.GroupBy(keys => new TupleValue(keys, IsOfOneType: true)).OrderByDescending(alike => alike.Count()).First().First();
    }
}

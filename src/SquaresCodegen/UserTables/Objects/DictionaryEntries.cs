using System.Collections;
using Pair = (SquaresCodegen.UserTables.Entry Key, SquaresCodegen.UserTables.Entry Item);

namespace SquaresCodegen.UserTables.Objects;

/// <summary>A dictionary in a running program. One that keeps no order is read in the order of its keys.</summary>
internal sealed class DictionaryEntries(IDictionary source) : Entry(null)
{
    // By name, since .NET Standard lacks some of these types.
    private static readonly string[] Unordered =
    [
        "System.Collections.Concurrent.ConcurrentDictionary",
        "System.Collections.Frozen.FrozenDictionary",
        "System.Collections.Hashtable",
        "System.Collections.Immutable.ImmutableDictionary",
    ];

    private (Entry[] Keys, Entry[] Items, ItemOrder Order)? _content;

    public override IReadOnlyList<Entry> Keys => Content.Keys;

    public override IReadOnlyList<Entry> Items => Content.Items;

    public override ItemOrder ItemOrder => Content.Order;

    public override string Spelling => "a dictionary";

    // Only on demand, since a dictionary may hold itself.
    private (Entry[] Keys, Entry[] Items, ItemOrder Order) Content => _content ??= Read();

    /// <summary>
    /// Whether this is a dictionary by its generic interfaces alone. Only reflection could part its keys from its values, and
    /// its pairs, taken for cells, would make one order pass for two.
    /// </summary>
#if NET
    [System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A dictionary that is used as one keeps its interface.")]
#endif
    public static bool HidesItsKeys(IEnumerable list) =>
        list is not (string or IList or IDictionary) && list.GetType().GetInterfaces().Any(IsDictionary);

    private static bool IsDictionary(Type contract) => contract.IsGenericType
        && contract.GetGenericTypeDefinition() is var open
        && (open == typeof(IDictionary<,>) || open == typeof(IReadOnlyDictionary<,>));

    private (Entry[], Entry[], ItemOrder) Read()
    {
        List<Pair> given = [];
        foreach (DictionaryEntry pair in source)
        {
            given.Add((new ObjectEntry(pair.Key), ObjectEntry.OfItem(pair.Value)));
        }

        (IReadOnlyList<Pair> pairs, ItemOrder order) = InOrder(given);
        return ([.. pairs.Select(pair => pair.Key)], [.. pairs.Select(pair => pair.Item)], order);
    }

    private (IReadOnlyList<Pair>, ItemOrder) InOrder(List<Pair> given)
    {
        if (KeepsOrder())
        {
            return (given, ItemOrder.AsGiven);
        }

        return KeyOrder.Sort(given, pair => pair.Key) is { } sorted ? (sorted, ItemOrder.ByKey) : (given, ItemOrder.Arbitrary);
    }

    /// <summary>The enumerator tells, since a subclass or a read-only wrapper hands out that of the dictionary inside.</summary>
    private bool KeepsOrder()
    {
        IEnumerator enumerator = ((IEnumerable)source).GetEnumerator();
        (enumerator as IDisposable)?.Dispose();
        string type = enumerator.GetType().ToString();
        return !Unordered.Any(dictionary => type.StartsWith(dictionary, StringComparison.Ordinal));
    }
}

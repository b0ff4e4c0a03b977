using System.Collections;

namespace SquaresCodegen.UserTables.Objects;

/// <summary>A cell of a table in a running program.</summary>
internal sealed class ObjectEntry(object? source) : Entry(ValueOf(source))
{
    public override string? ObjectType =>
        Value is null or string or bool or decimal or double or float or EnumMember or TupleValue ? null : NameOf(source!.GetType());

    /// <summary>A type with no ToString of its own would print its namespace too.</summary>
    public override string Spelling
    {
        get
        {
            string printed = Spell(Value as TupleValue ?? source);
            return ObjectType is { } type && (printed.Length == 0 || printed == source!.GetType().ToString()) ? type : printed;
        }
    }

    public static Entry OfTable(IEnumerable table) => table switch
    {
        string => new ObjectEntry(table),
        IDictionary dictionary => new DictionaryEntries(dictionary),
        _ => new ListEntries(table),
    };

    /// <summary>Whatever can be enumerated is a list, but for a string and a dictionary whose keys we cannot read.</summary>
    public static Entry OfItem(object? item) =>
        item is IEnumerable list && !DictionaryEntries.HidesItsKeys(list) ? OfTable(list) : new ObjectEntry(item);

    private static object? ValueOf(object? source) => source switch
    {
        Enum member => EnumMember.Of(member.GetType(), member),
        _ => Tuples.ValueOf(source) ?? source,
    };

    private static string NameOf(Type type) => type.Name.Contains("AnonymousType") ? "anonymous object" : type.Name.Split('`')[0];
}

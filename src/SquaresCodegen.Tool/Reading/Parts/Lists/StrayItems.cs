using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Parts.Lists;

/// <summary>Finds an item that stands where a row should, and is none. Each query gives the fault, or null.</summary>
internal static class StrayItems
{
    /// <summary>As the 5 in [[1, 2], 5, [2, 1]].</summary>
    public static Misfit? AmongRows(ListNode list) => list.Items.Count > 0 ? NoListAt(PlaceOf(list, item: 0)) : null;

    /// <summary>As the first list in [[1, [2]], [2, 1]].</summary>
    public static Misfit? NestedAmongRows(ListNode list)
    {
        bool isAListOfRows = list.HasARowInside && !list.Children.Exists(child => child.IsObject);
        return isAListOfRows ? NoListAt(list.Children.First(child => !child.IsRow).Start) : null;
    }

    /// <summary>As the null in { "P1": [...], "P2": null }.</summary>
    public static Misfit? UnderAKey(ListNode owner, Predicate<Field> isARowsKey) =>
        owner.ItemKeys.FindIndex(isARowsKey) is >= 0 and int item ? NoListAt(PlaceOf(owner, item)) : null;

    /// <summary>As the list under "conditions", among those under "P1" and "P2".</summary>
    public static Misfit? AmongNumberedKeys(List<ListNode> rows, Vocabulary vocabulary)
    {
        bool IsNumbered(ListNode row) => row.Key is { } key && RowName.Of(key, vocabulary).HasDigits;
        ListNode? stray = rows.Most(IsNumbered) ? rows.Find(row => !IsNumbered(row)) : null;
        return stray?.Start.Misfit("this list's key is no id like the other rows', so it may be a note or a row. Delete it, or give it such an id.");
    }

    /// <summary>As in { "id": 5, "order": null }. An object with other keys altogether is no record of a person.</summary>
    public static Misfit? ObjectWithoutARow(List<ListNode> siblings, Candidate row)
    {
        if (siblings.Find(sibling => sibling.Children.Contains(row.Flat!)) is not { } model)
        {
            return null;
        }

        HashSet<Field?> keys = [.. KeysOf(model)];
        bool IsLikeTheModel(ListNode other) => KeysOf(other).Any(keys.Contains) || !KeysOf(other).Any();
        bool LacksARow(ListNode other) => other.IsObject && !other.HasARowInside;
        ListNode? stray = siblings.Find(other => LacksARow(other) && IsLikeTheModel(other));
        return stray is null ? null : NoListAt(stray.Start);
    }

    private static IEnumerable<Field?> KeysOf(ListNode node)
    {
        IEnumerable<Field?> keysOfLists = node.Children.Select(child => child.Key);
        return [.. keysOfLists, .. node.ItemKeys];
    }

    private static Place PlaceOf(ListNode list, int item)
    {
        int LineOfItem() => list.Lines.FindLast(each => each.FirstItem <= item).Line;
        int line = list.Lines.Count == 0 ? list.Items.Line : LineOfItem();
        return new Place(line, list.Items.CharacterOf(item));
    }

    private static Misfit NoListAt(Place place) => place.Misfit("this item stands among the rows, but is not a list of cells.");
}

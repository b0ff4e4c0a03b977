using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Parts.Lists;

/// <summary>Finds an item that stands where a row should, and is none. Each query gives its place, or null.</summary>
internal static class StrayItems
{
    /// <summary>As the 5 in [[1, 2], 5, [2, 1]].</summary>
    public static Place? AmongRows(ListNode list) => list.Items.Count > 0 ? new Place(list.Items.Line, list.Items.CharacterOf(0)) : null;

    /// <summary>As the first list in [[1, [2]], [2, 1]].</summary>
    public static Place? NestedAmongRows(ListNode list)
    {
        bool isAListOfRows = list.Children.Exists(child => child.HoldsARow) && !list.Children.Exists(child => child.IsObject);
        return isAListOfRows ? list.Children.First(child => !child.IsRow).Start : null;
    }

    /// <summary>As the null in { "P1": [...], "P2": null }.</summary>
    public static Place? UnderAKey(ListNode owner, Predicate<Field> isARowsKey)
    {
        int item = owner.ItemKeys.FindIndex(isARowsKey);
        return item < 0 ? null : new Place(owner.Lines.FindLast(line => line.FirstItem <= item).Line, owner.Items.CharacterOf(item));
    }

    /// <summary>As in { "id": 5, "order": null }. An object with other keys altogether is no record of a person.</summary>
    public static Place? ObjectWithoutARow(List<ListNode> siblings, Candidate row)
    {
        if (siblings.Find(sibling => sibling.Children.Contains(row.Flat!)) is not { } model)
        {
            return null;
        }

        HashSet<Field?> keys = [.. KeysOf(model)];
        bool IsLikeTheModel(ListNode other) => KeysOf(other).Any(keys.Contains) || !KeysOf(other).Any();
        bool LacksARow(ListNode other) => other.IsObject && !other.Children.Exists(child => child.HoldsARow);
        return siblings.Find(other => LacksARow(other) && IsLikeTheModel(other))?.Start;
    }

    private static IEnumerable<Field?> KeysOf(ListNode node) => node.Children.Select(child => child.Key).Concat(node.ItemKeys.Cast<Field?>());
}

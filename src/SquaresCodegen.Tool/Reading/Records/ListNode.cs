using SquaresCodegen.Tool.Reading.Contract;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>A line and a character, from 1.</summary>
internal readonly record struct Place(int Line, int Character)
{
    public Misfit Misfit(string cause) => new($"line {Line}, character {Character}: {cause}");
}

/// <summary>What stands in one pair of brackets.</summary>
internal sealed class ListNode(Place start)
{
    public Place Start { get; } = start;

    public List<ListNode> Children { get; } = [];

    /// <summary>The items that are no lists themselves.</summary>
    public Record Items { get; set; } = null!;

    /// <summary>For each line that the items stand on, its number and the index of its first item.</summary>
    public List<(int Line, int FirstItem)> Lines { get; } = [];

    /// <summary>The name of each item, in an object.</summary>
    public List<Field> ItemKeys { get; } = [];

    /// <summary>The name before this list's colon.</summary>
    public Field? Key { get; init; }

    /// <summary>Counts the colons, equals signs and semicolons before it in its parent. Rows of one table agree in this.</summary>
    public int Statement { get; init; }

    public bool FollowsComma { get; init; }

    /// <summary>Whether this is an object or a block of code rather than a list.</summary>
    public bool IsObject { get; set; }

    public bool HasQuotedItems { get; set; }

    public bool IsRow => !IsObject && Children.Count == 0;

    /// <summary>Whether it is also long enough to show that it is a row of a table.</summary>
    public bool HoldsARow => IsRow && Items.Count >= 2;

    /// <summary>Whether one of the lists directly inside it does.</summary>
    public bool HasARowInside => Children.Exists(child => child.HoldsARow);
}

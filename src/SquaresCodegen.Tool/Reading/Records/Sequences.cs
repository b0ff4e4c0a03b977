namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>Questions that LINQ has no word for.</summary>
internal static class Sequences
{
    /// <summary>More than half.</summary>
    public static bool Most<T>(this IEnumerable<T> items, Func<T, bool> holds) => Majority(items, holds) > 0;

    public static bool AtLeastHalf<T>(this IEnumerable<T> items, Func<T, bool> holds) => Majority(items, holds) >= 0;

    public static int CountDistinct<T>(this IEnumerable<T> items) => items.Distinct().Count();

    public static bool RepeatsNothing<T>(this IReadOnlyCollection<T> items) => items.CountDistinct() == items.Count;

    public static int? FirstOrNull(this IEnumerable<int> numbers)
    {
        using IEnumerator<int> each = numbers.GetEnumerator();
        return each.MoveNext() ? each.Current : null;
    }

    /// <summary>Each item with the one after it.</summary>
    public static IEnumerable<(T Before, T After)> Neighbours<T>(this IEnumerable<T> items) => items.Zip(items.Skip(1));

    /// <summary>Cuts a list wherever an item does not belong with the one before it.</summary>
    public static List<List<T>> Blocks<T>(this List<T> items, Func<T, T, bool> belongTogether)
    {
        List<List<T>> blocks = [];
        for (int index = 0; index < items.Count; index++)
        {
            if (index == 0 || !belongTogether(items[index - 1], items[index]))
            {
                blocks.Add([]);
            }

            blocks[^1].Add(items[index]);
        }

        return blocks;
    }

    /// <summary>The parts of cells that stand in more than one row and more than one column.</summary>
    public static HashSet<T> Moving<T>(IEnumerable<(int Row, int Column, T Part)> uses) =>
    [
        .. from use in uses
           group use by use.Part into alike
           where alike.Select(use => use.Row).CountDistinct() > 1
           where alike.Select(use => use.Column).CountDistinct() > 1
           select alike.Key,
    ];

    /// <summary>How many more items it holds of than not.</summary>
    private static int Majority<T>(IEnumerable<T> items, Func<T, bool> holds) => items.Sum(item => holds(item) ? 1 : -1);
}

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>Questions that LINQ has no word for.</summary>
internal static class Sequences
{
    /// <summary>More than half.</summary>
    public static bool Most<T>(this IEnumerable<T> items, Func<T, bool> holds) => items.Sum(item => holds(item) ? 1 : -1) > 0;

    public static bool AtLeastHalf<T>(this IEnumerable<T> items, Func<T, bool> holds) => items.Sum(item => holds(item) ? 1 : -1) >= 0;

    public static int CountDistinct<T>(this IEnumerable<T> items) => items.Distinct().Count();

    public static bool RepeatsNothing<T>(this IReadOnlyCollection<T> items) => items.CountDistinct() == items.Count;

    public static int? FirstOrNull(this IEnumerable<int> numbers)
    {
        using IEnumerator<int> each = numbers.GetEnumerator();
        return each.MoveNext() ? each.Current : null;
    }

    /// <summary>Each item with the one after it.</summary>
    public static IEnumerable<(T Before, T After)> Neighbours<T>(this IEnumerable<T> items) => items.Zip(items.Skip(1));
}

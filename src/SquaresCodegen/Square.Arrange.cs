namespace SquaresCodegen;

public sealed partial class Square
{
    private int[] SortedValues => field ??= [.. _grid.Cells.Distinct().OrderBy(value => value)];

    /// <summary>A new array of the items in one row's order. The table's least value stands for the first item, and so on.</summary>
    /// <param name="items">One for each of the table's distinct values.</param>
    /// <param name="row">
    /// Counts from 0 and goes round, so participant 1 on the sheet of <c>--participants</c> is row 0.
    /// <see cref="Studies.StudyDesign"/> takes participants' own numbers.
    /// </param>
    /// <exception cref="ArgumentException">The list is null or of the wrong length, or the row is negative.</exception>
    public T[] Arrange<T>(IReadOnlyList<T> items, int row)
    {
        int given = LengthOf(items, nameof(items));
        if (given != SortedValues.Length)
        {
            string remedy = _grid.Factors is null ? "Give one item for each value." : "Give one list for each of its two factors.";
            throw new ArgumentException($"The list has {Prose.Count(given, "item")}, but {HasValues()}. {remedy}", nameof(items));
        }

        return Array.ConvertAll(RanksIn(row), rank => items[rank]);
    }

    /// <summary>
    /// A new array of pairs in one row's order. The table's values stand for every combination of the two lists, with the second
    /// running fastest, as for crossed enums.
    /// </summary>
    /// <param name="first">
    /// For <see cref="SquareKind.Blocked"/>, what stays the same throughout a block. For <see cref="SquareKind.Paired"/>, the conditions.
    /// </param>
    /// <param name="second">What runs inside each block, or the stimuli.</param>
    /// <param name="row">
    /// Counts from 0 and goes round, so participant 1 on the sheet of <c>--participants</c> is row 0.
    /// <see cref="Studies.StudyDesign"/> takes participants' own numbers.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A list is null or of the wrong length, or the row is negative. Swapped lists are noticed only if their lengths differ,
    /// and the table was created as <see cref="SquareKind.Blocked"/>.
    /// </exception>
    public (TFirst First, TSecond Second)[] Arrange<TFirst, TSecond>(IReadOnlyList<TFirst> first, IReadOnlyList<TSecond> second, int row)
    {
        var given = new TwoFactors(LengthOf(first, nameof(first)), LengthOf(second, nameof(second)));
        if (_grid.Factors is { } factors && given != factors)
        {
            bool areSwapped = given == new TwoFactors(factors.SecondCount, factors.FirstCount);
            string remedy = areSwapped ? "They look swapped: the list that makes the blocks comes first." : "Give one item for each level.";
            throw new ArgumentException(
                $"The lists have {given} items, but the table's factors have {factors} levels. {remedy}",
                given.FirstCount != factors.FirstCount ? nameof(first) : nameof(second));
        }

        if (given.PairCount != SortedValues.Length)
        {
            throw new ArgumentException(
                $"The lists have {given} items, which make {Prose.Count(given.PairCount, "pair")}, but {HasValues()}. "
                    + "It needs one value for each pair.",
                nameof(first));
        }

        return Array.ConvertAll(RanksIn(row), pair => (first[given.FirstOf(pair)], second[given.SecondOf(pair)]));
    }

    private static int LengthOf<T>(IReadOnlyList<T>? items, string parameter) => items?.Count ?? throw new ArgumentNullException(parameter);

    private string HasValues() => $"the table has {Prose.Count(SortedValues.Length, "value")}";

    /// <summary>Each cell's place among the table's values, from the least.</summary>
    private int[] RanksIn(int row) => row >= 0
        ? Array.ConvertAll(Row(row % Rows).ToArray(), cell => Array.BinarySearch(SortedValues, cell))
        : throw new ArgumentOutOfRangeException(nameof(row), row, "The row counts from 0, so it cannot be negative.");
}

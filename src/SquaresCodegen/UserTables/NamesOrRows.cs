using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.UserTables;

/// <summary>A string may be a name, a row or a whole square. This decides which, and never by whether the table then passes.</summary>
internal static class NamesOrRows
{
    // "LR" and "RL" are common names, and squares of order 2 are not worth stacking.
    private const int SmallestStackedOrder = 3;

    /// <summary>Whether the items of a flat list are rows. Where neither reading fits, this picks the likelier error.</summary>
    public static bool AreRows(IReadOnlyList<Entry> items, SquareProperties required)
    {
        if (!items.All(item => item.Value is string))
        {
            return false;
        }

        bool canBeNames = CanBeNames(items, required);
        IReadOnlyList<Entry> lines = canBeNames ? items : [.. items.Where(item => !TextLines.IsEmpty(item))];
        IReadOnlyList<Entry>[] rows = TextRows.Split(lines)!;
        if (Shapes.UsualLength(rows) < 2)
        {
            return false;
        }

        // A study may have any number of participants. A number that cannot be balanced is the fault to report.
        bool anyShapeWillDo = PropertyRules.OfOrders.HasFlag(required);
        return canBeNames
            ? AreMostlyOrderings(rows) && (anyShapeWillDo || CanBeRows(rows, required))
            : CanBeRows(rows, required) || LookLikeRows(lines, rows);
    }

    /// <summary>Whether the items of a flat list are squares, each a text of several lines. A caption may have line breaks too.</summary>
    public static bool AreTexts(IReadOnlyList<Entry> items, SquareProperties required) =>
        items.All(item => TextLines.Of(item) is { Count: > 1 }) && !CanBeNames(items, required);

    /// <summary>
    /// Whether lists of strings are squares, with a row in each string, and not rows of names. How many lists there are
    /// plays no part: a wrong number of rows is a fault, never a reason to read the table another way.
    /// </summary>
    public static bool AreSquares(IReadOnlyList<Entry> lists, SquareProperties required)
    {
        IReadOnlyList<Entry>[] strings = [.. lists.Select(list => TextLines.WithoutEmptyEnd(list.Items ?? []))];
        if (!strings.All(HasShapeOfSquare))
        {
            return false;
        }

        bool needsSums = !PropertyRules.OfAnySymbols.HasFlag(required);
        return needsSums || !AreRowsOfNames(strings, required);
    }

    /// <summary>Whether a row of names is also a Latin square's worth of orderings.</summary>
    public static bool CouldBeSquare(IReadOnlyList<Entry> names) =>
        names.Count >= SmallestStackedOrder && HasShapeOfSquare(names) && AreMostlyOrderings(TextRows.Split(names)!);

    private static bool HasShapeOfSquare(IReadOnlyList<Entry> strings) =>
        strings.Count > 1 && strings.All(each => each.Value is string) && Shapes.UsualLength(TextRows.Split(strings)!) == strings.Count;

    private static bool AreRowsOfNames(IReadOnlyList<Entry>[] lists, SquareProperties required)
    {
        bool recur = Shapes.Recur(lists.SelectMany(list => list));
        if (lists.All(CouldBeSquare))
        {
            // Sudokus and orthogonal squares often share rows, so there it says nothing that the strings recur.
            return recur && (Latin | PropertyRules.OfOrders).HasFlag(required);
        }

        // Else only boards with blanks or typos are squares. In a single row, names have no chance to recur.
        return recur || lists.Length == 1 || lists[0].Count < SmallestStackedOrder;
    }

    /// <summary>Names have no sum, and in a table they recur.</summary>
    private static bool CanBeNames(IReadOnlyList<Entry> names, SquareProperties required) => PropertyRules.OfAnySymbols.HasFlag(required)
        && Shapes.Recur(names)
        && !HasEmptyLines(names)
        && Shapes.OrderOfFlat(names, required) is > 0 and int order
        && PropertyRules.ShapeCanHave(required, names.Count / order, order, Shapes.CountValues(names));

    /// <summary>An empty string may be a name, but not if it only ends the list, or stands among strings that are lists.</summary>
    private static bool HasEmptyLines(IReadOnlyList<Entry> strings) =>
        TextLines.WithoutEmptyEnd(strings).Count < strings.Count || (strings.Any(TextLines.IsEmpty) && AreLists(strings));

    private static bool AreLists(IReadOnlyList<Entry> strings) => TextRows.SeparatorOf(strings, TextRows.ListSeparators) is not null;

    private static bool CanBeRows(IReadOnlyList<Entry>[] rows, SquareProperties required)
    {
        Entry[] symbols = [.. rows.SelectMany(row => row)];
        return PropertyRules.ShapeCanHave(required, rows.Length, Shapes.UsualLength(rows), Shapes.CountValues(symbols))
            && (PropertyRules.OfAnySymbols.HasFlag(required) || Shapes.Most(symbols, symbol => symbol.Integer is not null));
    }

    private static bool LookLikeRows(IReadOnlyList<Entry> lines, IReadOnlyList<Entry>[] rows)
    {
        bool areEquallyLong = rows.All(row => row.Count == rows[0].Count);
        return AreMostlyOrderings(rows) || AreLists(lines) || (areEquallyLong && !Shapes.Recur(lines));
    }

    private static bool AreMostlyOrderings(IReadOnlyList<Entry>[] rows) => rows
        .Where(row => row.Select(symbol => symbol.Value).Distinct().Count() == row.Count)
        .GroupBy(Shapes.Unordered)
        .Any(alike => 2 * alike.Count() > rows.Length);
}

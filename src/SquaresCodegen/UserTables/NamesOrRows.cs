using SquaresCodegen.Verification;

namespace SquaresCodegen.UserTables;

/// <summary>A string in a flat list may be a name, a row or a whole square. This decides which, and never by whether the table then passes.</summary>
internal static class NamesOrRows
{
    /// <summary>Whether the items of a flat list are rows. Where neither reading fits, this picks the likelier error.</summary>
    public static bool AreRows(IReadOnlyList<Entry> items, SquareProperties required)
    {
        if (!items.All(item => item.Value is string))
        {
            return false;
        }

        // Single characters name no factors.
        if (PropertyRules.NeedFactors(required) && TextRows.SeparatorOf(items) is null)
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
            ? Shapes.AreMostlyOrderings(rows) && (anyShapeWillDo || CanBeRows(rows, required))
            : CanBeRows(rows, required) || LookLikeRows(lines, rows);
    }

    /// <summary>Whether the items of a flat list are squares, each a text of several lines. A caption may have line breaks too.</summary>
    public static bool AreWholeSquares(IReadOnlyList<Entry> items, SquareProperties required) =>
        items.All(item => TextLines.Of(item) is { Count: > 1 }) && !CanBeNames(items, required);

    public static bool AreNames(IReadOnlyList<Entry> items, SquareProperties required) =>
        items.All(item => item.Value is string) && CanBeNames(items, required);

    /// <summary>Names have no sum, and in a table they recur.</summary>
    private static bool CanBeNames(IReadOnlyList<Entry> names, SquareProperties required) => !PropertyRules.NeedSums(required)
        && Shapes.Recur(names)
        && !HasEmptyLines(names)
        && Shapes.OrderOfFlat(names, required) is > 0 and int order
        && PropertyRules.ShapeCanHave(required, names.Count / order, order, Shapes.CountValues(names));

    /// <summary>An empty string may be a name, but not if it only ends the list, or stands among strings that are lists.</summary>
    private static bool HasEmptyLines(IReadOnlyList<Entry> strings) =>
        TextLines.WithoutEmptyEnd(strings).Count < strings.Count || (strings.Any(TextLines.IsEmpty) && TextRows.AreLists(strings));

    private static bool CanBeRows(IReadOnlyList<Entry>[] rows, SquareProperties required)
    {
        Entry[] symbols = [.. rows.SelectMany(row => row)];
        return PropertyRules.ShapeCanHave(required, rows.Length, Shapes.UsualLength(rows), Shapes.CountValues(symbols))
            && (!PropertyRules.NeedSums(required) || Shapes.Most(symbols, symbol => symbol.Integer is not null));
    }

    private static bool LookLikeRows(IReadOnlyList<Entry> lines, IReadOnlyList<Entry>[] rows)
    {
        bool areEquallyLong = rows.All(row => row.Count == rows[0].Count);
        return Shapes.AreMostlyOrderings(rows) || TextRows.AreLists(lines) || (areEquallyLong && !Shapes.Recur(lines));
    }
}

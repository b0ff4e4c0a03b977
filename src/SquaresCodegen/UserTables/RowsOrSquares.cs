using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.UserTables;

/// <summary>
/// A flat list of 81 cells may be a row, or a whole square in a stack. A row of a Latin square has no value twice, so one with only
/// about 9 values is a square. How many lists there are plays no part.
/// </summary>
internal static class RowsOrSquares
{
    /// <summary>Below this, a row that is simply wrong may well make a Latin square.</summary>
    private const int SmallestOrder = 4;

    public static bool AreSquares(IReadOnlyList<Entry> items, SquareProperties required)
    {
        bool asksForLatinSquares = PropertyRules.WithParts(required).HasFlag(Latin) && !PropertyRules.AskForOrders(required);
        return asksForLatinSquares && Shapes.Most(items, IsFlatSquare) && !NamesOrRows.AreNames(items, required);
    }

    /// <summary>A list's items, or a string's symbols.</summary>
    public static IReadOnlyList<Entry>? CellsOf(Entry item) => item.Keys is null ? TextRows.Split([item])[0] : null;

    private static bool IsFlatSquare(Entry item)
    {
        IReadOnlyList<Entry> cells = CellsOf(item) ?? [];
        int order = Grid.ExactRoot(cells.Count);
        return order >= SmallestOrder && Shapes.CountDistinct(cells) < 2 * order;
    }
}

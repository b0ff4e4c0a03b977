using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.UserTables;

/// <summary>
/// A list of n strings of n symbols may be a row of names, or a square in a stack. How many lists there are plays no
/// part: a wrong number of rows is a fault, never a reason to read the table another way.
/// </summary>
internal static class NamesOrSquares
{
    public static bool AreSquares(IReadOnlyList<Entry> lists, SquareProperties required)
    {
        IReadOnlyList<Entry>[] strings = [.. lists.Select(list => TextLines.WithoutEmptyEnd(list.Items ?? []))];
        if (PropertyRules.NeedFactors(required) || !strings.All(IsAsLongAsWide))
        {
            return false;
        }

        if (PropertyRules.NeedSums(required))
        {
            return true;
        }

        if (strings.Any(AreTwoNames))
        {
            return false;
        }

        return strings.All(AreOrderings) ? AreSolvedBoards(strings, required) : AreUnsolvedBoards(strings);
    }

    /// <summary>Whether a list that was taken for a row of names would also make a square.</summary>
    public static bool CouldBeSquare(IReadOnlyList<Entry> names) => IsAsLongAsWide(names) && !AreTwoNames(names) && AreOrderings(names);

    private static bool IsAsLongAsWide(IReadOnlyList<Entry> strings) =>
        strings.Count > 1 && strings.All(each => each.Value is string) && Shapes.UsualLength(TextRows.Split(strings)!) == strings.Count;

    /// <summary>"LR" and "RL" are common names, and squares of order 2 are not worth stacking.</summary>
    private static bool AreTwoNames(IReadOnlyList<Entry> strings) => strings.Count == 2 && !TextRows.AreLists(strings);

    private static bool AreOrderings(IReadOnlyList<Entry> strings) => Shapes.AreMostlyOrderings(TextRows.Split(strings)!);

    /// <summary>Names recur, but squares may share rows too. The more is asked of a square, the less that says.</summary>
    private static bool AreSolvedBoards(IReadOnlyList<Entry>[] lists, SquareProperties required)
    {
        Entry[] strings = [.. lists.SelectMany(list => list)];
        if (required == Latin)
        {
            // Each row of a Latin square of names holds them all.
            bool areTooManyForOneRow = Shapes.CountDistinct(strings) > lists[0].Count;
            bool isOnlyList = lists.Length == 1;
            return areTooManyForOneRow || isOnlyList;
        }

        // Sudokus and orthogonal squares are often made by reordering rows.
        bool asksForMoreThanOrders = (required & ~(Latin | PropertyRules.OfOrders)) != None;
        return asksForMoreThanOrders || !Shapes.Recur(strings);
    }

    /// <summary>Words such as "pen" and "ink" recur, if there is a second row to do it in. The rows of puzzles do not.</summary>
    private static bool AreUnsolvedBoards(IReadOnlyList<Entry>[] lists) => lists.Length > 1 && !Shapes.Recur(lists.SelectMany(list => list));
}

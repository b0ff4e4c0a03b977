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
        if (!strings.All(IsAsLongAsWide))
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

    /// <summary>Every name recurs. But so may every row of sudokus or of orthogonal squares, which are made by reordering rows.</summary>
    private static bool AreSolvedBoards(IReadOnlyList<Entry>[] lists, SquareProperties required)
    {
        bool someStandsAlone = lists.SelectMany(list => list).GroupBy(each => each.Value).Any(alike => alike.Count() == 1);
        bool asksForMoreThanLatin = (required & ~(Latin | PropertyRules.OfOrders)) != None;
        return someStandsAlone || asksForMoreThanLatin;
    }

    /// <summary>Words such as "pen" and "ink" recur, if there is a second row to do it in. The rows of puzzles do not.</summary>
    private static bool AreUnsolvedBoards(IReadOnlyList<Entry>[] lists) => lists.Length > 1 && !Shapes.Recur(lists.SelectMany(list => list));
}

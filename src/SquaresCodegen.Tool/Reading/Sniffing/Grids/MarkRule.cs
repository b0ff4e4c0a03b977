using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>Mark: a heading such as "id" or "notes" marks a column as no cells, and headings such as t1, t2, t3 mark the cells.</summary>
internal static class MarkRule
{
    public static Frame WithoutMarkedColumns(Frame all)
    {
        // The words of a typed title, such as "Square of order four", may happen to stand above the columns.
        bool mayBeATitle = !all.Sheet.IsDelimited && all.IsSquare && !all.Header.Series(all.Columns).Any();
        bool IsMarked(int column) => ColumnNames.IsNoCell(all.Header[column])
            ? !mayBeATitle || all.CountsUp(column)
            : column == 0 && HasLabelsUnderACorner(all);
        return all.Without(all.Columns.Where(column => IsMarked(column) || all.HasOnlyGapsIn(column)));
    }

    /// <summary>Of several series, those go first whose symbols recur, and then those that are named as steps, as t1 is and score1 is not.</summary>
    public static Draft? FindNumberedColumns(Frame frame, ReadOptions options)
    {
        List<int[]> series = [.. frame.Header.Series(frame.Columns)];
        if (series.Count == 0)
        {
            return null;
        }

        List<int[]> groups = Recurrence.Groups(frame);
        int[] SharingSymbolsWith(int[] columns) => [.. groups.Where(group => group.Intersect(columns).Any()).SelectMany(group => group)];
        series = Prefer(series, columns => SharingSymbolsWith(columns).Length > 0);
        series = Prefer(series, columns => ColumnNames.IsStep(frame.Header[columns[0]]));

        IEnumerable<int[]> completed = series.Select(columns => Completed(columns, SharingSymbolsWith(columns), frame));
        return new Draft(frame).WithOneOf([.. completed.DistinctBy(columns => columns[0])], options);
    }

    /// <summary>With "position" above the row labels and P1, P2 and so on beside it, each column is an order.</summary>
    public static bool HasPeopleAcross(GridSelection grid)
    {
        Header header = grid.Frame.Header;
        bool rowsArePositions = grid.LabelColumn is { } labels && ColumnNames.IsColumnKey(header[labels]);
        return rowsArePositions && grid.Frame.Columns.All(column => ColumnNames.IsNumberedPerson(header[column]));
    }

    private static bool HasLabelsUnderACorner(Frame all)
    {
        bool hasAnEmptyCorner = all.Header.Count > 0 && all.Header[0] == "";
        return hasAnEmptyCorner && all.Down(0).ToArray().RepeatsNothing();
    }

    /// <summary>Columns with the same symbols join a series if one has no heading, or if they complete the orders, as "last" may.</summary>
    private static int[] Completed(int[] series, int[] sharingSymbols, Frame frame)
    {
        int[] others = [.. sharingSymbols.Except(series).Where(column => !frame.CountsUp(column))];
        int[] wider = [.. series.Concat(others).Order()];
        bool belong = others.Any(column => frame.Header[column] == "") || frame.With(wider).HasRowsWithoutRepeats();
        return belong ? wider : series;
    }

    private static List<int[]> Prefer(List<int[]> sets, Predicate<int[]> holds) => sets.Exists(holds) ? sets.FindAll(holds) : sets;
}

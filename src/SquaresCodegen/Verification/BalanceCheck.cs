namespace SquaresCodegen.Verification;

/// <summary>
/// Whether orderings are balanced for position and for what comes just before. The totals are fixed, so if nothing
/// occurs too often, everything occurs equally often.
/// </summary>
internal static class BalanceCheck
{
    public static Fault? Find(Subject subject)
    {
        Grid grid = subject.Grid;
        if (ValueChecks.EachValueOnce(subject, SquareRegion.Row) is { } notAnOrdering)
        {
            return notAnOrdering;
        }

        if (grid.Rows % grid.Order != 0)
        {
            return Fault.OfShape(grid, $"{grid.Order} values cannot stand equally often in a column of {grid.Rows} rows");
        }

        var alphabet = Alphabet.OfFirstRow(grid);
        return CheckColumns(subject, alphabet, grid.Rows / grid.Order) ?? CheckNeighbours(subject, alphabet, grid.Rows / grid.Order);
    }

    private static Fault? CheckColumns(Subject subject, Alphabet alphabet, int share)
    {
        Grid grid = subject.Grid;
        int[] counts = new int[grid.Order];
        for (int column = 0; column < grid.Order; column++)
        {
            subject.Cancellation.ThrowIfCancellationRequested();
            counts.AsSpan().Clear();
            for (int row = 0; row < grid.Rows; row++)
            {
                if (++counts[alphabet.NumberOf(grid[row, column])] > share)
                {
                    return TooOftenInColumn(subject, row, column, share);
                }
            }
        }

        return null;
    }

    private static Fault? CheckNeighbours(Subject subject, Alphabet alphabet, int share)
    {
        Grid grid = subject.Grid;
        int n = grid.Order;
        int[] counts = new int[n * n];
        for (int row = 0; row < grid.Rows; row++)
        {
            subject.Cancellation.ThrowIfCancellationRequested();
            for (int column = 1; column < n; column++)
            {
                (int before, int after) = (grid[row, column - 1], grid[row, column]);
                if (++counts[(alphabet.NumberOf(before) * n) + alphabet.NumberOf(after)] > share)
                {
                    return TooOftenAdjacent(subject, row, column, share);
                }
            }
        }

        return null;
    }

    private static Fault TooOftenInColumn(Subject subject, int row, int column, int share)
    {
        Grid grid = subject.Grid;
        int count = Enumerable.Range(0, grid.Rows).Count(each => grid[each, column] == grid[row, column]);
        return new Fault(SquareRegion.Column, row, column, count, share, $"column {column} holds {subject.Notation.Value(grid[row, column])} in {count} rows, not {share}");
    }

    private static Fault TooOftenAdjacent(Subject subject, int row, int column, int share)
    {
        Grid grid = subject.Grid;
        (int before, int after) = (grid[row, column - 1], grid[row, column]);
        int count = Enumerable.Range(0, grid.Rows).Count(each => grid.Row(each).IndexOf([before, after]) >= 0);
        string clause = $"{subject.Notation.Value(after)} comes straight after {subject.Notation.Value(before)} in {count} rows, not {share}, as at ({row}, {column})";
        return new Fault(SquareRegion.Cell, row, column, count, share, clause);
    }
}

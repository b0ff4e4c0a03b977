namespace SquaresCodegen.Verification;

/// <summary>
/// Whether rows are balanced for position and for what comes just before. The totals are fixed, so if nothing occurs
/// too often, everything occurs equally often.
/// </summary>
internal static class BalanceCheck
{
    public static Fault? OfPositionsAndNeighbours(Subject subject)
    {
        Grid grid = subject.Grid;
        var alphabet = Alphabet.OfFirstRow(grid);
        return ValueChecks.EachValueOnce(subject, SquareRegion.Row)
            ?? CheckRowCount(grid, alphabet, RowsOfWilliamsDesign(grid.Order))
            ?? CheckColumns(subject, alphabet)
            ?? CheckNeighbours(subject, alphabet);
    }

    public static Fault? OfPositions(Subject subject)
    {
        var alphabet = Alphabet.OfAll(subject.Grid);
        return CheckNoRowRepeats(subject, alphabet)
            ?? CheckNoStrayValue(subject, alphabet)
            ?? CheckRowCount(subject.Grid, alphabet, alphabet.Count)
            ?? CheckColumns(subject, alphabet);
    }

    public static int RowsOfWilliamsDesign(int values) => values % 2 == 0 ? values : 2 * values;

    private static Fault? CheckRowCount(Grid grid, Alphabet alphabet, int unit)
    {
        if (grid.Rows % alphabet.Count == 0)
        {
            return null;
        }

        string clause = $"{alphabet.Count} values cannot stand equally often in a column of {Prose.Count(grid.Rows, "row")}";
        return Fault.OfShape(grid, Advice.FindFixedColumn(grid) is null ? $"{clause}; {Advice.RowsThatWouldDo(grid.Rows, unit)}" : clause);
    }

    public static Fault? CheckNoRowRepeats(Subject subject, Alphabet alphabet)
    {
        Grid grid = subject.Grid;
        int[] seenIn = new int[alphabet.Count];
        for (int row = 0; row < grid.Rows; row++)
        {
            subject.Cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<int> cells = grid.Row(row);
            for (int column = 0; column < cells.Length; column++)
            {
                ref int lastRow = ref seenIn[alphabet.NumberOf(cells[column])];
                if (lastRow == row + 1)
                {
                    int start = row * grid.Order;
                    return ValueChecks.Repeated(
                        subject, SquareRegion.Row, subject.Notation.Row(row), start + cells.IndexOf(cells[column]), start + column);
                }

                lastRow = row + 1;
            }
        }

        return null;
    }

    /// <summary>A misspelt name counts as a value, so the later witnesses would ask for a wrong number of rows.</summary>
    public static Fault? CheckNoStrayValue(Subject subject, Alphabet alphabet)
    {
        int[] cells = subject.Grid.Cells;
        int[] counts = alphabet.Tally(cells);
        (int fewest, int most) = (counts.Min(), counts.Max());
        if (2 * fewest >= most)
        {
            return null;
        }

        int FirstWith(int count) => Array.FindIndex(cells, cell => counts[alphabet.NumberOf(cell)] == count);
        int stray = FirstWith(fewest);
        string rare = $"{subject.ValueAt(stray)}, at {subject.PlaceOf(stray)}, is in {Prose.Count(fewest, "row")}";
        return subject.FaultAt(SquareRegion.Cell, stray, $"{rare}, but {subject.ValueAt(FirstWith(most))} is in {most}");
    }

    private static Fault? CheckColumns(Subject subject, Alphabet alphabet)
    {
        Grid grid = subject.Grid;
        int share = grid.Rows / alphabet.Count;
        int[] counts = new int[alphabet.Count];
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

    private static Fault? CheckNeighbours(Subject subject, Alphabet alphabet)
    {
        Grid grid = subject.Grid;
        int n = grid.Order;
        int share = grid.Rows / n;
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
        (Grid grid, Notation notation) = (subject.Grid, subject.Notation);
        int count = Enumerable.Range(0, grid.Rows).Count(each => grid[each, column] == grid[row, column]);
        string clause = $"{notation.Column(column)} holds {notation.ValueAt(grid, row, column)} in {count} rows, not {share}";
        return new Fault(SquareRegion.Column, row, column, count, share, clause);
    }

    private static Fault TooOftenAdjacent(Subject subject, int row, int column, int share)
    {
        (Grid grid, Notation notation) = (subject.Grid, subject.Notation);
        (int before, int after) = (grid[row, column - 1], grid[row, column]);
        int count = Enumerable.Range(0, grid.Rows).Count(each => grid.Row(each).IndexOf([before, after]) >= 0);
        string clause = $"{notation.ValueAt(grid, row, column)} comes straight after {notation.ValueAt(grid, row, column - 1)} "
            + $"in {count} rows, not {share}, as at {notation.Cell(row, column)}";
        return new Fault(SquareRegion.Cell, row, column, count, share, clause);
    }
}

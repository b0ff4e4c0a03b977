using SquaresCodegen.Building;
using SquaresCodegen.Requests;
using static SquaresCodegen.SquareKind;

namespace SquaresCodegen.Tests;

/// <summary>The check that the build and <c>Create</c> run on Blocked and Paired. Each promise has a table that breaks it first.</summary>
public class SpoiltDesignTests
{
    [Theory]
    [InlineData("0 1 3 2 / 1 2 0 3 / 2 3 1 0 / 3 0 2 1", "a block keeps one level of the first factor: the level changes at (1, 1)")]
    [InlineData("0 1 3 2 / 1 0 2 3 / 0 1 2 3 / 1 0 3 2", "the order of the blocks is Balanced: column 0 holds 0 in 4 rows, not 2")]
    [InlineData("0 1 3 2 / 3 2 1 0 / 1 0 3 2 / 3 2 0 1", "the orders inside the blocks of each level are Balanced: inside 1, place 1 of 2 holds 1 in 4 rows")]
    [InlineData("0 1 2 3 / 3 2 1 0", "The table is not PositionBalanced")]
    [InlineData("2 3 5 4 / 4 5 3 2 / 3 2 4 5 / 5 4 2 3", "The values run from 2 to 5, not from 0 to 3.")]
    [InlineData("0 1 / 2 3 / 1 0 / 3 2", "a row has 2 cells, not 4")]
    public void Blocks_of_two_by_two_that_break_a_promise_are_caught(string rows, string words) =>
        Assert.Contains(words, FaultIn(new SquareRequest(Blocked, 2, Count: 2), Parse(rows)));

    [Fact]
    public void Blocks_in_rotation_are_caught_though_every_position_is_balanced()
    {
        var nested = Grid.Tabulate(6, 6, (row, column) => (3 * ((row + (column / 3)) % 2)) + ((row + column) % 3));
        var outside = Grid.Tabulate(6, 6, (row, column) => (2 * ((row + (column / 2)) % 3)) + ((row + column) % 2));

        Assert.All([nested, outside], grid => Assert.Null(Square.FromCells(grid.Cells).FindViolation(SquareProperties.PositionBalanced)));
        Assert.Matches("inside the blocks .* straight after", FaultIn(new SquareRequest(Blocked, 2, Count: 3), nested));
        Assert.Matches("order of the blocks .* straight after", FaultIn(new SquareRequest(Blocked, 3, Count: 2), outside));
    }

    [Theory]
    [InlineData("0 3 / 0 3 / 1 2 / 1 2", "each factor is Balanced: among the conditions, column 0 holds 0 in 4 rows")]
    [InlineData("0 3 / 2 1 / 0 3 / 2 1", "each factor is Balanced: among the stimuli, column 0 holds 0 in 4 rows")]
    [InlineData("0 3 / 3 0 / 0 3 / 3 0", "every condition meets every stimulus equally often: 0 meets 1 in 0 rows, but 0 meets 0 in 4 rows")]
    public void Pairs_of_two_that_break_a_promise_are_caught(string rows, string words) =>
        Assert.Contains(words, FaultIn(new SquareRequest(Paired, 2), Parse(rows)));

    /// <summary>The steps of this row all differ, so its shifts are Balanced. Unlike Williams' rows, they are not their own mirror images.</summary>
    [Theory]
    [InlineData(true, "among the conditions")]
    [InlineData(false, "among the stimuli")]
    public void Orders_that_are_balanced_only_for_neighbours_are_caught(bool spoilsConditions, string words)
    {
        int[] lopsided = [0, 1, 6, 5, 3, 7, 2, 4];
        int[] williams = [0, 1, 7, 2, 6, 3, 5, 4];
        (int[] conditions, int[] stimuli) = spoilsConditions ? (lopsided, williams) : (williams, lopsided);
        var everyShiftOfEach = Grid.Tabulate(64, 8, (row, column) => (8 * ((conditions[column] + row) % 8)) + ((stimuli[column] + (row / 8)) % 8));

        Assert.Contains($"at any distance: {words}", FaultIn(new SquareRequest(Paired, 8), everyShiftOfEach));
    }

    [Theory]
    [InlineData(Blocked, 2, 3)]
    [InlineData(Blocked, 3, 3)]
    [InlineData(Paired, 3, null)]
    [InlineData(Paired, 4, null)]
    public void Any_changed_cell_or_swap_within_a_row_of_a_seeded_table_is_caught(SquareKind kind, int size, int? count)
    {
        var request = new SquareRequest(kind, size, Start: 1, Seed: 5, Count: count);
        Grid good = TableBuilder.Build(request);
        string FaultAfter(params (int Offset, int Value)[] changes)
        {
            int[] cells = [.. good.Cells];
            Array.ForEach(changes, change => cells[change.Offset] = change.Value);
            return FaultIn(request, new Grid(cells, good.Order));
        }

        Assert.Null(FaultAfter());
        foreach ((int offset, int cell) in good.Cells.Index())
        {
            IEnumerable<int> earlierInRow = Enumerable.Range(offset - (offset % good.Order), offset % good.Order);
            Assert.All(Enumerable.Range(0, good.Cells.Max() + 2).Except([cell]), value => Assert.NotNull(FaultAfter((offset, value))));
            Assert.All(earlierInRow, other => Assert.NotNull(FaultAfter((offset, good.Cells[other]), (other, cell))));
        }
    }

    [Theory]
    [InlineData(Blocked, 2)]
    [InlineData(Paired, null)]
    public void The_check_stops_when_cancelled(SquareKind kind, int? count)
    {
        var request = new SquareRequest(kind, 3, Count: count);

        Assert.Throws<OperationCanceledException>(() => TableBuilder.FindBrokenPromise(request, TableBuilder.Build(request), new CancellationToken(canceled: true)));
    }

    private static Grid Parse(string rows) => new(Squares.Numbers(rows), Squares.Numbers(rows.Split('/')[0]).Length);

    private static string FaultIn(SquareRequest request, Grid grid) => TableBuilder.FindBrokenPromise(request, grid, CancellationToken.None);
}

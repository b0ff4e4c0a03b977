using SquaresCodegen.Puzzles;
using SquaresCodegen.Puzzles.Solving;
using SquaresCodegen.Puzzles.Solving.Steps;

namespace SquaresCodegen.Tests;

/// <summary>A worked example of each step, on an empty 9x9 sudoku whose marks are struck out by hand. Rows and columns count from 1, as in hints.</summary>
public class StepTests
{
    private readonly PencilMarks _marks = new(Regions.Of(9, SquareProperties.Sudoku), new Board(new byte[81]));

    [Fact]
    public void An_empty_board_allows_no_step()
    {
        Assert.Empty(Singles.Find(_marks));
        Assert.Null(Ladder.StrikeOnce(_marks));
    }

    [Fact]
    public void A_cell_with_one_candidate_gets_it()
    {
        Leave("r2c3", 7);

        Assert.Equal([new Placement(new Candidate(Cell("r2c3"), 7), null)], Singles.Find(_marks));
    }

    [Fact]
    public void A_value_with_one_place_in_a_region_goes_there()
    {
        Confine(7, Row(2), "r2c3");

        Assert.Equal([new Placement(new Candidate(Cell("r2c3"), 7), Row(2))], Singles.Find(_marks));
    }

    [Fact]
    public void A_value_that_a_box_locks_into_a_row_leaves_the_rest_of_the_row()
    {
        Confine(5, FirstBox, "r1c1 r1c3");

        AssertStep(
            PuzzleDifficulty.Medium,
            "5: r1c4 r1c5 r1c6 r1c7 r1c8 r1c9",
            "Every place for 5 in the 3x3 box at (row 1, column 1) lies in row 1, so the rest of that row has no 5.");
    }

    [Fact]
    public void A_value_that_a_row_locks_into_a_box_leaves_the_rest_of_the_box()
    {
        Confine(5, Row(1), "r1c1 r1c3");

        AssertStep(
            PuzzleDifficulty.Medium,
            "5: r2c1 r2c2 r2c3 r3c1 r3c2 r3c3",
            "Every place for 5 in row 1 lies in the 3x3 box at (row 1, column 1), so the rest of that box has no 5.");
    }

    [Fact]
    public void A_naked_pair_keeps_its_values_from_the_rest_of_its_region()
    {
        Leave("r1c1 r1c9", 2, 6);

        AssertStep(
            PuzzleDifficulty.Medium,
            "2: r1c2 r1c3 r1c4 r1c5 r1c6 r1c7 r1c8; 6: r1c2 r1c3 r1c4 r1c5 r1c6 r1c7 r1c8",
            "The cells (row 1, column 1) and (row 1, column 9) can hold only 2 and 6, so the rest of row 1 has none of these.");
    }

    [Fact]
    public void A_hidden_pair_keeps_other_values_from_its_cells()
    {
        Confine(2, Row(1), "r1c1 r1c9");
        Confine(6, Row(1), "r1c1 r1c9");

        AssertStep(
            PuzzleDifficulty.Medium,
            "1: r1c1 r1c9; 3: r1c1 r1c9; 4: r1c1 r1c9; 5: r1c1 r1c9; 7: r1c1 r1c9; 8: r1c1 r1c9; 9: r1c1 r1c9",
            "In row 1, 2 and 6 fit only at (row 1, column 1) and (row 1, column 9), so those cells hold nothing else.");
    }

    [Fact]
    public void A_naked_triple_needs_no_cell_with_all_three_values()
    {
        Leave("r1c1", 1, 2);
        Leave("r1c4", 2, 3);
        Leave("r1c7", 1, 3);

        AssertStep(
            PuzzleDifficulty.Hard,
            string.Join("; ", "123".Select(value => $"{value}: r1c2 r1c3 r1c5 r1c6 r1c8 r1c9")),
            "The cells (row 1, column 1), (row 1, column 4) and (row 1, column 7) can hold only 1, 2 and 3, so the rest of row 1 has none of these.");
    }

    [Fact]
    public void A_hidden_triple_needs_no_value_in_all_three_cells()
    {
        Confine(1, Row(1), "r1c1 r1c4");
        Confine(2, Row(1), "r1c4 r1c7");
        Confine(3, Row(1), "r1c1 r1c7");

        AssertStep(
            PuzzleDifficulty.Hard,
            string.Join("; ", "456789".Select(value => $"{value}: r1c1 r1c4 r1c7")),
            "In row 1, 1, 2 and 3 fit only at (row 1, column 1), (row 1, column 4) and (row 1, column 7), so those cells hold nothing else.");
    }

    [Fact]
    public void An_X_wing_in_two_rows_clears_two_columns()
    {
        Confine(4, Row(1), "r1c2 r1c8");
        Confine(4, Row(5), "r5c2 r5c8");

        AssertStep(
            PuzzleDifficulty.Hard,
            "4: r2c2 r2c8 r3c2 r3c8 r4c2 r4c8 r6c2 r6c8 r7c2 r7c8 r8c2 r8c8 r9c2 r9c8",
            "In row 1 and row 5, 4 fits only in column 2 and column 8, so the rest of those columns has no 4.");
    }

    [Fact]
    public void A_swordfish_in_three_columns_clears_three_rows()
    {
        Confine(4, Column(1), "r1c1 r4c1");
        Confine(4, Column(4), "r4c4 r7c4");
        Confine(4, Column(7), "r1c7 r7c7");

        AssertStep(
            PuzzleDifficulty.Hard,
            "4: " + string.Join(' ', from row in "147" from column in "235689" select $"r{row}c{column}"),
            "In column 1, column 4 and column 7, 4 fits only in row 1, row 4 and row 7, so the rest of those rows has no 4.");
    }

    [Fact]
    public void An_XY_wing_clears_the_cells_that_see_both_wings()
    {
        Leave("r1c1", 1, 2);
        Leave("r1c5", 1, 3);
        Leave("r5c1", 2, 3);

        AssertStep(
            PuzzleDifficulty.Hard,
            "3: r5c5",
            "Whether (row 1, column 1) is 1 or 2, one of (row 1, column 5) and (row 5, column 1) is 3, so no cell that sees both is 3.");
    }

    [Fact]
    public void A_naked_quad_belongs_to_no_level()
    {
        Leave("r1c1 r1c4 r1c7 r1c9", 1, 2, 3, 4);

        Assert.Null(Ladder.StrikeOnce(_marks));
    }

    private Region FirstBox => _marks.Regions.All.First(region => region.Kind == SquareRegion.Box);

    private static int Cell(string name) => (9 * (name[1] - '1')) + name[3] - '1';

    private static IEnumerable<int> Cells(string names) => names.Split(' ').Select(Cell);

    private Region Row(int number) => _marks.Regions.Rows[number - 1];

    private Region Column(int number) => _marks.Regions.Columns[number - 1];

    /// <summary>Leaves these cells only these values.</summary>
    private void Leave(string cells, params int[] values) =>
        Strike(from cell in Cells(cells) from value in Enumerable.Range(1, 9).Except(values) select new Candidate(cell, value));

    /// <summary>Leaves a value only these cells of a region.</summary>
    private void Confine(int value, Region region, string cells) => Strike(region.Cells.Except(Cells(cells)).Select(cell => new Candidate(cell, value)));

    private void Strike(IEnumerable<Candidate> candidates) => candidates.ToList().ForEach(_marks.Strike);

    private void AssertStep(PuzzleDifficulty level, string struck, string reason)
    {
        Assert.Empty(Singles.Find(_marks));
        (PuzzleDifficulty taken, Deduction deduction) = Ladder.StrikeOnce(_marks).Value;

        IEnumerable<string> byValue =
            from candidate in deduction.Struck
            orderby candidate.Value, candidate.Cell
            group $"r{(candidate.Cell / 9) + 1}c{(candidate.Cell % 9) + 1}" by candidate.Value into cells
            select $"{cells.Key}: {string.Join(' ', cells)}";
        Assert.Equal((level, struck, reason), (taken, string.Join("; ", byValue), deduction.Reason));
        Assert.DoesNotContain(deduction.Struck.Concat(deduction.RestsOn), _marks.Has);
    }
}

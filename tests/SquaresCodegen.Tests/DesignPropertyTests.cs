using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;
using static SquaresCodegen.Tests.Verdicts;

namespace SquaresCodegen.Tests;

/// <summary>The properties Blocked and Paired, on tables that users give.</summary>
public class DesignPropertyTests
{
    private static readonly string[] Conditions = ["pen", "gaze", "touch", "voice"];
    private static readonly string[] Stimuli = ["town", "park", "mall", "wood"];

    public static TheoryData<SquareProperties, int, int> Designs { get; } = new()
    {
        { Blocked, 2, 2 }, { Blocked, 2, 3 }, { Blocked, 3, 2 }, { Blocked, 3, 3 }, { Paired, 2, 2 }, { Paired, 3, 3 }, { Paired, 4, 4 },
    };

    [Theory]
    [MemberData(nameof(Designs))]
    public void A_kinds_table_has_its_property_in_every_shape(SquareProperties property, int a, int b)
    {
        (string, string)[][] tuples = RowsOf(property, a, b);
        string[][] names = [.. tuples.Select(row => row.Select(cell => $"{cell.Item1}+{cell.Item2}").ToArray())];
        string[] lines = [.. names.Select(row => string.Join(", ", row))];

        Assert.Null(Create(property, a, b).FindViolation(property));
        Assert.Null(Create(property, a, b).ReverseRows().FindViolation(property));
        AssertPasses(tuples, property);
        AssertPasses(tuples.Concat(tuples).ToList(), property);
        AssertPasses(tuples.SelectMany(row => row).ToArray(), property);
        AssertPasses(names, property);
        AssertPasses(names.SelectMany(row => row).ToArray(), property);
        AssertPasses(lines, property);
        AssertPasses(string.Join('\n', lines), property);
    }

    [Theory]
    [MemberData(nameof(Designs))]
    public void Any_swap_within_a_row_and_any_missing_row_is_caught(SquareProperties property, int a, int b)
    {
        (string, string)[][] rows = RowsOf(property, a, b);
        foreach ((int index, (string, string)[] row) in rows.Index())
        {
            Assert.StartsWith($"The table is not {property}: ", Refusal(rows.Where((_, each) => each != index).ToArray(), property));
            for (int column = 1; column < row.Length; column++)
            {
                (row[0], row[column]) = (row[column], row[0]);
                Assert.StartsWith($"The table is not {property}: ", Refusal(rows, property));
                (row[0], row[column]) = (row[column], row[0]);
            }
        }
    }

    [Theory]
    [InlineData(Blocked, "a+x a+y b+y b+x/a+y b+x a+x b+y/b+x b+y a+y a+x/b+y a+x b+x a+y", 1, 1, "the level changes at (1, 1)")]
    [InlineData(Blocked, "a+x a+y b+y b+x/b+x b+y a+y a+x/a+y a+x b+x b+y/b+y b+x b+x b+y", 3, 2, "holds \"b\" at both (3, 0) and (3, 2)")]
    [InlineData(Blocked, "a+x a+y b+y b+x/b+x b+y a+y a+x/a+y a+x b+x b+y/b+y b+x a+x a+x", 3, 3, "inside \"a\", row 3 holds \"x\" at both (3, 2) and (3, 3)")]
    [InlineData(Blocked, "a+x a+y b+x b+y/b+y b+x a+y a+x/a+x a+y b+x b+y/b+y b+x a+y a+x", 2, 0, "column 0 holds \"a+x\" in 2 rows, not 1")]
    [InlineData(Paired, "a+x b+y/b+y a+x/a+y b+x/b+x a+z", 3, 1, "\"a+z\", at (3, 1), has \"z\", which is in 1 cell, but should be in all 4 rows")]
    [InlineData(Paired, "a+x b+y/b+y a+x/a+y b+x/b+x ay", 3, 1, "\"ay\", at (3, 1), does not name two factors")]
    [InlineData(Paired, "a+y b+x/b+x a+y", 0, 0, "\"a\" meets \"x\" in 0 rows, but \"a\" meets \"y\" in 2 rows, as at (0, 0)")]
    public void The_witness_has_its_place_in_the_whole_table(SquareProperties property, string rows, int row, int column, string words)
    {
        string[] cells = rows.Split(' ', '/');
        string[] names = [.. cells.Distinct()];
        var grid = new Grid(Array.ConvertAll(cells, cell => Array.IndexOf(names, cell)), cells.Length / rows.Split('/').Length)
        {
            LevelsOf = value => JoinedName.Parse(names[value])?.AsLevels(name => name),
        };

        SquareViolation witness = new Verifier(grid).FindViolation(property);

        Assert.Equal((property, row, column), (witness.Property, witness.Row, witness.Column));
        Assert.Contains(words, Refusal(rows.Split('/'), property));
    }

    [Fact]
    public void All_after_the_first_element_of_a_tuple_is_the_second_factor()
    {
        (int, bool)[] inside = [(1, true), (1, false), (2, true), (2, false)];
        var design = Square.Create(SquareKind.Blocked, 2, count: 4);
        IEnumerable<(string, int, bool)> Row(int row) =>
            design.Arrange(Conditions[..2], inside, row).Select(cell => (cell.First, cell.Second.Item1, cell.Second.Item2));

        AssertPasses(Enumerable.Range(0, design.Rows).Select(Row), Blocked);
    }

    [Theory]
    [InlineData(Blocked)]
    [InlineData(Paired)]
    public void A_table_without_two_factors_is_told_how_to_write_them(SquareProperties property)
    {
        const string Words = "write each cell as a tuple, such as (pen, map), or as a name such as \"pen+map\"";
        Square design = Create(property, 2, 2);

        Assert.Contains(Words, Refusal(new[,] { { 0, 1 }, { 1, 0 } }, property));
        Assert.Contains(Words, Refusal("pen,gaze\ngaze,pen", property));
        Assert.Contains(Words, Square.FromRows(design.Cells, design.Order).FindViolation(property).Message);
        Assert.Contains("the factors have 1 and 2 levels, but each needs 2 or more", Refusal("a+x,a+y\na+y,a+x", property));
    }

    [Fact]
    public void The_list_of_all_properties_does_not_grow() => Assert.Equal(None, Create(Blocked, 2, 2).GetProperties() & (Blocked | Paired));

    private static Square Create(SquareProperties property, int a, int b) => property == Blocked
        ? Square.Create(SquareKind.Blocked, a, start: 1, seed: 4, count: b)
        : Square.Create(SquareKind.Paired, a, start: 1, seed: 4);

    private static (string, string)[][] RowsOf(SquareProperties property, int a, int b)
    {
        Square design = Create(property, a, b);
        return [.. Enumerable.Range(0, design.Rows).Select(row => design.Arrange(Conditions[..a], Stimuli[..b], row))];
    }
}

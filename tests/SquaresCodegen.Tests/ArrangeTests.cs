using static SquaresCodegen.SquareKind;

namespace SquaresCodegen.Tests;

public class ArrangeTests
{
    private static readonly string[] Headsets = ["light", "heavy"];
    private static readonly List<char> Scenes = ['a', 'b', 'c'];

    [Fact]
    public void Arrange_lets_the_least_value_stand_for_the_first_item_and_goes_round()
    {
        List<string> scenes = ["a", "b", "c"];
        var balanced = Square.Create(Balanced, 3, start: 5);

        Assert.Equal([6, 7, 5], balanced.Row(1).ToArray());
        Assert.Equal(["b", "c", "a"], balanced.Arrange(scenes, 1));
        Assert.Equal(["c", "b", "a"], balanced.Arrange(scenes, 6 + 3));
        Assert.Equal(["c", "a"], Square.FromRows([-4, 0, 90, -4], 2).Arrange(scenes, int.MaxValue));
    }

    [Fact]
    public void A_wrong_list_or_row_is_refused()
    {
        var design = Square.Create(Youden, 4, count: 2);

        Assert.StartsWith("The list has 2 items, but the table has 4 values.", Assert.Throws<ArgumentException>("items", () => design.Arrange(["a", "b"], 0)).Message);
        Assert.Throws<ArgumentNullException>("items", () => design.Arrange<int>(null, 0));
        Assert.Throws<ArgumentOutOfRangeException>("row", () => design.Arrange([1, 2, 3, 4], -1));
        Assert.Throws<ArgumentOutOfRangeException>("row", () => design.Row(design.Rows).Length);
    }

    [Fact]
    public void Two_lists_give_pairs_with_the_second_running_fastest()
    {
        Assert.Equal(
            [("heavy", 'a'), ("heavy", 'b'), ("heavy", 'c'), ("light", 'a'), ("light", 'c'), ("light", 'b')],
            Square.Create(Blocked, 2, start: 9, count: 3).Arrange(Headsets, Scenes, 6 + 1));
        Assert.Equal(
            [("light", 'b'), ("light", 'c'), ("light", 'a'), ("heavy", 'a'), ("heavy", 'c'), ("heavy", 'b')],
            Square.Create(Balanced, 6).Arrange(Headsets, Scenes, 1));
        Assert.Equal([(20, 'c'), (30, 'a'), (10, 'b')], Square.Create(Paired, 3).Arrange([10, 20, 30], Scenes, 1));
    }

    [Fact]
    public void A_crossed_table_takes_its_lists_either_way_round() =>
        Assert.Equal(('a', "heavy"), Square.Create(Balanced, 6).Arrange(Scenes, Headsets, 1)[0]);

    [Theory]
    [InlineData(Blocked, 2, 3, 3, 2, "first", "The lists have 3 and 2 items, but the table's factors have 2 and 3 levels. They look swapped")]
    [InlineData(Blocked, 2, 3, 2, 4, "second", "The lists have 2 and 4 items, but the table's factors have 2 and 3 levels. Give one item for each level.")]
    [InlineData(Blocked, 2, 6, 3, 4, "first", "have 2 and 6 levels. Give one item")]
    [InlineData(Paired, 4, null, 2, 8, "first", "have 4 and 4 levels")]
    [InlineData(Paired, 4, null, 4, 0, "second", "have 4 and 4 levels")]
    [InlineData(Balanced, 6, null, 2, 2, "first", "The lists have 2 and 2 items, which make 4 pairs, but the table has 6 values.")]
    [InlineData(Balanced, 4, null, 4, 4, "first", "which make 16 pairs, but the table has 4 values.")]
    [InlineData(Balanced, 4, null, 65537, 65536, "first", "which make 4295032832 pairs")]
    public void Lists_of_the_wrong_lengths_are_refused(SquareKind kind, int size, int? count, int firsts, int seconds, string argument, string words)
    {
        var table = Square.Create(kind, size, count: count);

        Assert.Contains(words, Assert.Throws<ArgumentException>(argument, () => table.Arrange(new int[firsts], new int[seconds], 0)).Message);
    }

    [Fact]
    public void A_table_knows_its_factors_for_as_long_as_it_keeps_its_values()
    {
        var design = Square.Create(Blocked, 2, count: 3);
        Square[] moved = [design.ReverseRows(), design.ReverseColumns(), design.ShiftDown(1), design.ShiftLeft(3), design.Transpose(), design.Unstack()[0]];

        Assert.All(moved, table => Assert.Contains("swapped", Assert.Throws<ArgumentException>(() => table.Arrange(Scenes, Headsets, 0)).Message));
        Assert.EndsWith("each value. (Parameter 'items')", Assert.Throws<ArgumentException>(() => design.Split(3).Low.Arrange(Headsets, 0)).Message);
    }

    [Fact]
    public void A_missing_list_or_a_negative_row_is_refused()
    {
        var design = Square.Create(Paired, 3);

        Assert.Contains("Give one list for each of its two factors.", Assert.Throws<ArgumentException>("items", () => design.Arrange(Scenes, 0)).Message);
        Assert.Throws<ArgumentNullException>("first", () => design.Arrange<int, char>(null, Scenes, 0));
        Assert.Throws<ArgumentNullException>("second", () => design.Arrange<char, int>(Scenes, null, 0));
        Assert.Throws<ArgumentOutOfRangeException>("row", () => design.Arrange(Scenes, Scenes, -1));
    }
}

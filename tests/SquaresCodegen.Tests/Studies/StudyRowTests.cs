using SquaresCodegen.Studies;
using static SquaresCodegen.Tests.Trials;

namespace SquaresCodegen.Tests;

/// <summary>Which participant gets which row.</summary>
public class StudyRowTests
{
    public static IEnumerable<object[]> TwoSizes => from a in Enumerable.Range(2, 5) from b in Enumerable.Range(2, 5) select new object[] { a, b };

    [Theory]
    [MemberData(nameof(TwoSizes))]
    public void A_part_of_a_kinds_shape_has_that_kinds_rows(int a, int b)
    {
        StudyDesign first = new StudyDesign(firstParticipant: 1, seed: 5).Within("a", Levels(a));

        AssertRows(Square.Create(SquareKind.Balanced, a * b), first.CrossedWith("b", Levels(b)), a, b);
        AssertRows(Square.Create(SquareKind.Blocked, a, count: b), first.Within("b", Levels(b)), a, b);
        AssertRows(Square.Create(SquareKind.Paired, a), first.PairedWith("b", Levels(a)), a, a);
        AssertRows(Square.Create(SquareKind.Balanced, a), first.Fixed("b", Levels(1)), a, 1);
    }

    [Theory]
    [InlineData(new[] { 2, 2, 2 }, false, 8)]
    [InlineData(new[] { 2, 3, 2 }, false, 24)]
    [InlineData(new[] { 3, 3, 3 }, false, 54)]
    [InlineData(new[] { 2, 3, 4, 5 }, false, 240)]
    [InlineData(new[] { 2, 3 }, true, 12)]
    [InlineData(new[] { 3, 3 }, true, 18)]
    [InlineData(new[] { 6, 6 }, true, 144)]
    [InlineData(new[] { 3, 2, 5, 2 }, true, 240)]
    [InlineData(new[] { 4, 4, 4 }, true, 512)]
    public void Other_shapes_take_the_stated_rows(int[] sizes, bool isPaired, int rows)
    {
        StudyDesign design = sizes.Index().Aggregate(FromZero, (outer, each) => outer.Within($"f{each.Index}", Levels(each.Item)));
        int combinations = sizes.Aggregate((product, size) => product * size);

        Assert.Equal(rows, (isPaired ? design.PairedWith("text", Levels(combinations)) : design).Participants);
    }

    [Fact]
    public void Two_repeats_of_two_conditions_are_ABBA()
    {
        StudyDesign design = FromZero.Repeat("round", 2).Within("c", Letters("AB"));

        Assert.Equal(("A B B A", "B A A B"), (design.Of(0, "c"), design.Of(1, "c")));
    }

    [Fact]
    public void Each_loop_outside_the_table_moves_it_a_row_on_for_each_level()
    {
        Square table = Square.Create(SquareKind.Blocked, 3, count: 3);
        StudyDesign design = FromZero.Fixed("day", Levels(2)).Shuffled("room", Levels(3)).Within("a", Levels(3)).Within("b", Levels(3));

        Assert.All(Levels(18), participant => Assert.All(design.For(participant).Chunk(9), block =>
        {
            int row = participant + block[0].Get<int>("day") + block[0].Get<int>("room");
            Assert.Equal(table.Arrange(Levels(3), Levels(3), row), block.Select(PairOf));
        }));
    }

    [Fact]
    public void A_loop_between_two_factors_moves_only_the_inner_one()
    {
        StudyDesign design = FromZero.Within("a", Letters("AB")).Repeat("round", 2).Within("b", Letters("xy"));

        Assert.Equal("Ax Ay Ay Ax By Bx Bx By", design.Of(0, "a", "b"));
    }

    [Fact]
    public void Groups_take_turns_and_each_goes_through_all_the_rows()
    {
        StudyDesign design = new StudyDesign(firstParticipant: 101).Between("g", Letters("xy")).Between("h", Letters("12")).Within("c", Letters("AB"));

        Assert.Equal(
            ["x1A x1B", "x2A x2B", "y1A y1B", "y2A y2B", "x1B x1A", "x2B x2A", "y1B y1A", "y2B y2A", "x1A x1B"],
            Enumerable.Range(101, 9).Select(participant => design.Of(participant, "g", "h", "c")));
    }

    [Fact]
    public void A_later_part_skips_a_row_whenever_it_would_fall_into_step()
    {
        StudyDesign design = FromZero.Within("a", Levels(2)).Then().Within("b", Levels(4));

        Assert.Equal(4, design.Participants);
        Assert.Equal([0, 1, 2, 3, 1, 2, 3, 0, 0], Levels(9).Select(participant => design.Numbers(participant, "b")[0]));
    }

    [Fact]
    public void Every_combination_of_rows_comes_in_the_end()
    {
        StudyDesign design = FromZero.Between("g", Levels(2)).Within("a", Levels(3)).Then().Within("b", Levels(4)).Then().Within("c", Levels(3));
        const int Everyone = 2 * 6 * 4 * 6;

        Assert.Equal(Everyone, Levels(Everyone).Select(participant => design.Of(participant, "g", "a", "b", "c")).Distinct().Count());
    }

    [Fact]
    public void Adding_a_part_changes_no_earlier_one()
    {
        StudyDesign before = FromZero.Within("a", Levels(3)).Then().Within("b", Levels(4)).Shuffled("x", Levels(5));
        StudyDesign after = before.Then().Within("c", Levels(5));

        Assert.All(Levels(130), participant => Assert.StartsWith(before.Of(participant, "a", "b", "x"), after.Of(participant, "a", "b", "x")));
    }

    [Fact]
    public void Neither_many_parts_nor_the_greatest_number_overflow()
    {
        StudyDesign design = Levels(70).Aggregate(FromZero, (earlier, _) => earlier.Within("c", Levels(2)).Then());

        Assert.Equal(2, design.Participants);
        Assert.Equal(design.Numbers(int.MaxValue - 1, "c").Select(level => 1 - level), design.Numbers(int.MaxValue, "c"));
    }

    [Fact]
    public void Pinned_designs_keep_their_trials() => Assert.All(PinnedStudy.All, pin => Assert.Equal(pin.Promised, pin.Compute()));

    private static (int, int) PairOf(StudyTrial trial) => (trial.Get<int>("a"), trial.Get<int>("b"));

    private static void AssertRows(Square table, StudyDesign design, int a, int b)
    {
        Assert.Equal(table.Rows, design.Participants);
        Assert.All(Levels(2 * table.Rows), row => Assert.Equal(table.Arrange(Levels(a), Levels(b), row), design.For(row + 1).Select(PairOf)));
    }
}

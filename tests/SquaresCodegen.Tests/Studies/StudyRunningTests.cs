using SquaresCodegen.Studies;
using static SquaresCodegen.Tests.Trials;

namespace SquaresCodegen.Tests;

public class StudyRunningTests
{
    private static readonly StudyDesign Study = new StudyDesign(firstParticipant: 1)
        .Between("group", [true, false])
        .Fixed("technique", [DayOfWeek.Monday])
        .Then()
        .Within("posture", Letters("SW"))
        .CrossedWith("hand", Letters("L"))
        .Repeat("round", 2)
        .PairedWith("text", [0.5, 1.5])
        .Fixed("target", Levels(2));

    [Fact]
    public void A_trial_has_the_factors_of_its_part()
    {
        IReadOnlyList<StudyTrial> trials = Study.For(2);

        Assert.Equal([0, 1, 1, 1, 1, 1, 1, 1, 1], trials.Select(trial => trial.Part));
        Assert.Equal((false, DayOfWeek.Monday), (trials[0].Get<bool>("group"), trials[0].Get<DayOfWeek>("technique")));
        Assert.Equal((true, false, false), (trials[1].Has("text"), trials[1].Has("technique"), trials[1].Has("Text")));
        Assert.Equal("group: False, posture: W, hand: L, text: 1.5, round: 2, target: 1", trials[^1].ToString());
    }

    [Theory]
    [InlineData("group", "x........")]
    [InlineData("technique", "x........")]
    [InlineData("posture", ".x...x...")]
    [InlineData("hand", ".x...x...")]
    [InlineData("text", ".x...x...")]
    [InlineData("round", ".x.x.x.x.")]
    [InlineData("target", ".xxxxxxxx")]
    public void A_block_starts_at_its_first_trial(string name, string starts) =>
        Assert.Equal(starts, string.Concat(Study.For(3).Select(trial => trial.Starts(name) ? 'x' : '.')));

    [Fact]
    public void A_block_starts_even_if_its_level_is_that_of_the_one_before()
    {
        IReadOnlyList<StudyTrial> abba = FromZero.Repeat("round", 2).Within("c", Letters("AB")).Repeat("try", 2).For(0);

        Assert.Equal((abba[3].Get<string>("c"), true), (abba[4].Get<string>("c"), abba[4].Starts("c")));
    }

    [Fact]
    public void Groups_alone_make_one_trial_and_a_final_Then_makes_none()
    {
        Assert.Equal("y", FromZero.Between("g", Letters("xy")).Of(1, "g"));
        Assert.Equal("A B", FromZero.Fixed("c", Letters("AB")).Then().Of(0, "c"));
    }

    [Theory]
    [InlineData(new int[0], new int[0])]
    [InlineData(new[] { 4, 3, 2, 1 }, new int[0])]
    [InlineData(new[] { 6, 1, 3, 4, 4 }, new[] { 2, 5, 7, 8 })]
    [InlineData(new[] { 1, 2, 3, 4, 12 }, new[] { 9, 10, 11 })]
    public void What_remains_completes_each_cycle_in_which_someone_finished(int[] finished, int[] remaining)
    {
        StudyDesign design = new StudyDesign(firstParticipant: 1).Between("g", Levels(2)).Within("c", Levels(2));

        Assert.Equal(remaining, design.Remaining(finished));
    }

    [Fact]
    public void Levels_are_copied_and_a_step_leaves_its_design_as_it_was()
    {
        List<string> levels = ["A", "B"];
        StudyDesign design = FromZero.Within("c", levels);

        levels[0] = "changed";
        levels.Add("added");
        Assert.Equal("Ax Ay Bx By", design.Fixed("d", Letters("xy")).Of(0, "c", "d"));
        Assert.Equal("Ax Ay By Bx", design.CrossedWith("d", Letters("xy")).Of(0, "c", "d"));
        Assert.Equal("A B", design.Of(0, "c", "d"));
    }

    [Fact]
    public void Threads_that_share_a_new_design_get_what_one_thread_gets()
    {
        static StudyDesign Fresh() => FromZero.Within("a", Levels(3)).Within("b", Levels(4)).PairedWith("s", Levels(12)).Shuffled("x", Levels(9));
        (StudyDesign alone, StudyDesign shared) = (Fresh(), Fresh());

        Assert.Equal(
            Levels(64).Select(participant => alone.Of(participant, "a", "b", "s", "x")),
            Levels(64).AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(participant => shared.Of(participant, "a", "b", "s", "x")));
    }

    [Fact]
    public void A_shuffle_depends_on_the_seed_the_participant_and_the_block_alone()
    {
        static StudyDesign Rounds(int seed, int rounds) => new StudyDesign(0, seed).Repeat("round", rounds).Shuffled("x", Levels(20));
        static StudyDesign TwoParts(int seed) => Rounds(seed, 4).Then().Repeat("round", 4).Shuffled("x", Levels(20));
        IEnumerable<string> orders =
            from seed in Levels(4)
            from participant in Levels(4)
            from block in TwoParts(seed).Numbers(participant, "x").Chunk(20)
            select string.Join(",", block);

        Assert.Equal(4 * 4 * 8, orders.Distinct().Count());
        Assert.Equal(Rounds(1, 2).Numbers(9, "x"), TwoParts(1).Numbers(9, "x")[..40]);
        Assert.Equal(Rounds(1, 2).Numbers(9, "x"), new StudyDesign(5, seed: 1).Repeat("round", 2).Shuffled("x", Levels(20)).Numbers(9, "x"));
    }

    [Theory]
    [InlineData(4, null, 24)]
    [InlineData(5, 2, 20)]
    public void A_shuffle_gives_every_order_about_equally_often(int levels, int? take, int orders)
    {
        const int Expected = 400;
        StudyDesign design = FromZero.Shuffled("x", Levels(levels), take);
        var counts = Levels(orders * Expected).CountBy(participant => design.Of(participant, "x")).ToArray();

        // Four standard deviations.
        Assert.Equal(orders, counts.Length);
        Assert.All(counts, count => Assert.InRange(count.Value, Expected - 80, Expected + 80));
        Assert.All(counts, count => Assert.Distinct(count.Key.Split(' ')));
    }
}

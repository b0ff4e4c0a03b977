using System.Globalization;
using SquaresCodegen.Studies;
using static SquaresCodegen.Tests.Trials;

namespace SquaresCodegen.Tests;

public class StudyWritingTests
{
    [Fact]
    public void The_sheet_has_a_column_for_each_name()
    {
        StudyDesign design = new StudyDesign(firstParticipant: 7)
            .Between("haptics", [true, false]).Fixed("device", ["mouse"]).Then().Within("device", ["pen", "gaze"]).PairedWith("text", Levels(2));

        Assert.Equal(
            """
            participant,part,trial,haptics,device,text
            7,0,1,True,mouse,
            7,1,2,True,pen,0
            7,1,3,True,gaze,1
            8,0,1,False,mouse,
            8,1,2,False,pen,0
            8,1,3,False,gaze,1

            """,
            design.ToCsv(2));
    }

    [Fact]
    public void The_sheet_of_a_drawn_design_holds_the_trials_that_are_run() => Assert.All(Levels(20), seed =>
    {
        var study = DrawnStudy.Of(seed);
        string[][] lines = [.. study.Design.ToCsv(3).TrimEnd('\n').Split('\n').Select(line => line.Split(','))];
        string[] names = lines[0][^study.Sizes.Count..];
        IEnumerable<string[]> expected =
            from participant in Enumerable.Range(study.First, 3)
            from trial in study.Design.For(participant)
            select names.Select(name => trial.Has(name) ? $"{trial.Get<int>(name)}" : "").Prepend($"{participant}").ToArray();

        Assert.Equal(expected, lines.Skip(1).Select(line => line[^names.Length..].Prepend(line[0]).ToArray()));
    });

    [Theory]
    [InlineData("=1+1", "\"'=1+1\"")]
    [InlineData(" @x", "\"' @x\"")]
    [InlineData("\t=x", "\"'\t=x\"")]
    [InlineData("\r\n+x", "\"'\r\n+x\"")]
    [InlineData("\uFEFF＝x", "\"'\uFEFF＝x\"")]
    [InlineData("a,\"b\"\n", "\"a,\"\"b\"\"\n\"")]
    [InlineData("a\n", "\"a\n\"")]
    [InlineData("-1.5", "-1.5")]
    public void A_name_or_a_level_stays_text(string text, string field) =>
        Assert.Equal($"participant,trial,{field}\n0,1,{field}\n", FromZero.Fixed(text, [text]).ToCsv(1));

    [Fact]
    public void A_factor_keeps_its_name_and_the_sheets_own_heading_gives_way() =>
        Assert.StartsWith("participant,\"trial__\",Trial,\"trial_\"\n", FromZero.Repeat("Trial", 2).Repeat("trial_", 2).ToCsv(1));

    [Fact]
    public void Levels_that_look_alike_can_be_run_and_described_but_make_no_sheet()
    {
        StudyDesign design = FromZero.Within("prefab", [new object(), new object()]);

        Assert.Contains("the 2 levels of prefab, in", design.Describe());
        Assert.Contains("both written \"System.Object\"", Assert.Throws<InvalidOperationException>(() => design.ToCsv(1)).Message);
    }

    [Fact]
    public void No_text_depends_on_the_culture()
    {
        StudyDesign design = new StudyDesign(0, seed: -3).Fixed("gain", [-0.5]).Shuffled("at", [(0.5, -1), (1.5, 2)]).Repeat("r", 1500);
        string[] Texts() => [design.ToCsv(1), design.Describe(), design.For(0)[0].ToString()];
        string[] invariant = Texts();
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "~");
        CultureInfo original = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = odd;

            Assert.Equal(invariant, Texts());
            Assert.Contains(",-0.5,\"(0.5, -1)\",", invariant[0]);
            Assert.Same(odd, CultureInfo.CurrentCulture);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void A_thread_still_follows_the_programs_culture_afterwards()
    {
        CultureInfo original = CultureInfo.DefaultThreadCurrentCulture;
        var twin = (CultureInfo)CultureInfo.CurrentCulture.Clone();
        CultureInfo followed = null;
        var thread = new Thread(() =>
        {
            FromZero.Fixed("gain", [0.5]).ToCsv(1);
            CultureInfo.DefaultThreadCurrentCulture = twin;
            followed = CultureInfo.CurrentCulture;
            CultureInfo.DefaultThreadCurrentCulture = original;
        });

        // Without the test's own context, which may have a culture.
        thread.UnsafeStart();
        thread.Join();

        Assert.Same(twin, followed);
    }

    [Fact]
    public void The_paragraph_of_one_factor() => Assert.Equal(
        "The study used a within-subjects design. The balance stated below applies to complete cycles of 6 participants, "
            + "and was verified by counting over one cycle with SquaresCodegen. Each participant completed 3 trials. "
            + "There was one trial for each of the 3 levels of device (A, B, C), in counterbalanced order. "
            + "The order of the 3 conditions followed a Williams design (a balanced Latin square design), with 6 sequences. "
            + "Each level of device came equally often in each position, and equally often directly after each other one.",
        FromZero.Within("device", Letters("ABC")).Describe());

    [Theory]
    [InlineData("mixed design. Participants were assigned in rotation to 2 between-subjects groups, one for each level of g (x, y).")]
    [InlineData("completed 149 trials in 2 parts. The first part had 5 trials, with b set to P.")]
    [InlineData("There were 2 repetitions (day). Each of these had one block for each of the 2 levels of a (0, 1), in counterbalanced order. Each a block had")]
    [InlineData("paired with a different level of s (0, 1, 2, 3, 4, 5); the same 6 were dealt again for each level of day, so pairs could change.")]
    [InlineData("Each b block had 12 trials, newly drawn at random and without replacement from the 40 levels of image.")]
    [InlineData("The order of the 2 × 3 conditions followed nested Williams designs (balanced Latin squares), with 12 sequences of conditions and stimuli.")]
    [InlineData("So did each level of b, within each level of a. Each of the 6 conditions came equally often in each position.")]
    [InlineData("complete cycles of 24 participants (12 in each group)")]
    [InlineData("were not balanced in this part: carry-over from the end of one block of conditions to the start of the next;")]
    [InlineData("which level of s followed which, as they stayed together in fixed sets of 3; how often and where each level of image came, which was random (seed 7).")]
    public void The_paragraph_of_a_whole_study(string says) => Assert.Contains(
        says,
        new StudyDesign(1, seed: 7).Between("g", Letters("xy")).Fixed("b", Letters("P")).Repeat("try", 5).Then()
            .Repeat("day", 2).Within("a", Levels(2)).Within("b", Levels(3)).PairedWith("s", Levels(6)).Shuffled("image", Levels(40), take: 12)
            .Describe());

    [Fact]
    public void The_paragraph_tells_what_is_tied_together()
    {
        StudyDesign design = FromZero.Shuffled("scene", Levels(2)).Within("a", Levels(2)).PairedWith("room", Levels(2))
            .Within("b", Levels(3)).PairedWith("text", Levels(6)).Then().Within("c", Levels(2));
        StudyTrial[] paired = [.. Levels(design.Participants).SelectMany(design.For).Where(trial => trial.Part == 0)];

        Assert.Equal(6, paired.Select(trial => (trial.Get<int>("text"), trial.Get<int>("room"))).Distinct().Count());
        Assert.Contains("Each level of text always came with the same level of room.", design.Describe());
        Assert.Contains("which sequence a participant had in their first scene block", design.Describe());
        Assert.Contains("sequences in different parts were linked", design.Describe());
    }

    [Theory]
    [InlineData(2, 2)]
    [InlineData(2, 3)]
    [InlineData(4, 2)]
    public void The_paragraph_calls_the_positions_of_pairs_unbalanced_only_if_they_are(int a, int b)
    {
        StudyDesign design = FromZero.Within("a", Levels(a)).Within("b", Levels(b)).PairedWith("s", Levels(a * b));
        int pairsThatComeFirst = Levels(design.Participants).Select(participant => $"{design.For(participant)[0]}").Distinct().Count();

        Assert.Equal(pairsThatComeFirst < a * b * a * b, design.Describe().Contains("a particular pairing", StringComparison.Ordinal));
    }

    [Fact]
    public void A_design_without_Within_claims_no_balance()
    {
        string paragraph = FromZero.Between("g", Levels(3)).Fixed("test", ["pre", "post"]).Describe();

        Assert.DoesNotMatch("Williams|verified|equally", paragraph);
        Assert.Contains("No order was counterbalanced.", paragraph);
        Assert.EndsWith("The following was not balanced: the order of test, which was fixed.", paragraph);
    }

    [Fact]
    public void The_paragraph_of_a_drawn_design_names_each_factor_that_varies() => Assert.All(Levels(40), seed =>
    {
        var study = DrawnStudy.Of(seed);
        string paragraph = study.Design.Describe();

        Assert.All(study.Sizes.Where(size => size.Value > 1), size => Assert.Matches($@"\b{size.Key}\b", paragraph));
        Assert.Equal(study.Parts.Count(part => part.Withins.Count > 0), paragraph.Split("Williams").Length - 1);
    });
}

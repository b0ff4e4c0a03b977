using SquaresCodegen.Studies;
using static SquaresCodegen.Tests.Trials;

namespace SquaresCodegen.Tests;

public class StudyErrorTests
{
    private static readonly string[] Two = ["A", "B"];
    private static readonly StudyDesign One = new StudyDesign(firstParticipant: 1).Within("a", Two);

    private static readonly Dictionary<string, Func<object>> Mistakes = new()
    {
        ["cannot be negative. Start at 0 or 1"] = () => new StudyDesign(-1),
        ["A factor needs a name"] = () => FromZero.Within(" ", Two),
        ["needs a name, such as"] = () => FromZero.Repeat(null, 2),
        ["The list for 'a' is null"] = () => FromZero.Fixed<int>("a", null),
        ["The list for 'g' has no levels. Give one or more"] = () => FromZero.Between("g", Levels(0)),
        ["'c' has no levels"] = () => One.CrossedWith("c", Levels(0)),
        ["'f' has no levels"] = () => One.Fixed("f", Levels(0)),
        ["'x' has no levels"] = () => One.Shuffled("x", Levels(0), take: 1),
        ["Give two or more levels"] = () => FromZero.Within("a", Levels(0)),
        ["takes 2 stimuli, one for each level of 'a', but the list has 0"] = () => One.PairedWith("s", Levels(0)),
        ["The list for 'a' has 1,000,001 levels"] = () => FromZero.Shuffled("a", new byte[1_000_001], take: 1),
        ["The list for 's' has 'x' twice. Its stimuli must differ, so list each once"] = () => One.PairedWith("s", ["x", "x"]),
        ["has '(1, 2)' twice"] = () => FromZero.Shuffled("a", [(1, 2), (2, 1), (1, 2)]),
        ["has null at index 1"] = () => FromZero.Within("a", ["x", null]),
        ["Within(\"a\") has no order to balance"] = () => FromZero.Within("a", Levels(1)),
        ["already has a factor 'a'. Put Then() between them"] = () => One.Repeat("a", 2),
        ["already has a factor 's'"] = () => One.PairedWith("s", Two).Fixed("s", Two),
        ["already has a factor 'g', from Between"] = () => FromZero.Between("g", Two).Repeat("r", 2).Then().Within("g", Two),
        ["takes 2 stimuli, one for each level of 'a', but the list has 3"] = () => One.PairedWith("s", Levels(3)),
        ["takes 6 stimuli, one for each combination of 'a' and 'b', but"] = () => One.Within("b", Levels(3)).PairedWith("s", Levels(3)),
        ["Put a Within before it, in the same part"] = () => One.Then().Fixed("f", Two).PairedWith("s", Two),
        ["Between(\"g\") holds for the whole study, so move it before"] = () => One.Between("g", Two),
        ["Between(\"h\") holds"] = () => One.Then().Between("h", Two),
        ["CrossedWith(\"b\") must come straight after a Within"] = () => FromZero.Between("g", Two).CrossedWith("b", Two),
        ["CrossedWith(\"c\") must"] = () => One.Repeat("r", 2).CrossedWith("c", Two),
        ["CrossedWith(\"d\") must"] = () => One.PairedWith("s", Two).CrossedWith("d", Two),
        ["CrossedWith(\"e\") must"] = () => One.Then().CrossedWith("e", Two),
        ["Then() ends a part, but this one is empty"] = () => One.Then().Then(),
        ["but this one is empty. Put a Within"] = () => FromZero.Between("g", Two).Then(),
        ["'r' cannot be run 0 times"] = () => FromZero.Repeat("r", 0),
        ["'r' cannot be run 2147483647 times"] = () => FromZero.Repeat("r", int.MaxValue),
        ["cannot take 3 of 2 levels. Take from 1 to 2"] = () => FromZero.Shuffled("x", Two, take: 3),
        ["cannot take 0 of 2 levels"] = () => FromZero.Shuffled("x", Two, take: 0),
        ["cannot be balanced for each level of 'x'"] = () => FromZero.Shuffled("x", Two, take: 1).Within("a", Two),
        ["With 's', a participant would have more than 1,000,000 trials"] = () => One.Repeat("r", 1000).Repeat("s", 501),
        ["With 't', a participant would have more"] = () => FromZero.Repeat("r", 65536).Repeat("t", 65536),
        ["With 'h', a cycle would have more than 100,000 participants"] = () => FromZero.Between("g", Levels(65536)).Between("h", Levels(65536)),
        ["With 'a', a cycle of 4,000 participants would have more than 10,000,000 trials"] = () => FromZero.Within("a", Levels(4000)),
        ["Participant 0 is before the first. Give 1 or more"] = () => One.For(0),
        ["Participant -2147483648 is before the first"] = () => One.Remaining([1, int.MinValue]),
        ["2 participants from 2147483647 on do not fit an int"] = () => One.Remaining([int.MaxValue]),
        ["(Parameter 'finished')"] = () => One.Remaining(null),
        ["Give from 1 to 500,000 participants"] = () => One.ToCsv(0),
        ["A sheet holds at most 1,000,000 trials"] = () => One.ToCsv(500_001),
        ["no factor 'b'. The trial, in part 0, has 'a' (System.String) and 'r' (System.Int32)."] = () => One.Repeat("r", 2).For(1)[0].Get<int>("b"),
        ["'r' is not a System.Int64. The trial, in part 0, has 'r' (System.Int32)."] = () => FromZero.Repeat("r", 2).For(1)[0].Get<long>("r"),
        ["Only another part has a factor 'r', so ask Part or Has first"] = () => One.Then().Repeat("r", 2).For(1)[0].Get<int>("r"),
        ["The design has no factor 'A'"] = () => One.For(1)[0].Starts("A"),
    };

    public static TheoryData<string> Messages { get; } = [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(Messages))]
    public void A_mistake_throws_at_once_and_says_what_to_write(string message) =>
        Assert.Contains(message, Assert.ThrowsAny<ArgumentException>(Mistakes[message]).Message);

    [Fact]
    public void A_design_whose_steps_were_thrown_away_says_so()
    {
        var design = new StudyDesign(firstParticipant: 1);
        design.Within("a", Two);

        Assert.Contains("keep its result", Assert.Throws<InvalidOperationException>(() => design.For(1)).Message);
    }

    [Fact]
    public void A_design_may_reach_each_limit() =>
        Assert.Equal(100_000, FromZero.Between("g", Levels(100_000)).Repeat("r", 100).Participants);
}

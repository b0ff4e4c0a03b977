using SquaresCodegen.Studies;

namespace SquaresCodegen.Tests;

/// <summary>The library's sheet and the command agree.</summary>
public class StudySheetTests
{
    private const string Verify = "verify - --layout long --require Balanced --json";

    private static readonly string[] Names =
    [
        "technique", "condition", "trial", "participant", "part", "block", "order", "position", "session", "round", "day", "group", "subject",
        "name", "row", "sequence", "value", "note", "age", "date", "t1", "first", "square", "location", "input device", "=x", "Größe",
    ];

    private static readonly object[][] LevelSets =
    [
        [true, false], [1, 2], [0, 1, 2], [1, 2, 3, 4], [30, 60, 90], [-1.5, 0.0, 1.5], ["pen", "gaze"], ["A", "B", "C", "D", "E"],
        ["=1+1", "-10 dB", "@home", "+3"], ["a, b", "say \"hi\"", "low; slow"], ["Task 1", "Task 2", "Task 3"], [(1, 2), (2, 1)],
        [DayOfWeek.Monday, DayOfWeek.Tuesday, DayOfWeek.Friday], ["1/2", "0.50", "007", "10"], ["None", "Low", "High"],
    ];

    public static TheoryData<string> EachName { get; } = [.. Names];

    [Theory]
    [MemberData(nameof(EachName))]
    public void Verify_reads_the_sheet_of_one_Within(string name) => Assert.All(LevelSets, levels =>
    {
        foreach ((int first, int cycles) in new[] { (0, 1), (1, 1), (101, 2) })
        {
            StudyDesign design = new StudyDesign(first).Within(name, levels);
            int participants = cycles * design.Participants;
            Run run = Run.Of(Verify, design.ToCsv(participants));

            Assert.True(run.Status == 0, design.ToCsv(participants) + run.Output + run.Error);
            Assert.Equal((participants, levels.Length), (run.Json.GetProperty("rows").GetInt32(), run.Json.GetProperty("order").GetInt32()));
            Assert.Equal(1, Run.Of(Verify, design.ToCsv(participants + 1)).Status);
        }
    });

    [Theory]
    [InlineData("pen,gaze,Größe,日本")]
    [InlineData("=1+1,-10 dB,@home,+3")]
    [InlineData("1/2,0.50,-1.5,10")]
    [InlineData("say \"hi\",low; slow,＝x,1e3")]
    public void The_sheet_has_the_fields_of_show(string labels)
    {
        string shown = Run.Of(["show", "Balanced", $"--labels={labels}", "--participants", "5", "--format", "csv"]).Output;
        IEnumerable<string> expected =
            from line in shown.TrimEnd().Split('\n').Skip(1)
            let fields = line.Split(',')
            from trial in Enumerable.Range(1, 4)
            select $"{fields[0]},{trial},{fields[trial]}";

        string sheet = new StudyDesign(firstParticipant: 1).Within("label", labels.Split(',')).ToCsv(5);
        Assert.Equal(expected, sheet.TrimEnd().Split('\n').Skip(1));
    }
}

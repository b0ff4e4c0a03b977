using Microsoft.CodeAnalysis.CSharp;

namespace SquaresCodegen.Tests;

public class CrossedEnumTests
{
    private const string Enums = """
        #pragma warning disable CS1591
        public enum Hand : byte { Left = 9, Right = 3 }
        internal enum Pose : long { Sit, Walk, Run, Jog = Run }
        enum Rest { Short, Long }
        enum Single { Only }
        enum Empty { }
        enum Ten { A, B, C, D, E, F, G, H, I, J }
        """;

    private static readonly string[] Hands = ["Left", "Right"];
    private static readonly string[] Poses = ["Sit", "Walk", "Run"];

    [Theory]
    [InlineData(SquareKind.Balanced, null)]
    [InlineData(SquareKind.RandomLatin, null)]
    [InlineData(SquareKind.RectangularSudoku, null)]
    [InlineData(SquareKind.Youden, 3)]
    public void Cells_are_named_tuples_with_the_last_enum_running_fastest(SquareKind kind, int? count)
    {
        string table = $"Tables.{kind}HandPose";
        var consumer = new Consumer(Enums, $$"""
            [GenerateSquare(SquareKind.{{kind}}, typeof(Hand), typeof(Pose), Seed = 2{{(count is null ? "" : $", Count = {count}")}})]
            static partial class Tables { }
            static class Probe
            {
                public static string Run()
                {
                    string text = "";
                    for (int i = 0; i < {{table}}.Length; i++)
                    {
                        int row = i / {{table}}Order, column = i % {{table}}Order;
                        text += {{table}}At(row, column).Hand + " " + {{table}}Row(row)[column].Pose + ";";
                    }
                    return text;
                }
            }
            """)
        { Language = LanguageVersion.CSharp7_3 };

        IEnumerable<string> expected = Square.Create(kind, 6, seed: 2, count: count).Cells.ToArray().Select(value => $"{Hands[value / 3]} {Poses[value % 3]};");
        Assert.Equal(string.Concat(expected), ((string)consumer.Run().Probe()).Replace("Jog", "Run"));
    }

    [Theory]
    [InlineData("Balanced, typeof(Hand), typeof(Rest)", "(Hand hand, Rest @break)", "At(0, 1).@break", "Long")]
    [InlineData("Latin, 4", "(Hand, Hand)", "At(0, 2)", "(Right, Left)")]
    [InlineData("Latin, 8", "(Hand, Single, Single, Single, Single, Single, Rest, Rest Last)", "At(0, 5)", "(Right, Only, Only, Only, Only, Only, Short, Long)")]
    [InlineData("Latin, 200", "(Ten, Hand, Ten)", "At(199, 199)", "(J, Right, I)")]
    public void A_partial_member_names_the_elements(string arguments, string element, string read, string expected)
    {
        var consumer = new Consumer(Enums, $$"""
            static partial class Probe
            {
                [GenerateSquare(SquareKind.{{arguments}})] private static partial ReadOnlySpan<{{element}}> T();
                public static string Run() => T{{read}}.ToString();
            }
            """);

        Assert.Equal(expected, consumer.Run().Probe());
    }

    [Theory]
    [InlineData("Magic, typeof(Hand), typeof(Pose)", "Magic cannot take 2 × 3 = 6 values, and 'Hand' has 2: Left and Right; 'Pose' has 3: Sit, Walk and Run.")]
    [InlineData("Orthogonal, typeof(Hand), typeof(Pose)", "cannot take 2 × 3 = 6 values")]
    [InlineData("Youden, typeof(Ten), typeof(Pose), Count = 3", "cannot take 10 × 3 = 30 values")]
    [InlineData("Latin, typeof(Hand), typeof(Empty)", "'Empty' has none")]
    [InlineData("Latin, typeof(Hand), typeof(int)", "'int' is not an enum")]
    [InlineData("Latin, typeof(Hand), Pose.Sit", "Only whole enums can be crossed")]
    [InlineData("Latin, typeof(Hand), null", "Only whole enums can be crossed")]
    [InlineData("Latin, typeof(Hand), typeof(Hand)", "the name 'Hand' is taken")]
    [InlineData("Latin, typeof(Hand), typeof(Rest)", "ReadOnlySpan<(Hand, Rest)>, with names of your own")]
    public void Enums_that_cannot_be_crossed_are_explained(string arguments, string words) =>
        new Consumer(Enums, $"[GenerateSquare(SquareKind.{arguments})] partial class Tables {{ }}").Generate()
            .AssertOnly("SQGEN017", arguments.Split(", ")[1], words);

    [Theory]
    [InlineData("5", "(Hand, Pose)", "has 5 values, but the enums make 2 × 3 = 6")]
    [InlineData("typeof(Hand), typeof(Pose)", "(Pose, Hand)", "Declare it as ReadOnlySpan<(Hand, Pose)>")]
    [InlineData("typeof(Hand), typeof(Pose)", "int", "Declare it as ReadOnlySpan<(Hand, Pose)>")]
    [InlineData("typeof(Ten), typeof(Ten), typeof(Ten), typeof(Ten), typeof(Ten), typeof(Ten), typeof(Ten), typeof(Ten), typeof(Ten), typeof(Ten)", "(Ten, Ten, Ten, Ten, Ten, Ten, Ten, Ten, Ten, Ten)", "= 10000000000 values")]
    public void A_member_that_disagrees_is_explained(string arguments, string element, string words) =>
        new Consumer(Enums, $"partial class Tables {{ [GenerateSquare(SquareKind.Latin, {arguments})] private static partial ReadOnlySpan<{element}> T(); }}")
            .Generate().AssertOnly("SQGEN017", arguments.Split(", ")[0], words);
}

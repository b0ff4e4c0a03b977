using Microsoft.CodeAnalysis.CSharp;

namespace SquaresCodegen.Tests;

public class TwoFactorEnumTests
{
    private const string Enums = """
        enum Hand : byte { Left = 9, Right = 3 }
        enum Pose : long { Sit, Walk, Run, Jog = Run }
        enum Map { Town, Park, Mall }
        enum Light { Dim, Bright }
        enum Single { Only }
        enum Empty { }
        enum Room { None, Hall, Attic }
        enum Four { A, B, C, D }
        enum Ten { A, B, C, D, E, F, G, H, I, J }
        """;

    private static readonly Dictionary<string, string[]> Members = new()
    {
        ["Hand"] = ["Left", "Right"],
        ["Pose"] = ["Sit", "Walk", "Run"],
        ["Map"] = ["Town", "Park", "Mall"],
    };

    [Theory]
    [InlineData(SquareKind.Blocked, "Hand", "Pose", null)]
    [InlineData(SquareKind.Blocked, "Pose", "Hand", 4)]
    [InlineData(SquareKind.Blocked, "Pose", "Map", 0)]
    [InlineData(SquareKind.Paired, "Pose", "Map", null)]
    [InlineData(SquareKind.Paired, "Map", "Pose", -1)]
    public void Every_row_has_the_tuples_that_the_library_arranges(SquareKind kind, string first, string second, int? seed)
    {
        string table = $"Tables.{kind}{first}{second}";
        var consumer = new Consumer(Enums, $$"""
            [GenerateSquare(SquareKind.{{kind}}, typeof({{first}}), typeof({{second}}){{(seed is null ? "" : $", Seed = {seed}")}})]
            static partial class Tables { }
            static class Probe
            {
                public static string Run()
                {
                    string text = "";
                    for (int row = 0; row < {{table}}Rows; row++)
                        for (int column = 0; column < {{table}}Order; column++)
                            text += ({{table}}At(row, column).{{first}}, {{table}}Row(row)[column].{{second}});
                    return text;
                }
            }
            """)
        { Language = LanguageVersion.CSharp7_3 };
        var design = Square.Create(kind, Members[first].Length, seed: seed, count: kind == SquareKind.Blocked ? Members[second].Length : null);

        Assert.Equal(
            string.Concat(Enumerable.Range(0, design.Rows).SelectMany(row => design.Arrange(Members[first], Members[second], row))),
            ((string)consumer.Run().Probe()).Replace("Jog", "Run"));
    }

    [Theory]
    [InlineData("Blocked, typeof(Pose), typeof(Hand), typeof(Light), Seed = 2, Require = SquareProperties.Blocked")]
    [InlineData("Blocked, 3, Count = 3, Start = 1, Require = SquareProperties.Blocked | SquareProperties.Latin")]
    [InlineData("Paired, typeof(Pose), typeof(Map), Require = SquareProperties.Paired")]
    [InlineData("Paired, 4, Seed = 1, Require = SquareProperties.Paired")]
    public void A_design_has_the_property_of_its_name(string arguments)
    {
        Outcome outcome = new Consumer(Enums, $"[GenerateSquare(SquareKind.{arguments})] static partial class Tables {{ }}").Generate();

        Assert.Empty(outcome.Reported);
        Assert.Single(outcome.Files);
    }

    // # is the last cell.
    [Theory]
    [InlineData("Paired", "(Hand, Light)[,] T = { { (Hand.Left, Light.Dim), (Hand.Right, Light.Bright) }, { (Hand.Right, Light.Bright), (Hand.Left, Light.Dim) }, { (Hand.Left, Light.Bright), (Hand.Right, Light.Dim) }, { (Hand.Right, Light.Dim), # } };", "(Hand.Left, Light.Bright)", "(Hand.Left, Light.Dim)")]
    [InlineData("Paired", "(int, int)[] T = { (0, 0), (1, 1), (1, 1), (0, 0), (0, 1), (1, 0), (1, 0), # };", "(0, 1)", "(0, 2)")]
    [InlineData("Paired", """string[] T = { "a+x", "b+y", "b+y", "a+x", "a+y", "b+x", "b+x", # };""", "\"a+y\"", "\"a y\"")]
    [InlineData("Blocked", """string[,] T = { { "a+x", "a+y", "b+y", "b+x" }, { "b+x", "b+y", "a+y", "a+x" }, { "a+y", "a+x", "b+x", "b+y" }, { "b+y", "b+x", "a+x", # } };""", "\"a+y\"", "\"b+y\"")]
    public void A_pasted_design_passes_as_it_is_and_fails_at_a_mistyped_cell(string property, string member, string right, string wrong)
    {
        Outcome Check(string cell) =>
            new Consumer(Enums, $"class C {{ [VerifySquare(SquareProperties.{property})] {member.Replace("#", cell)} }}").Generate();

        Assert.Empty(Check(right).Reported);
        Check(wrong).AssertOnly("SQGEN005", at: wrong, $"is not {property}");
    }

    [Theory]
    [InlineData("Blocked, typeof(Pose), typeof(Hand), typeof(Light)", "(Pose, Hand, Light)", 12, "(Walk, Left, Dim) (Walk, Left, Bright) (Walk, Right, Bright) (Walk, Right, Dim)")]
    [InlineData("Blocked, typeof(Hand), typeof(Light), Count = 2", "(Hand, Light)", 4, "(Right, Dim) (Right, Bright) (Left, Bright) (Left, Dim)")]
    [InlineData("Blocked, 2, Count = 2", "(Hand used, Hand watched)", 4, "(Right, Left) (Right, Right) (Left, Right) (Left, Left)")]
    [InlineData("Blocked, 2", "(Hand, Light)", 4, "(Right, Dim) (Right, Bright) (Left, Bright) (Left, Dim)")]
    [InlineData("Blocked, 2, Count = 2", "Four", 4, "C D B A")]
    [InlineData("Blocked, 2, Count = 2, Start = 1", "short", 4, "3 4 2 1")]
    [InlineData("Paired, 3", "(Map, Map)", 6, "(Park, Mall) (Mall, Town) (Town, Park)")]
    [InlineData("Paired, 3", "int", 6, "5 6 1")]
    public void A_partial_member_takes_either_kind(string arguments, string element, int rows, string secondRow)
    {
        var consumer = new Consumer(Enums, $$"""
            static partial class Probe
            {
                [GenerateSquare(SquareKind.{{arguments}})] private static partial ReadOnlySpan<{{element}}> T();
                public static string Run() => TRows + ": " + string.Join(" ", TRow(1).ToArray());
            }
            """);

        Assert.StartsWith($"{rows}: {secondRow}", (string)consumer.Run().Probe());
    }

    [Fact]
    public void A_table_of_numbers_is_named_after_its_order()
    {
        Loaded tables = Consumer.WithTables("SquareKind.Blocked, 3, Count = 5", "SquareKind.Paired, 20").Run();

        Assert.Equal((15, 30, 105), (tables.Constant("Blocked15Order"), tables.Constant("Blocked15Rows"), tables.Constant("Blocked15Sum")));
        Assert.Equal((20, 40, typeof(ushort)), (tables.Constant("Paired20Order"), tables.Constant("Paired20Rows"), tables.ElementType("Paired20")));
    }

    [Theory]
    [InlineData("Blocked, typeof(Hand), typeof(Pose)", "A row has one block for each <c>Hand</c>, with every <c>Pose</c> inside it. 6 participants make one round.")]
    [InlineData("Blocked, typeof(Pose), typeof(Hand), typeof(Light)", "with every combination of <c>Hand</c> and <c>Light</c> inside it. 12 participants")]
    [InlineData("Blocked, typeof(Pose), typeof(Map)", "18 participants make one round. This is the number of rows")]
    [InlineData("Blocked, 2, Count = 3, Start = 1", "The number of a cell is 3 * first + second + 1.")]
    [InlineData(
        "Blocked, 2, Count = 3",
        "Verified during the build: a block keeps one level of the first factor; the order of the blocks is Balanced; "
            + "the orders inside the blocks of each level are Balanced; PositionBalanced as a whole.")]
    [InlineData("Blocked, 3, Count = 3, Seed = 1, Require = SquareProperties.Latin", "PositionBalanced as a whole; each square Latin.")]
    [InlineData("Paired, typeof(Pose), typeof(Map)", "A row has each <c>Pose</c> once, each time with a different <c>Map</c>. 6 participants make one round.")]
    [InlineData(
        "Paired, 4",
        "Verified during the build: each factor is Balanced; every condition meets every stimulus equally often; "
            + "in each factor, every level comes before every other equally often, at any distance.")]
    public void The_documentation_says_what_holds_and_how_many_make_a_round(string arguments, string words)
    {
        Outcome outcome = OnType(arguments).Generate();
        outcome.Load();

        Assert.Contains(words, outcome.Files.Single());
    }

    [Theory]
    [InlineData("Paired, typeof(Hand), typeof(Pose)", "as many stimuli as conditions and 2 or more of each, but 'Hand' has 2: Left and Right; 'Pose' has 3: Sit, Walk and Run.")]
    [InlineData("Paired, typeof(Four), typeof(Hand), typeof(Light)", "Paired takes exactly two factors, with as many stimuli as conditions and 2 or more of each, but 3 enums are given")]
    [InlineData("Paired, typeof(Four)", "Paired is for two factors, but only one is given, and 'Four' has 4: A, B, C and D.")]
    [InlineData("Paired, Four.A, Four.B, Four.C, Four.D", "only one is given, and the list has 4")]
    [InlineData("Blocked, typeof(Four), Count = 2", "Blocked is for two factors, but only one is given")]
    [InlineData("Blocked, typeof(Single), typeof(Four)", "'Single' has 1: Only; 'Four' has 4")]
    [InlineData("Blocked, typeof(Four), typeof(Single)", "2 or more values inside them, but 'Four' has 4")]
    [InlineData("Blocked, typeof(Four), typeof(Hand), typeof(Empty)", "inside them, but 'Four' has 4: A, B, C and D; 'Hand' has 2: Left and Right; 'Empty' has none")]
    [InlineData("Blocked, typeof(Hand), typeof(Pose), Count = 2", "Blocked with n = 2 and Count = 2 has factors of 2 and 2 levels, but 'Hand' has 2: Left and Right; 'Pose' has 3")]
    [InlineData("Blocked, typeof(Ten), typeof(Four), typeof(Pose), typeof(Map), typeof(Hand), typeof(Light)", "cannot take 10 × 4 × 3 × 3 × 2 × 2 = 1440 values")]
    public void Enums_that_do_not_fit_are_counted(string arguments, string words) =>
        OnType(arguments).Generate().AssertOnly("SQGEN017", arguments.Split(", ")[1], words);

    [Theory]
    [InlineData("Paired, typeof(Hand), typeof(Room)", "Every member counts, even None, so change the enums.")]
    [InlineData("Paired, typeof(Hand), typeof(Pose)", "Sit, Walk and Run. Give enums that fit.")]
    [InlineData("Paired, typeof(Four), typeof(Room)", "None, Hall and Attic. Give enums that fit.")]
    [InlineData("Paired, typeof(Hand), typeof(Room), typeof(Light)", "Dim and Bright. Give enums that fit.")]
    [InlineData("Blocked, typeof(Single), typeof(Four)", "A, B, C and D. Give enums that fit.")]
    [InlineData("CyclicKnutVik, typeof(Room)", "To leave out None, list the others")]
    [InlineData("CyclicKnutVik, typeof(Four)", "To leave out a member, list the others")]
    public void None_is_named_only_where_it_could_be_the_cause(string arguments, string words) =>
        OnType(arguments).Generate().AssertOnly("SQGEN017", arguments.Split(", ")[1], words);

    [Theory]
    [InlineData("Blocked, 3, Count = 2", "(Hand, Pose)", "has factors of 3 and 2 levels, but 'Hand' has 2: Left and Right; 'Pose' has 3: Sit, Walk and Run. Write typeof(Hand), typeof(Pose) with no size")]
    [InlineData("Blocked, 2, Count = 3", "Four", "Blocked with n = 2 and Count = 3 has 6 values, but 'Four' has 4")]
    [InlineData("Blocked, 10", "(Ten, Ten, Ten, Ten, Ten, Ten, Ten, Ten, Ten, Ten, Ten, Ten)", "= 1000000000000 values")]
    [InlineData("Blocked, typeof(Hand), typeof(Pose)", "(Pose, Hand)", "Declare it as ReadOnlySpan<(Hand, Pose)>")]
    [InlineData("Paired, 2", "(Pose, Map)", "Paired with n = 2 has factors of 2 and 2 levels, but 'Pose' has 3")]
    [InlineData("Paired, 2", "(Single, Four)", "as many stimuli as conditions")]
    [InlineData("Paired, 1", "(Single, Single)", "2 or more of each")]
    public void A_member_that_disagrees_is_explained(string arguments, string element, string words) =>
        new Consumer(Enums, $"partial class Tables {{ [GenerateSquare(SquareKind.{arguments})] private static partial ReadOnlySpan<{element}> T(); }}")
            .Generate().AssertOnly("SQGEN017", arguments.Split(", ")[1], words);

    [Theory]
    [InlineData("Blocked, 2", "SQGEN007", "GenerateSquare(SquareKind.Blocked, 2)", "needs a Count")]
    [InlineData("Blocked, 33, Count = 33", "SQGEN002", "33", "Blocked with n = 33 and Count = 33 is too large")]
    [InlineData("Paired, 725", "SQGEN002", "725", "The nearest valid value of n is 724.")]
    [InlineData("Paired, typeof(Pose), typeof(Map), Count = 3", "SQGEN007", "Count = 3", "not to Paired")]
    [InlineData("Paired, typeof(Pose), typeof(Map), Require = SquareProperties.Balanced", "SQGEN005", "Require = SquareProperties.Balanced", "write Require = SquareProperties.Paired")]
    [InlineData("Paired, typeof(Pose), typeof(Map), Require = SquareProperties.Blocked", "SQGEN005", "Require = SquareProperties.Blocked", "a row has 3 cells, not 9")]
    [InlineData("Balanced, typeof(Hand), typeof(Light), Require = SquareProperties.Blocked", "SQGEN005", "Require = SquareProperties.Blocked", "the level changes at (1, 1). Balanced does not promise it: use SquareKind.Blocked")]
    [InlineData("Latin, 4, Require = SquareProperties.Paired", "SQGEN005", "Require = SquareProperties.Paired", "the cells do not name two factors")]
    public void Other_faults_get_their_own_errors(string arguments, string id, string at, string words) => OnType(arguments).Generate().AssertOnly(id, at, words);

    private static Consumer OnType(string arguments) => new(Enums, $"[GenerateSquare(SquareKind.{arguments})] partial class Tables {{ }}");
}

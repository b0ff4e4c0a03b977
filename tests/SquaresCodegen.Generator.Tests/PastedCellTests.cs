using System.Globalization;
using Microsoft.CodeAnalysis;

namespace SquaresCodegen.Tests;

/// <summary>Keys, tuples, enums and texts: each table is given to the attribute, to a call that the build sees, and to one that runs.</summary>
public class PastedCellTests
{
    [Theory]
    [InlineData("Balanced", "new[,] { { (Hand.Left, Pose.Sit), (Hand.Left, Pose.Walk) }, { (Hand.Left, Pose.Walk), (Hand.Left, Pose.Sit) } }")]
    [InlineData("Balanced", "new (Hand hand, Pose? pose)[] { (0, null), (hand: Hand.Left, pose: Pose.Sit), (default, 0), ((Hand.Left, null)) }")]
    [InlineData("Latin", "new (double, (string, char))[] { (1, (\"a\", 'x')), (0.5f, (\"a\", 'x')), (0.5, (\"a\", 'x')), (1.0, (\"a\", 'x')) }")]
    [InlineData("Latin", "new object[] { Hand.Left, Pose.Sit, Pose.Sit, Hand.Left }")]
    [InlineData("Latin", "new Enum[,] { { Hand.Left, Pose.Sit }, { Pose.Sit, Hand.Left } }")]
    [InlineData("SemiMagic", "new List<Hand?> { 0, Hand.Right, (Hand)1, Hand.Left }")]
    [InlineData("Balanced", "\"A,B\\r\\nB,A\\n\"")]
    [InlineData("Balanced", "new[] { \"A,B\", \"B,A\", \"\" }")]
    [InlineData("Balanced", "new[] { new Dictionary<string, string> { [\"first\"] = \"pen\", [\"second\"] = \"gaze\" }, new Dictionary<string, string> { { \"second\", \"pen\" }, { \"first\", \"gaze\" } } }")]
    [InlineData("Latin", "new Dictionary<int, Dictionary<Hand, Pose>> { [1] = new() { [0] = 0, [Hand.Right] = Pose.Walk }, [2] = new() { [Hand.Right] = Pose.Sit, [Hand.Left] = Pose.Walk } }")]
    [InlineData("Magic", "new SortedDictionary<int, string> { [2] = \"357\", [1] = \"816\", [3] = \"492\" }")]
    [InlineData("Magic", "new SortedDictionary<string, string> { [\"r1\"] = \"276\", [\"r2\"] = \"438\", [\"r10\"] = \"951\" }")]
    [InlineData("Magic", "new SortedDictionary<string, string>(StringComparer.Ordinal) { [\"b\"] = \"951\", [\"a\"] = \"276\", [\"c\"] = \"438\" }")]
    [InlineData("PositionBalanced", "new[] { \"A,B\", \"B,A\", \"B,A\", \"A,B\" }")]
    [InlineData("PairBalanced | Balanced", "new[] { \"A|B\", \"B|A\" }")]
    [InlineData("Balanced", "new[] { \"pen-sit\", \"pen walk\", \"pen walk\", \"pen-sit\" }")]
    [InlineData("Balanced", "new[,] { { \"A,B\", \"C,D\" }, { \"C,D\", \"A,B\" } }")]
    public void A_true_table_passes_everywhere(string property, string table) => Assert.Null(Program(property, table).Run().Probe());

    [Theory]
    [InlineData("Latin", "new[,] { { (Hand.Left, \"a\"), (Hand.Left, \"b\") }, { (Hand.Left, \"b\"), (Hand.Right, \"a\") } }", "(Hand.Right, \"a\")", "holds (Right, \"a\") at (1, 1)")]
    [InlineData("Latin", "new object[] { Hand.Left, Hand.Right, Hand.Right, Pose.Sit }", "Pose.Sit", "holds Sit at (1, 1), a value that row 0 lacks")]
    [InlineData("Balanced", "new[,] { { 5 }, { 5 } }", "5", "5 was taken for its only value")]
    [InlineData("PositionBalanced", "new[,] { { \"A,B\" }, { \"A,C\" } }", "\"A,B\"", "line.Split(',')")]
    [InlineData("Balanced", "new[,] { { \"LR\", \"RL\" }, { \"RL\", \"LR\" }, { \"LR\", \"RL\" } }", "VerifySquare(Balanced)", "in a column of 3 rows")]
    [InlineData("Latin", "\"pen,gaze,touch\\ngaze,touch,pen\\ntouch,pne,gaze\\n\"", "pne", "from \"pne\" to \"pen\"")]
    [InlineData("Balanced", "\"first,second\\nA,B\\nB,A\"", "A", "Row 0 looks like a heading line")]
    [InlineData("Balanced", "new[] { new Dictionary<string, string> { [\"first\"] = \"pen\", [\"second\"] = \"gaze\" }, new Dictionary<string, string> { [\"second\"] = \"gaze\", [\"first\"] = \"pen\" } }", "\"pen\"", "column \"first\" holds \"pen\" in 2 rows")]
    [InlineData("SemiMagic", "new[] { new Dictionary<int, int> { [0] = 1, [1] = 2 }, new Dictionary<int, int> { [1] = 7, [0] = 9 } }", null, "sums to")]
    public void A_false_table_fails_everywhere_in_the_same_words(string property, string cells, string at, string words)
    {
        Outcome outcome = Program(property, cells).Generate();
        Loaded program = outcome.Load("SQGEN005", "SQGEN005");

        string thrown = Assert.Throws<ArgumentException>("table", program.Probe).Message;
        Assert.Contains(words, thrown);
        Assert.All(outcome.Reported, error => Assert.StartsWith(MessageOf(error).Replace("'T'", "The table"), thrown));
        Assert.True(at is null || outcome.Reported.Any(error => Outcome.TextAt(error) == at), Outcome.TextAt(outcome.Reported[0]));
    }

    [Fact]
    public void A_sorted_dictionary_is_not_read_as_written() =>
        Marked("Magic", "SortedDictionary<int, string> T = new() { [2] = \"816\", [1] = \"357\", [3] = \"492\" };").Generate().AssertOnly("SQGEN005", "3", "diagonal");

    [Theory]
    [InlineData(",")]
    [InlineData("; ")]
    [InlineData("|")]
    [InlineData("\\t")]
    [InlineData(" -> ")]
    [InlineData("→")]
    [InlineData("+")]
    public void Names_that_are_also_false_rows_get_a_warning(string separator) =>
        AssertWarned("new[] { \"A,B\", \"C,D\", \"C,D\", \"A,B\" }".Replace(",B", separator + "B").Replace(",D", separator + "D"));

    [Fact]
    public void So_do_tuples_of_one_type() => AssertWarned("new[] { (1, 2), (3, 4), (3, 4), (1, 2) }");

    [Fact]
    public void The_warning_yields_to_a_pragma()
    {
        const string Member = "string[] T = { \"a+b\", \"c+d\", \"c+d\", \"a+b\" };";

        Assert.Equal("SQGEN018", Assert.Single(Marked("Latin", Member).Generate().Reported).Id);
        Assert.Empty(Marked("Latin", Member, "#pragma warning disable SQGEN018\n").Generate().Reported);
    }

    [Theory]
    [InlineData("List<Row> T = new() { new Row() };", "Square.Verify, which takes each Row for one cell. If each Row holds a row, pass rows.Select(row => row.Cells)")]
    [InlineData("Row[] T;", "pass rows.Select(row => row.Cells)")]
    [InlineData("Dictionary<int, Row> T = new() { [1] = new Row() };", "Select(row => row.Value.Cells)")]
    [InlineData("ReadOnlySpan<int> T => new int[4];", "Square.Verify, after ToArray().")]
    [InlineData("Row[,] T = { { new Row() } };", "check it then with Square.Verify.")]
    [InlineData("Row[][] T;", "check it then with Square.Verify.")]
    [InlineData("(Hand, int)[] T = { (Hand.Left, V) }; static int V;", "check it then with Square.Verify.")]
    public void The_hint_says_how_Verify_would_take_the_table(string member, string words) =>
        Assert.Contains(words, MessageOf(Assert.Single(Marked("Latin", member).Generate().Reported)));

    [Theory]
    [InlineData("Row T = new Row();", "Its type, Row, is no list.")]
    [InlineData("int T = 5;", "Its type, int, is no list.")]
    [InlineData("Dictionary<(int, int), int> T;", "values must be rows")]
    [InlineData("Dictionary<int, int> T = new() { [0] = 1 };", "should be a list of cells, but is 1.")]
    [InlineData("object[] T = { new[] { 0, 1 }, 5 };", "should be a list of cells, but is 5.")]
    [InlineData("int[,,,] T = { { { { 1 } } } };", "should be a single value, but is a list.")]
    [InlineData("string[] T = { \"a\", null, null, \"a\" };", "is null")]
    public void Verify_is_not_suggested_for_what_it_would_refuse(string member, string words)
    {
        string message = MessageOf(Assert.Single(Marked("Latin", member).Generate().Reported));

        Assert.Contains(words, message);
        Assert.DoesNotContain("Square.Verify", message);
    }

    [Fact]
    public void Typing_or_deleting_any_character_never_breaks_the_check()
    {
        const string Member = "Dictionary<Hand, (Hand, int)>[] T = { new() { [0] = (0, 1), [Hand.Right] = (Hand.Right, 1) }, new() { { Hand.Right, (0, 1) }, { 0, (0, 2) } } };";
        IEnumerable<string> edits = Enumerable.Range(0, Member.Length).SelectMany(at => new[] { Member[..at], Member.Remove(at, 1) });

        Assert.Contains(1, edits.Select(each => Marked("Balanced", each).Generate().Reported.Length).ToList());
    }

    private static void AssertWarned(string table)
    {
        Outcome outcome = Program("PositionBalanced", table).Generate();

        Assert.Null(outcome.Load("SQGEN018", "SQGEN018").Probe());
        Assert.All(outcome.Reported, warning =>
        {
            Assert.Equal(DiagnosticSeverity.Warning, warning.Severity);
            Assert.Contains("with each item as a row, it is not PositionBalanced. Write it as rows", MessageOf(warning));
        });
    }

    private static string MessageOf(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    private static Consumer Program(string property, string table) =>
        Marked(property, $"public static object T = {table}; public static object Run() {{ Square.Verify({table}, {property}); return null; }}");

    private static Consumer Marked(string property, string members, string pragma = "") => new($$"""
        using System.Collections.Generic;
        using static SquaresCodegen.SquareProperties;
        enum Hand { Left, Right }
        enum Pose { Sit, Walk }
        class Row { }
        {{pragma}}class Probe { [VerifySquare({{property}})] {{members}} }
        """);
}

using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SquaresCodegen.Tests;

/// <summary>What the build says of a call of Square.Verify, set against what the call does when it runs.</summary>
public class VerifyCallTests
{
    [Theory]
    [InlineData("Square.Verify(BAD, Latin);")]
    [InlineData("SquaresCodegen.Square.Verify<int[,]>(properties: Latin | Balanced, table: (BAD));")]
    [InlineData("Verify(BAD, Latin);")]
    [InlineData("Sq.Verify(BAD, P.Latin);")]
    [InlineData("Ours::Square.Verify(BAD, Latin);")]
    [InlineData("global::SquaresCodegen.@Square.Verify(BAD, Latin);")]
    [InlineData("var t = BAD; Square.Verify(t, Latin); t[1, 1] = 0;")]
    [InlineData("int[,] t = { { 0, 1 }, { 1, 7 } }; for (int i = 0; i < 2; i++) { Square.Verify(t, Latin); }")]
    [InlineData("for (int i = 0; i < 2; i++) { var t = BAD; Square.Verify(t, Latin); t[1, 1] = 0; }")]
    [InlineData("try { Square.Verify(BAD, Latin); } finally { }")]
    [InlineData("Square.Verify(new[] { \"ABC\", \"BCA\", \"CAA\" }, Latin);")]
    [InlineData("Square.Verify(new[] { E.X, E.Y, E.Y, E.Y }, Latin);")]
    [InlineData("Square.Verify(new[] { 'a', '\\'', '\\'', 'b' }, Latin);")]
    [InlineData("Square.Verify(new double?[] { 0.5, 1, 1, 0.25 }, Latin);")]
    [InlineData("Square.Verify(\"1234341221434312\", Sudoku);")]
    [InlineData("Square.Verify(new List<int[]> { new[] { 0, 1 }, new[] { 0, 1 } }, Balanced);")]
    [InlineData("Square.Verify(new Dictionary<string, string> { [\"P1\"] = \"a,b\", [\"P2\"] = \"b,c\" }, Balanced);")]
    [InlineData("Square.Verify(new[, ,] { { { 1, 1 }, { 1, 1 } }, { { 2, 2 }, { 2, 3 } } }, Magic);")]
#if !OLDEST_ROSLYN
    [InlineData("List<int[]> t = [[0, 1], [1, 7]]; Square.Verify(t, Latin);")]
#endif
    public void A_table_that_is_certain_fails_the_build_in_the_words_of_the_exception(string body)
    {
        Outcome outcome = Program(body).Generate();
        Loaded program = outcome.Load("SQGEN005");

        string thrown = Assert.Throws<ArgumentException>("table", program.Probe).Message;
        Assert.StartsWith(outcome.Reported[0].GetMessage(CultureInfo.InvariantCulture), thrown);
    }

    [Theory]
    [InlineData("Square.Verify(new[,] { { 0, 1 }, { 1, 0 } }, Latin);")]
    [InlineData("var t = BAD; t[1, 1] = 0; Square.Verify(t, Latin);")]
    [InlineData("var t = BAD; var alias = t; Mend(alias); Square.Verify(t, Latin);")]
    [InlineData("var t = BAD; Later(); Square.Verify(t, Latin); void Later() => Mend(t);")]
    [InlineData("var t = BAD; void Check() => Square.Verify(t, Latin); Mend(t); Check();")]
    [InlineData("var t = BAD; for (int i = 0; i < 2; i++) { if (i > 0) Square.Verify(t, Latin); Mend(t); }")]
    [InlineData("var t = BAD; goto mend; check: Square.Verify(t, Latin); return null; mend: Mend(t); goto check;")]
    [InlineData("var t = BAD; Square.Verify(table: t, properties: Mend(t) ? Latin : Balanced);")]
    [InlineData("int x = 0; Square.Verify(new[,] { { 0, 1 }, { 1, x } }, Latin);")]
    [InlineData("var t = new List<int[]> { new[] { 0, 1 } }; t.Add(new[] { 1, 0 }); Square.Verify(t, Latin);")]
    [InlineData("Square.Verify(new List<int> { 0, 1, 1, \"zero\" }, Latin);")]
    [InlineData("Square.Verify(new Parity[] { 0, 1, 1, 2 }, Latin);")]
    [InlineData("Square.Verify(new object[] { 0, 1, 1L, 0.0 }, Latin);")]
    [InlineData("Square.Verify(new float?[] { 16777216, 1, 1, 16777217 }, Latin);")]
    [InlineData("Square.Verify(new Dictionary<int, string> { [0] = \"AB\", [1] = \"AB\", [1] = \"BA\" }, Latin);")]
    [InlineData("Square.Verify(new SortedDictionary<int, string> { [0] = \"1234\", [2] = \"2143\", [1] = \"3412\", [3] = \"4321\" }, Sudoku);")]
    [InlineData("try { Square.Verify(BAD, Latin); } catch (ArgumentException) { }")]
    [InlineData("Action expected = () => Square.Verify(BAD, Latin);")]
    [InlineData("Other.Verify(BAD, SquareProperties.Latin);")]
    [InlineData("NotOurs.Verify(BAD, P.Latin);")]
    public void A_program_that_passes_at_run_time_builds(string body) => Assert.Null(Program(body).Run().Probe());

    [Fact]
    public void The_error_sits_on_the_cell_and_follows_edits()
    {
        Consumer consumer = Program("var t = new[,] { { 0, 1 }, { 1, Last.Cell } }; Square.Verify(t, Latin);");
        CSharpCompilation With(int cell) => consumer.CreateCompilation().AddSyntaxTrees(consumer.Parse($"class Last {{ public const int Cell = {cell}; }}", "Last.cs"));
        CSharpCompilation wrong = With(7);

        var outcome = new Outcome(consumer.CreateDriver(), wrong);

        outcome.AssertOnly("SQGEN005", "Last.Cell", "The table is not Latin");
        Assert.Empty(new Outcome(outcome.Driver, wrong.ReplaceSyntaxTree(wrong.SyntaxTrees[1], With(0).SyntaxTrees[1])).Reported);
    }

    [Theory]
    [InlineData("class C { object M() => Far.Verify(new[] { 0, 1, 1, 7 }, SquareProperties.Latin); }")]
    [InlineData("namespace App { using Again = Far; class C { object M() => Again.Verify(new[] { 0, 1, 1, 7 }, SquareProperties.Latin); } }")]
    public void A_call_is_checked_as_soon_as_another_file_gives_its_alias(string source)
    {
        var consumer = new Consumer(source);
        SyntaxTree aliases = CSharpSyntaxTree.ParseText("global using Far = SquaresCodegen.Square;", consumer.ParseOptions);
        CSharpCompilation without = consumer.CreateCompilation();

        var before = new Outcome(consumer.CreateDriver(), without);
        var after = new Outcome(before.Driver, without.AddSyntaxTrees(aliases));

        Assert.Empty(before.Reported);
        after.AssertOnly("SQGEN005", "7", "The table is not Latin");
    }

    [Fact]
    public void Typing_or_deleting_any_character_never_breaks_the_check()
    {
        const string Body = "var t = new[] { \"a,b\", \"b,b\" }; Square.Verify(t, properties: Latin);";

        Assert.Contains(1, Enumerable.Range(0, Body.Length).SelectMany(at => new[] { Body[..at], Body.Remove(at, 1) }).Select(each => Program(each).Generate().Reported.Length).ToList());
    }

    private static Consumer Program(string body) => new($$"""
        using System.Collections.Generic;
        using static SquaresCodegen.Square;
        using static SquaresCodegen.SquareProperties;
        using NotOurs = Other;
        using Ours = SquaresCodegen;
        using P = SquaresCodegen.SquareProperties;
        using Sq = SquaresCodegen.Square;
        enum E { X, Y }
        struct Parity { public int Bit; public static implicit operator Parity(int value) => new Parity { Bit = value % 2 }; }
        static class Other { public static void Verify(int[,] table, SquareProperties properties) { } }
        static class Probe
        {
            public static void Add(this List<int> cells, string word) => cells.Add(0);
            static bool Mend(int[,] table) => (table[1, 1] = 0) == 0;
            public static object Run() { Body(); return null; }
            static object Body() { {{body.Replace("BAD", "new[,] { { 0, 1 }, { 1, 7 } }")}}
        #pragma warning disable CS0162
                return null;
            }
        }
        """);
}

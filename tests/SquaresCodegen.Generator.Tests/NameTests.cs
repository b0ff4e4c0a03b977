using Microsoft.CodeAnalysis.CSharp;

namespace SquaresCodegen.Tests;

/// <summary>Names of tables and of the types around them. In each source, #X stands for a table called X.</summary>
public partial class NameTests
{
    [Theory]
    [InlineData("class", "class")]
    [InlineData("@class", "class")]
    [InlineData("Größe", "Größe")]
    [InlineData("方陣", "方陣")]
    [InlineData("_", "_")]
    [InlineData("column", "column")]
    [InlineData("System", "System")]
    [InlineData("global", "global")]
    [InlineData("field", "field")]
    [InlineData("Packed", "Packed")]
    [InlineData("ReferenceEquals", "ReferenceEquals")]
    public void A_table_may_be_called(string name, string member)
    {
        Loaded tables = Consumer.WithTables($"SquareKind.Panmagic, 3, Start = 1000, Name = \"{name}\"").Run();

        Assert.Equal(Paper.Cells("M9").Select(cell => cell + 1000), tables.Cells(member));
        Assert.Equal((ushort)tables.Cells(member)[10], tables.Call(member + "At", 1, 1));
    }

    [Theory]
    [InlineData("")]
    [InlineData("@")]
    [InlineData("@@a")]
    [InlineData("9Lives")]
    [InlineData("a.b")]
    [InlineData("a\u200db")]
    [InlineData("X => 0; //\n{0}</summary>")]
    public void A_name_must_be_an_identifier(string name)
    {
        string argument = $"Name = {SymbolDisplay.FormatLiteral(name, quote: true)}";

        Consumer.WithTables($"SquareKind.Panmagic, 3, {argument}").Generate().AssertOnly("SQGEN004", argument, "not a C# identifier");
    }

    [Fact]
    public void A_name_is_limited_to_what_metadata_holds()
    {
        string longest = new('方', 255);

        Assert.Equal(81, Consumer.WithTables($"SquareKind.Panmagic, 3, Start = 999, Name = \"{longest}\"").Run().Cells(longest).Length);
        Consumer.WithTables($"SquareKind.Panmagic, 3, Name = \"{longest}x\"").Generate().AssertOnly("SQGEN004", $"Name = \"{longest}x\"", "at most 255");
    }

    [Theory]
    [InlineData("#C partial class C { }", "C", "the type itself")]
    [InlineData("#X partial class XRow { }", "X", "needs the name 'XRow', which is taken by the type itself")]
    [InlineData("#T partial class C<T> { }", "T", "a type parameter")]
    [InlineData("#X partial class C { } partial class C { void X(int a) { } }", "X", "a member of 'C'")]
    [InlineData("#X partial class C { class XSum { } }", "X", "'XSum'")]
    [InlineData("#X partial class C { int get_X() => 0; }", "X", "'get_X'")]
    [InlineData("#Item partial class C { int this[int i] => i; }", "Item", "a member of 'C'")]
    [InlineData("#X partial record C(int X);", "X", "a member of 'C'")]
    [InlineData("#Clone partial record C;", "Clone", "every record")]
#if !OLDEST_ROSLYN
    [InlineData("#X partial class C(int X) { int Y => X; }", "X", "primary constructor")]
#endif
    [InlineData("#ToString partial struct C { }", "ToString", "inherited")]
    [InlineData("abstract class B { public abstract int X { get; } } #X abstract partial class C : B { }", "X", "inherited from 'B'")]
    [InlineData("#X #XRow partial class C { }", "XRow", "taken by the table 'X'")]
    [InlineData("#XRow partial class C { } #X partial class C { }", "X", "needs the name 'XRow', which is taken by another table")]
    [InlineData("#X #X partial class C { }", "X", "another table")]
    [InlineData("#X #get_X partial class C { }", "get_X", "the table 'X'")]
    public void A_taken_name_is_refused(string source, string name, string words) =>
        new Consumer(Expand(source)).Generate().AssertOnly("SQGEN004", $"Name = \"{name}\"", words);

    [Fact]
    public void Two_tables_with_one_default_name_leave_the_first()
    {
        Outcome outcome = Consumer.WithTables("SquareKind.Panmagic, 3", "SquareKind.Panmagic, 3, Start = 1").Generate();

        outcome.AssertOnly("SQGEN004", "GenerateSquare(SquareKind.Panmagic, 3, Start = 1)", "Give the table another Name.");
        Assert.Equal(Paper.Cells("M9"), outcome.Load("SQGEN004").Cells("Panmagic9"));
    }

    [Theory]
    [InlineData("#X partial class Sq<A> { } #X partial class Sq<A, B> { } #X partial class Sq { }", "Sq<int>.X", "Sq<int, int>.X", "Sq.X")]
    [InlineData("#X partial class Grid { } #X partial class GRID { }", "Grid.X", "GRID.X")]
    [InlineData("#Grid #GRID #Ä #Ö partial class C { }", "C.Grid", "C.GRID", "C.Ä", "C.Ö")]
    [InlineData("namespace A { #X partial class C { } } namespace B { #X partial class C { } }", "A.C.X", "B.C.X")]
    [InlineData("#X partial class B { } #X partial class D : B { }", "B.X", "D.X")]
    [InlineData("#X partial interface B { } #X partial interface D : B { }", "B.X", "D.X")]
    [InlineData("#X partial class C { } #Y partial class C { }", "C.X", "C.Y")]
    public void Tables_that_only_look_alike_each_get_their_own_cells(string source, params string[] tables)
    {
        string probe = $"static class Probe {{ static int[] Run() => new int[] {{ {string.Join(", ", tables.Select(table => table + "At(0, 0)"))} }}; }}";

        Assert.Equal(Enumerable.Range(1000, tables.Length), new Consumer(Expand(source), probe).Run().Probe());
    }

    // The tables start at 1000, 1001 and so on.
    private static string Expand(string source)
    {
        int start = 1000;
        return Placeholder().Replace(source, match => $"[GenerateSquare(SquareKind.CyclicKnutVik, 5, Name = \"{match.Groups[1]}\", Start = {start++})]");
    }

    [System.Text.RegularExpressions.GeneratedRegex(@"#(\w+)")]
    private static partial System.Text.RegularExpressions.Regex Placeholder();
}

extern alias generator;

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SquaresCodegen.Tests;

public class VerifySquareTests
{
    private const string Attribute = "VerifySquare(SquareProperties.Latin)";

    // # is the last cell. It is tried as it should be, and mistyped.
    [Theory]
    [InlineData("int[,] T = { { 1, 2 }, { 2, # } };", "1", "3")]
    [InlineData("static readonly int[,] T = new int[2, 2] { { -1, 0 }, { 0, # } };", "-1", "-2")]
    [InlineData("short[][] T = { new short[] { 1, 2 }, new[] { (short)2, (short)# } };", "1", "3", "(short)3")]
    [InlineData("byte[] T = { 0, 1, 1, # };", "0", "0xFF")]
    [InlineData("ReadOnlySpan<byte> T => new byte[] { 0, 1, 1, # };", "0", "2")]
    [InlineData("ReadOnlySpan<uint> T { get => new(new uint[] { 0, uint.MaxValue, uint.MaxValue, # }); }", "0u", "1u")]
    [InlineData("ReadOnlySpan<int> T { get { return (ReadOnlySpan<int>)(new[] { K, K + 1, K + 1, # }); } }", "K", "K * 3")]
    [InlineData("char[,] T { get; } = { { 'A', 'B' }, { 'B', # } };", "'A'", "'C'")]
    [InlineData("E[] T = { E.X, E.Y, E.Y, # };", "E.X", "default(E)")]
    [InlineData("long[] T = { long.MinValue, long.MaxValue, long.MaxValue, # };", "long.MinValue", "0")]
    [InlineData("ulong[] T = { ulong.MaxValue, ulong.MaxValue - 1, ulong.MaxValue - 1, # };", "ulong.MaxValue", "1")]
    [InlineData("string[,] T = { { \"pen\", \"gaze\" }, { \"ga\" + \"ze\", # } };", "\"pen\"", "\"Pen\"")]
    [InlineData("double[] T = { 0.5, 1, 1.0, # };", "0.5f", "0.1")]
    [InlineData("double[] T = { 0.1, 2, 2, # };", "1e-1", "0.1f")]
    [InlineData("float[] T = { 16777216, 0.1f, 0.1f, # };", "16777217", "16777218")]
    [InlineData("double[] T = { 1e17, double.NaN, double.NaN, # };", "100000000000000000", "100000000000000016")]
    [InlineData("decimal[] T = { 0.5m, 2, 2.0m, # };", "0.50m", "0.51m")]
    [InlineData("object[] T = { true, \"1\", \"1\", # };", "!false", "1")]
    [InlineData("System.Collections.Generic.Dictionary<int, int[]> T = new() { { 0, new[] { 5, 6 } }, { 1, new[] { 6, # } } };", "5", "4")]
    [InlineData("System.Collections.Generic.IDictionary<int, E[]> T { get; } = new System.Collections.Generic.SortedDictionary<int, E[]> { [0] = new[] { E.X, E.Y }, [1] = new[] { E.Y, # } };", "E.X", "E.Z")]
    [InlineData("int[] T = { 0, 1, 1, # };", "default", "2")]
    [InlineData("nint[] T = { 5, 6, 6, # };", "5", "4")]
    [InlineData("int[] S = { 1 }, T = { 5, 6, 6, # };", "5", "4")]
    [InlineData("System.Collections.Generic.List<int[]> T = new() { new[] { 5, 6 }, new[] { 6, # } };", "5", "4")]
    [InlineData("System.Collections.Generic.List<int> T = new(4) { 5, 6, 6, # }!;", "5", "4")]
#if !OLDEST_ROSLYN
    [InlineData("int[] T { get => field; } = { 5, 6, 6, # };", "5", "4")]
    [InlineData("private partial int[] T { get; } private partial int[] T => [5, 6, 6, #];", "5", "4")]
    [InlineData("ReadOnlySpan<byte> T => [0, 1, 1, #];", "0", "2")]
    [InlineData("E[][] T = [[E.X, E.Y], [E.Y, #]];", "E.X", "E.Z")]
#endif
    public void A_table_passes_as_it_is_and_fails_at_a_mistyped_cell(string member, string right, string wrong, string at = null)
    {
        Outcome good = Check("Latin", member.Replace("#", right));

        Assert.Empty(good.Reported);
        Assert.DoesNotContain(good.Compilation.GetDiagnostics(), each => each.Severity == DiagnosticSeverity.Error);
        Check("Latin", member.Replace("#", wrong)).AssertOnly("SQGEN005", at ?? wrong, "at (1, 1), a value that row 0 lacks");
    }

    [Theory]
    [InlineData("Latin", "char[] T = { 'Z', 'B', 'C', 'B', 'C', 'A', 'C', 'A', 'B' };", "'Z'", "Changing cell (0, 0) from 'Z' to 'A' would mend it.")]
    [InlineData("Latin", "E[] T = { E.X, global::E.Z, E.Z, E.Y, E.Z, E.X, E.Z, E.X, E.Y };", "global::E.Z", "Changing cell (0, 1) from Z to Y")]
    [InlineData("Magic", "int[] T = { 8, 1, 6, 3, 55, 7, 4, 9, 2 };", "55", "'T' is not Magic: row 1 sums to 65, not 15. Changing cell (1, 1) from 55 to 5 would mend it.")]
    [InlineData("Magic", "int[,] T = { { 8, 1, 6 }, { 3, 55, 77 }, { 4, 9, 2 } };", "3, 55, 77", "row 1 sums to 135, not 15.")]
    [InlineData("Magic", "long[] T = { 8 * G, G, 6 * G, 3 * G, 5 * G, 7 * G, 4 * G, 9 * G, 20 * G };", "20 * G", "row 2 sums to 330000000000, not 150000000000.")]
    [InlineData("Natural", "long[] T = { G, 2 * G, 3 * G, 4 * G };", "G", "not Natural")]
    [InlineData("Balanced", "int[,] T = { { 0, 1, 2, 3 }, { 1, (2), 3, 0 }, { 2, 3, 0, 1 }, { 3, 0, 1, 2 } };", "(2)", "2 comes straight after 1 in 3 rows, not 1, as at (1, 1).")]
    [InlineData("Balanced", "int[,] T = { { 0, 1, 2 }, { 1, 2, 0 }, { 2, 0, 1 }, { 2, 1, 0 }, { 0, 2, 1 }, { 1, 0, 0x0 } };", "0x0", "Changing cell (5, 2) from 0x0 to 2")]
    [InlineData("Balanced", "int[] T = { 0, 1, 2, 1, 2, 0, 2, 0, 1, 2, 1, 0, 0, 2, 1, 1, 0, 9 };", "9", "Changing cell (5, 2) from 9 to 2")]
    [InlineData("Balanced", "string[] T = { Pen, \"gaze\", \"gaze\", Pen, Pen, \"gaz\", \"gaze\", Pen };", "\"gaz\"", "from \"gaz\" to \"gaze\" would mend it.")]
    [InlineData("Balanced", "string[,] T = { { \"Pen \", \"gaze\" }, { \"gaze\", Pen }, { Pen, \"gaze\" } };", "\"Pen \"", "Is \"Pen \" at (0, 0) a misspelling of Pen?")]
    [InlineData("Balanced", "int[] T = { 0, 1, 1, 0, 0, 1 };", "VerifySquare(SquareProperties.Balanced)", "2 or 4 rows would do")]
    [InlineData("Balanced", "int[] T = { 0, 1, 2, 1, (2), 0, 2, 0, 1 };", "(2)", "No 3 rows of 3 values are Balanced: 6 or 12 rows would do")]
    [InlineData("PositionBalanced", "string[,] T = { { \"a\", \"b\" }, { \"b\", \"c\" }, { \"c\", \"a\" }, { \"b\", \"a\" }, { \"c\", \"b\" }, { \"A\", \"c\" } };", "\"A\"", "would mend it.")]
    [InlineData("PositionBalanced", "int[,] T = { { 1, 2, 3 }, { 2, 3, 4 }, { 3, 4, 1 }, { 4, 1, 22 } };", "22", "from 22 to 2 would mend it.")]
    [InlineData("Orthogonal", "int[,,] T = { { { 0, 1 }, { 1, 0 } }, { { 5, 6 }, { (6), 5 } } };", "(6)", "1 in square 0 meets 6 in square 1 at both (2, 1) and (3, 0).")]
    [InlineData("Latin", "System.Collections.Generic.Dictionary<string, int[]> T = new() { [\"P1\"] = new[] { 5, 6 }, [\"P2\"] = new[] { 6, 4 } };", "4", "row \"P2\" holds 4 at (\"P2\", 1), a value that row \"P1\" lacks")]
    [InlineData("Latin", "int[,] T = { { 0, 1 }, { 1, 0 }, { 0, 1 } };", Attribute, "3 rows of 2 cells are not a square")]
    [InlineData("Latin", "int[,] T = { { 300, 0301 }, { 301, 0301 } };", "0301", "row 1 holds 0301 at both (1, 0) and (1, 1). Changing cell (1, 1) from 0301 to 300")]
    [InlineData("Latin", "int[,] T = { { -0x1, 1_000 }, { 1000, +1_000 } };", "+1_000", "from +1_000 to -0x1")]
    [InlineData("Magic", "int[,,] T = { { { 8, 1, 6 }, { 3, 5, 7 }, { 4, 9, 2 } }, { { 2, 7, 6 }, { 9, 55, 1 }, { 4, 3, 8 } } };", "55", "Square 1 of 'T' is not Magic: row 1 sums to 65, not 15. Changing cell (1, 1)")]
    [InlineData("Latin | SquareProperties.Balanced", "int[,,] T = { { { 0, 1, 2 }, { 1, 2, 0 }, { 2, 0, 1 } }, { { 0, (1), 2 }, { 1, 2, 0 }, { 2, 0, 1 } } };", "(1)", "'T' is not Balanced: 1 comes straight after 0")]
    [InlineData("DiagonalLatin", "int[,] T = { { 0, 1, 2 }, { 1, (2), 0 }, { 2, 0, 1 } };", "(2)", "the diagonal going down and left from (0, 2) holds 2 at both (0, 2) and (1, 1)")]
    [InlineData("Sudoku", "int[,] T = { { 1, 0, 3, 00 }, { 3, 4, 0, 2 }, { 0, 1, 4, 3 }, { 4, 0, 2, 1 } };", "00", "It looks unsolved, with 5 blanks written as 0.")]
    public void The_error_says_what_is_wrong_and_where(string property, string member, string at, string words) =>
        Check(property, member).AssertOnly("SQGEN005", at, words);

    [Theory]
    [InlineData("Balanced", "int[,] T = { { 0, 1, 2 }, { 1, 2, 0 }, { 2, 0, 1 }, { 2, 1, 0 }, { 0, 2, 1 }, { 1, 0, 2 } };")]
    [InlineData("Balanced", "int[] T = { 0, 1, 2, 1, 2, 0, 2, 0, 1, 2, 1, 0, 0, 2, 1, 1, 0, 2 };")]
    [InlineData("Magic | SquareProperties.Natural", "long[] T = { G + 8, G + 1, G + 6, G + 3, G + 5, G + 7, G + 4, G + 9, G + 2 };")]
    [InlineData("Magic", "long[] T = { 8 * G, G, 6 * G, 3 * G, 5 * G, 7 * G, 4 * G, 9 * G, 2 * G };")]
    [InlineData("Magic", "double[] T = { 8.0, 1, 6, 3, 5, 7, 4, 9, 2 };")]
    [InlineData("PositionBalanced", "float[,] T = { { .1f, .2f }, { .2f, .3f }, { .3f, .1f } };")]
    [InlineData("Orthogonal", "char[,,] T = { { { 'A', 'B', 'C' }, { 'B', 'C', 'A' }, { 'C', 'A', 'B' } }, { { 'x', 'y', 'z' }, { 'z', 'x', 'y' }, { 'y', 'z', 'x' } } };")]
    [InlineData("Orthogonal", "int[] T = { 0, 1, 2, 1, 2, 0, 2, 0, 1, 0, 1, 2, 2, 0, 1, 1, 2, 0 };")]
    [InlineData("Magic", "int[,,] T = { { { 8, 1, 6 }, { 3, 5, 7 }, { 4, 9, 2 } }, { { 12, 17, 16 }, { 19, 15, 11 }, { 14, 13, 18 } } };")]
    [InlineData("Sudoku | SquareProperties.DiagonalLatin", "int[] T = { 1, 2, 3, 4, 3, 4, 1, 2, 4, 3, 2, 1, 2, 1, 4, 3 };")]
#if !OLDEST_ROSLYN
    [InlineData("Sudoku", "ReadOnlySpan<byte> T => \"1234341221434321\"u8;")]
#endif
    [InlineData("Balanced", "string[] T = { \"ABDC\", \"BCAD\", \"CDBA\", \"DACB\" };")]
    [InlineData("Balanced", "System.Collections.Generic.Dictionary<int, string> T = new() { [1] = Pen + \"-gaze\", [2] = \"gaze-pen\" };")]
    public void These_tables_pass(string property, string member)
    {
        Outcome outcome = Check(property, member);

        // The generator is silent too where the compiler cannot make out the member.
        Assert.DoesNotContain(outcome.Compilation.GetDiagnostics(), each => each.Severity == DiagnosticSeverity.Error);
        Assert.Empty(outcome.Reported);
    }

    [Theory]
    [InlineData("int[][] T = { new[] { 0, 1 }, new[] { 1, 2, 0 }, new[] { 2, 0, 1 } };", "SQGEN012", "new[] { 0, 1 }", "Row 0 of 'T' has 2 cells, but row 1 has 3.")]
    [InlineData("int[] T = { 0, 1, V, 0 }; static int V = 1;", "SQGEN013", "V", "not a constant")]
    [InlineData("string[] T = { \"a\", null, null, \"a\" };", "SQGEN013", "null", "Item 1 of 'T' is null")]
    [InlineData("string[] T = { \"a\", default, default, \"a\" };", "SQGEN013", "default", "Item 1 of 'T' is null")]
    [InlineData("int[][] T = { new[] { 0, 1 }, null };", "SQGEN013", "null", "Row 1 of 'T' is null")]
    [InlineData("int[][] T = { new[] { 0, 1 }, R }; static int[] R;", "SQGEN013", "R", "Row 1 of 'T' is not a constant written out")]
    [InlineData("int[] T = { 0, 1, 1, 0, 1 };", "SQGEN014", "{ 0, 1, 1, 0, 1 }", "order 2 takes 4 and order 3 takes 9")]
    [InlineData("string[] T = { \"walk\", \"jump\", \"run\" };", "SQGEN014", "{ \"walk\", \"jump\", \"run\" }", "3 cells, which make no square")]
    [InlineData("string[] T = { \"ABC\", \"BC\", \"CAB\" };", "SQGEN012", "\"BC\"", "Row 1 of 'T' has 2 cells, but row 0 has 3.")]
    [InlineData("int[][,] T = { new[,] { { 0, 1 }, { 1, 0 } }, new[,] { { 0 } } };", "SQGEN012", "new[,] { { 0 } }", "Part 1 of 'T' is no square of order 2")]
    [InlineData("int[,,] T = { { { 0, 1 } } };", "SQGEN012", "{ { 0, 1 } }", "no square")]
    [InlineData("System.Collections.Generic.Dictionary<int, int[]> T = new() { [7] = new[] { 5, 6 }, [K] = new[] { 6, 5 } };", "SQGEN015", "K", "twice")]
    [InlineData("System.Collections.Generic.Dictionary<string, int[]> T = new(StringComparer.OrdinalIgnoreCase) { [\"a\"] = new[] { 5, 6 }, [\"A\"] = new[] { 6, 5 } };", "SQGEN015", "\"A\"", "twice")]
    [InlineData("System.Collections.Generic.Dictionary<int, int[]> T = new() { [V] = new[] { 5 } }; static int V = 1;", "SQGEN013", "V", "This key")]
    [InlineData("System.Collections.Generic.Dictionary<E, int[]> T = new() { [E.X] = new[] { 5, 6 }, [E.Y] = new[] { 6 } };", "SQGEN012", "new[] { 6 }", "Row Y of 'T' has 1 cell, but row X has 2.")]
    [InlineData("int[] T;", "SQGEN015", Attribute, "check it then with Square.Verify")]
    [InlineData("System.Collections.Generic.List<int[]> T = new();", "SQGEN015", "new()", "check it then with Square.Verify")]
    [InlineData("int[] T = { };", "SQGEN015", "{ }", "check it then with Square.Verify")]
    [InlineData("int[,] T = { { } };", "SQGEN015", "{ }", "no cells")]
    [InlineData("int[,] T = new int[3, 3];", "SQGEN015", "new int[3, 3]", "check it then with Square.Verify")]
    [InlineData("System.Collections.Generic.HashSet<int> T = new() { 0, 1, 1, 0 };", "SQGEN015", "new() { 0, 1, 1, 0 }", "check it then with Square.Verify")]
#if !OLDEST_ROSLYN
    [InlineData("int[] T = [0, 1, .. new[] { 1, 0 }];", "SQGEN013", ".. new[] { 1, 0 }", "not a constant")]
#endif
    public void A_table_that_cannot_be_read_has_its_own_message(string member, string id, string at, string words) =>
        Check("Latin", member).AssertOnly(id, at, words);

    // The symbol at fault is between the marks.
    [Theory]
    [InlineData("""{ "0123", "3210", "«3»210", "0123" }""")]
    [InlineData("""{ "ABC", @"B«B»A", "CAB" }""")]
    [InlineData("""{ "pen, gaze, touch", "gaze, touch, pen", "touch, «pne», gaze" }""")]
    [InlineData("""{ "1\t2\t3", "2\t3\t1", "3\t1\t«1»" }""")]
    [InlineData("""{ "pen", "enp", «"np" + "p"» }""")]
    public void An_error_in_a_row_of_text_sits_on_the_symbol(string marked)
    {
        string[] parts = marked.Split('«', '»');

        Diagnostic error = Check("Latin", $"string[] T = {string.Concat(parts)};").AssertOnly("SQGEN005", parts[1]);

        Assert.EndsWith(parts[0], error.Location.SourceTree.ToString()[..error.Location.SourceSpan.Start]);
    }

    [Fact]
    public void Sums_over_too_wide_a_range_are_refused_and_never_passed() =>
        Check("Magic", "long[] T = { 8, 1, 6, 3, G, 7, 4, 9, 2 };").AssertOnly("SQGEN015", "G", "cannot be checked");

    [Theory]
    [InlineData("string[] T = { \"a\", \"b\", \"b\", \"a\" };", "\"a\"")]
    [InlineData("double[] T = { 1, 0.5, 0.5, 1 };", "0.5")]
    public void Names_and_fractions_have_no_sum(string member, string at) =>
        Check("Latin | SquareProperties.SemiMagic", member).AssertOnly("SQGEN015", at, $"cannot be checked for SemiMagic: {at} is no integer");

    [Theory]
    [InlineData("None")]
    [InlineData("Missing")]
    public void A_check_of_nothing_is_refused(string property) =>
        Check(property, "int[] T = { 1 };").AssertOnly("SQGEN007", "SquareProperties." + property, "at least one");

    [Fact]
    public async Task An_attribute_on_a_backing_field_is_not_passed_over_in_silence()
    {
        Compilation compilation = new Consumer($"class C {{ [field: {Attribute}] int[] P {{ get; }} = {{ 1 }}; [field: {Attribute}] int[] F = {{ 1 }}; [field: NonSerialized] int Q {{ get; }} }}").CreateCompilation();
        var analyzers = System.Collections.Immutable.ImmutableArray.Create<DiagnosticAnalyzer>(new generator::SquaresCodegen.Generator.Analyzers.BackingFieldAnalyzer());

        Diagnostic diagnostic = Assert.Single(await compilation.WithAnalyzers(analyzers).GetAnalyzerDiagnosticsAsync());

        Assert.Equal(("SQGEN015", "field:"), (diagnostic.Id, Outcome.TextAt(diagnostic)));
    }

    [Fact]
    public void Typing_or_deleting_any_character_never_breaks_the_check()
    {
        const string Member = "long[][] T { get; } = [[8, 1, 'x'], new long[] { 3, -5, G }, [4, (int)9, .. S]];";

        Assert.Contains(Enumerable.Range(0, Member.Length).SelectMany(at => new[] { Member[..at], Member.Remove(at, 1) }).Select(each => Check("Magic", each).Reported.Length).ToList(), count => count == 1);
    }

    private static Outcome Check(string property, string member) => new Consumer(
        $"enum E : byte {{ X = 10, Y = 20, Z = 30 }} partial class C {{ const string Pen = \"pen\"; const int K = 7; const long G = 10_000_000_000; [VerifySquare(SquareProperties.{property})] {member} }}").Generate();
}

using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SquaresCodegen.Tests;

public class EnumTableTests
{
    private const string Undocumented = "#pragma warning disable CS1591\n";
    private const string Enums = Undocumented + "public enum Technique { Mouse, Pen, Gaze, Touch } public enum Mode { None, Sit, Walk, Run, Stroll = Walk }";

    [Theory]
    [InlineData(SquareKind.PandiagonalSudoku, 3, 9)]
    [InlineData(SquareKind.KnutVik, 5, 25)]
    [InlineData(SquareKind.Panmagic, 3, 81)]
    [InlineData(SquareKind.KnutVikPanmagic, 5, 625)]
    [InlineData(SquareKind.CyclicKnutVik, 7, 7, 3)]
    [InlineData(SquareKind.Latin, 2, 2)]
    [InlineData(SquareKind.Balanced, 5, 5)]
    [InlineData(SquareKind.Magic, 3, 9)]
    [InlineData(SquareKind.NaturalPanmagic, 4, 16)]
    [InlineData(SquareKind.Orthogonal, 4, 4, null, 3)]
    [InlineData(SquareKind.Orthogonal, 10, 10)]
    [InlineData(SquareKind.RandomLatin, 7, 7)]
    [InlineData(SquareKind.RectangularSudoku, 6, 6)]
    [InlineData(SquareKind.KnutVikSuperSudoku, 5, 25)]
    [InlineData(SquareKind.Youden, 7, 7, null, 3)]
    public void Value_v_of_the_plain_table_becomes_symbol_v(SquareKind kind, int size, int members, int? step = null, int? count = null)
    {
        string own = step is not null ? $", Step = {step}" : count is not null ? $", Count = {count}" : "";
        string declared = string.Join(", ", Enumerable.Range(0, members).Select(index => $"M{index} = {50 - (3 * index)}"));
        Loaded tables = new Consumer($"enum E {{ {declared} }} [GenerateSquare(SquareKind.{kind}, typeof(E), Seed = 4{own})] partial class Tables {{ }}").Run();

        Assert.Equal(Square.Create(kind, size, 0, step, 4, count).Cells.ToArray().Select(value => 50 - (3 * value)), tables.Cells($"{kind}E"));
    }

    [Theory]
    [InlineData("[GenerateSquare(SquareKind.Latin, typeof(Mode), Name = \"T\")] #", "None Sit Walk Run")]
    [InlineData("[GenerateSquare(enumType: typeof(Technique), kind: SquareKind.Balanced, Name = \"T\", Require = SquareProperties.PositionBalanced)] #", "Mouse Pen Touch Gaze")]
    [InlineData("[GenerateSquare(SquareKind.Latin, Mode.Run, Mode.Sit, Mode.Walk, Name = \"T\")] #", "Run Sit Walk")]
    [InlineData("[GenerateSquare(SquareKind.Latin, new object[] { Mode.Run, Mode.Sit }, Name = \"T\")] #", "Run Sit")]
    [InlineData("partial class Tables { [GenerateSquare(SquareKind.Latin, 4)] public static partial ReadOnlySpan<Technique> T(); }", "Mouse Pen Gaze Touch")]
    [InlineData("partial class Tables { [GenerateSquare(SquareKind.Latin, typeof(Mode))] public static partial ReadOnlySpan<Mode> T(); }", "None Sit Walk Run")]
    [InlineData("partial class Tables { [GenerateSquare(SquareKind.Latin, Mode.Run, Mode.Sit)] public static partial ReadOnlySpan<Mode> T(); }", "Run Sit")]
    [InlineData("partial class Tables { [Obsolete(\"\", true)] [GenerateSquare(SquareKind.Latin, 2)] public static partial ReadOnlySpan<Old> T(); } [Obsolete(\"\", true)] enum Old { A, B }", "A B")]
#if !OLDEST_ROSLYN
    [InlineData("partial class Tables { [GenerateSquare(SquareKind.Latin, 4)] public static partial ReadOnlySpan<Technique> T { get; } }", "Mouse Pen Gaze Touch")]
#endif
    public void Symbols_come_from_typeof_a_list_or_the_members_type(string source, string firstRow)
    {
        Loaded tables = new Consumer(Enums, source.Replace("#", "partial class Tables { }")).Run();

        Assert.Equal(firstRow, FirstRow(tables).Replace("Stroll", "Walk"));
    }

    [Theory]
    [InlineData("enum E { @class, @int, record, field }", "E", "class int record field")]
    [InlineData("enum E { [Obsolete(\"\", true)] Gone = -4, [Obsolete] Old = 9, New = 9, [Obsolete] Last }", "E", "-4 9 10")]
    [InlineData("namespace @event { class Box<U> { internal enum @struct : sbyte { B = -128, A = 127 } } }", "@event.Box<string>.@struct", "B A")]
    [InlineData("#pragma warning disable X1\n[Obsolete(DiagnosticId = \"X1\")] enum E { A, B }", "E", "A B")]
#if !OLDEST_ROSLYN
    [InlineData("#pragma warning disable X1\n[System.Diagnostics.CodeAnalysis.Experimental(\"X1\")] enum E { A, B }", "E", "A B")]
#endif
    [InlineData("", "DateTimeKind", "Unspecified Utc Local")]
    public void Any_enum_will_do(string declaration, string type, string firstRow)
    {
        string source = $"{Undocumented}{declaration} [GenerateSquare(SquareKind.Latin, typeof({type}), Name = \"T\")] public partial class Tables {{ }}";
        Loaded tables = new Consumer(source) { Framework = Framework.Net }.Run();

        Assert.Equal(firstRow, firstRow.Contains('9') ? string.Join(' ', tables.Row("T", 0)) : FirstRow(tables));
    }

    [Theory]
    [InlineData("internal enum E { A, B } # public partial class Tables { }", "Assembly")]
    [InlineData("class Hidden { public enum E { A, B } } # public partial class Tables { }", "Assembly", "Hidden.E")]
    [InlineData("# public partial class Tables { enum E { A, B } }", "Private")]
    [InlineData("# public partial class Tables { public enum E { A, B } }", "Public")]
    [InlineData("# public partial class Tables { protected internal enum E { A, B } }", "FamORAssem")]
    [InlineData("public class Base { protected enum E { A, B } } # public partial class Tables : Base { }", "Family")]
    [InlineData("# public partial class Tables { protected class Inner { internal enum E { A, B } } }", "FamANDAssem", "Inner.E")]
    [InlineData("public partial class Outer { enum E { A, B } # public partial class Tables { } }", "Private")]
    [InlineData("public partial class Outer { enum E { A, B } # partial class Tables { } }", "Public")]
    [InlineData("public partial class Outer { protected internal enum E { A, B } # public partial class Tables { } }", "Assembly")]
    public void A_table_is_as_accessible_as_its_enum_allows(string source, string access, string type = "E")
    {
        Loaded loaded = new Consumer(Undocumented + source.Replace("#", $"[GenerateSquare(SquareKind.Latin, typeof({type}))]")).Run();
        MethodInfo at = loaded.Method("LatinEAt", source.Contains("Outer") ? "Outer+Tables" : "Tables");

        Assert.Equal(access, (at.Attributes & MethodAttributes.MemberAccessMask).ToString());
    }

    /// <summary>Small and packed tables of every underlying type, whose values reach both ends of its range.</summary>
    [Theory]
    [MemberData(nameof(StorageTests.Profiles), MemberType = typeof(StorageTests))]
    public void Reading_gives_the_right_values_and_allocates_nothing(Framework framework, LanguageVersion language, OptimizationLevel optimization)
    {
        string[] types = ["byte", "sbyte", "short", "ushort", "int", "uint", "long", "ulong"];
        (string Name, string Type, int Order)[] tables = [.. from type in types from order in (int[])[3, 129] select ($"E{type}{order}", type, order)];
        string Member(string type, int index) => index == 1 ? $"M1 = {type}.MaxValue" : $"M{index} = {type}.MinValue + {index}";
        string Declare((string Name, string Type, int Order) table) =>
            $"enum {table.Name} : {table.Type} {{ {string.Join(", ", Enumerable.Range(0, table.Order).Select(index => Member(table.Type, index)))} }}"
                + $" [GenerateSquare(SquareKind.Latin, typeof({table.Name}))] partial class Tables {{ }}";
        IEnumerable<string> reads = tables.Select(table => $"Tables.Latin{table.Name}[1] == {table.Name}.M1 && Tables.Latin{table.Name}At(2, 1) == {table.Name}.M{3 % table.Order}"
            + $" && Tables.Latin{table.Name}Row({table.Order - 1})[{table.Order - 1}] == {table.Name}.M{table.Order - 2}");
        string probe = $"static class Probe {{ static bool Run() => {string.Join(" && ", reads)}; }}";
        Loaded loaded = new Consumer([.. tables.Select(Declare), probe]) { Framework = framework, Language = language, Optimization = optimization }.Run();
        Func<bool> read = loaded.Method("Run", "Probe").CreateDelegate<Func<bool>>();
        bool first = read();

        long before = GC.GetAllocatedBytesForCurrentThread();
        bool second = read();
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal((true, true, 0), (first, second, allocated));
    }

    [Fact]
    public void An_enum_table_lists_its_symbols_and_leaves_the_name_of_a_sum_free()
    {
        Outcome outcome = new Consumer(Enums, "[GenerateSquare(SquareKind.Balanced, typeof(Technique))] partial class Tables { public const int BalancedTechniqueSum = -1; }").Generate();

        Assert.Equal(-1, outcome.Load().Constant("BalancedTechniqueSum"));
        Assert.Contains("Its symbols, in order, are <c>Mouse</c>, <c>Pen</c>, <c>Gaze</c> and <c>Touch</c>.", outcome.Files.Single());
    }

    [Theory]
    [InlineData("Latin, typeof(string)", "SQGEN017", "typeof(string)", "'string' is not an enum.")]
    [InlineData("Latin, typeof(Mode?)", "SQGEN017", "typeof(Mode?)", "is not an enum.")]
    [InlineData("Latin, typeof(Box<>.E)", "SQGEN017", "typeof(Box<>.E)", "no type arguments")]
    [InlineData("Latin, typeof(Empty)", "SQGEN017", "typeof(Empty)", "at least 2 values, but 'Empty' has none.")]
    [InlineData("Latin, typeof(Twins)", "SQGEN017", "typeof(Twins)", "'Twins' has 1: A.")]
    [InlineData("Latin, typeof(Broken)", "SQGEN017", "typeof(Broken)", "'Broken.B' has no constant value.")]
    [InlineData("Latin, Mode.Sit", "SQGEN017", "Mode.Sit", "the list has 1: Sit. List more members.")]
    [InlineData("CyclicKnutVik, typeof(Mode)", "SQGEN017", "typeof(Mode)", "'Mode' has 4: None, Sit, Walk and Run. No Knut Vik square of order 4 exists, because n = 4 is divisible by 2. The nearest counts that it can take are 5 and 7. To leave out")]
    [InlineData("PandiagonalSudoku, typeof(DayOfWeek)", "SQGEN017", "typeof(DayOfWeek)", "is a perfect square. The nearest counts that it can take are 4, 9 and 16.")]
    [InlineData("Magic, Mode.Sit, Mode.Run", "SQGEN017", "Mode.Sit", "can take are 9 and 16.")]
    [InlineData("Latin, Mode.Sit, Technique.Pen", "SQGEN017", "Technique.Pen", "not a member of 'Mode'")]
    [InlineData("Latin, 3, Mode.Sit", "SQGEN017", "3", "not a member of 'Mode'")]
    [InlineData("Latin, Mode.Sit, null", "SQGEN017", "null", "not a member of 'Mode'")]
    [InlineData("Latin, Mode.Sit, (Mode)9", "SQGEN017", "(Mode)9", "no member with this value")]
    [InlineData("Latin, Mode.Walk, Mode.Sit, Mode.Stroll", "SQGEN017", "Mode.Stroll", "'Walk' and 'Stroll' is listed twice")]
    [InlineData("Latin, \"a\", \"b\"", "SQGEN007", "GenerateSquare(SquareKind.Latin, \"a\", \"b\")", "typeof an enum")]
    [InlineData("Latin, typeof(Missing)", "SQGEN007", "typeof(Missing)", "no constant value")]
    [InlineData("Latin, Mode.Sit, Mode.Missing", "SQGEN007", "Mode.Missing", "no constant value")]
    [InlineData("Latin, typeof(Mode), Start = 0", "SQGEN007", "Start = 0", "does not apply")]
    [InlineData("Latin, typeof(Mode), Count = 2", "SQGEN007", "Count = 2", "applies only to Orthogonal")]
    [InlineData("Orthogonal, typeof(Mode), Count = 4", "SQGEN001", "Count = 4", "at most 3")]
    [InlineData("Latin, typeof(Technique), Require = SquareProperties.Balanced", "SQGEN005", "Require = SquareProperties.Balanced", "Gaze comes straight after Pen")]
    public void A_misfit_gets_one_clear_error(string arguments, string id, string at, string words)
    {
        const string Odd = "enum Empty { } enum Twins { A, B = A } enum Broken { A, B = Nowhere } class Box<U> { public enum E { A, B } }";

        new Consumer(Enums, Odd, Consumer.WithTables("SquareKind." + arguments).Sources[0]).Generate().AssertOnly(id, at, words);
    }

    [Theory]
    [InlineData("3", "Technique", "Latin with n = 3 has 3 values, but 'Technique' has 4: Mouse, Pen, Gaze and Touch. Write typeof(Technique)")]
    [InlineData("typeof(Mode)", "Technique", "Declare it as ReadOnlySpan<Mode>.")]
    [InlineData("typeof(Mode)", "int", "a span of 'int'")]
    public void A_member_that_disagrees_gets_our_error_alone(string size, string element, string words)
    {
        Outcome outcome = new Consumer(Enums, $"partial class Tables {{ [GenerateSquare(SquareKind.Latin, {size})] public static partial ReadOnlySpan<{element}> T(); }}").Generate();

        outcome.AssertOnly("SQGEN017", size, words);
        Assert.NotEmpty(outcome.Emit());
    }

#if !OLDEST_ROSLYN
    [Fact]
    public void A_file_local_enum_is_refused() => new Consumer("file enum E { A, B } [GenerateSquare(SquareKind.Latin, typeof(E))] partial class Tables { }")
        .Generate().AssertOnly("SQGEN017", "typeof(E)", "file-local");
#endif

    [Fact]
    public void Typing_or_deleting_any_character_never_breaks_the_generator()
    {
        const string Source = """
            enum E : byte { A, B = 4, C } [GenerateSquare(SquareKind.Latin, typeof(E))] [GenerateSquare(SquareKind.Balanced, E.A, E.C)]
            partial class T { [GenerateSquare(SquareKind.Latin, 3)] public static partial ReadOnlySpan<E> M(); }
            """;

        Assert.Equal(3, Enumerable.Range(0, Source.Length).SelectMany(at => new[] { Source[..at], Source.Remove(at, 1) }).Max(source => new Consumer(source).Generate().Files.Length));
    }

    private static string FirstRow(Loaded tables) =>
        string.Join(' ', tables.Row("T", 0).Select(value => Convert.ToString(Enum.ToObject(tables.ElementType("T"), value), CultureInfo.InvariantCulture)));
}

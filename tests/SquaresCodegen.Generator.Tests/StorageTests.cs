using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SquaresCodegen.Tests;

/// <summary>Every form of storage, on every profile: right values, and no allocation.</summary>
public class StorageTests
{
    // A grid of each width, and a packed table of each wide one whose last number is only part full.
    private static readonly (string Name, int Order, int Start)[] Tables = [("Bytes", 5, 0), ("Small16", 7, 300), ("Small32", 7, 70000), ("Large16", 131, 300), ("Large32", 131, 70000)];

    private static readonly Consumer AllForms =
        Consumer.WithTables([.. Tables.Select(table => $"SquareKind.CyclicKnutVik, {table.Order}, Start = {table.Start}, Name = \"{table.Name}\"")]);

    public static TheoryData<Framework, LanguageVersion, OptimizationLevel> Profiles { get; } = new()
    {
        { Framework.NetStandard20WithSystemMemory, LanguageVersion.CSharp7_3, OptimizationLevel.Debug },
        { Framework.NetStandard20WithSystemMemory, LanguageVersion.Latest, OptimizationLevel.Release },
        { Framework.NetStandard21, LanguageVersion.CSharp9, OptimizationLevel.Debug },
        { Framework.NetStandard21, LanguageVersion.CSharp9, OptimizationLevel.Release },
        { Framework.Net, LanguageVersion.Latest, OptimizationLevel.Debug },
        { Framework.Net, LanguageVersion.Latest, OptimizationLevel.Release },
        { Framework.Net, LanguageVersion.CSharp7_3, OptimizationLevel.Release },
    };

    [Theory]
    [MemberData(nameof(Profiles))]
    public void Reading_gives_the_right_values_and_allocates_nothing(Framework framework, LanguageVersion language, OptimizationLevel optimization)
    {
        string reads = string.Join(" + ", Tables.Select(table => $"Tables.{table.Name}[1] + Tables.{table.Name}At(1, 2) + Tables.{table.Name}Row(3)[4]"));
        string probe = $"static class Probe {{ static long Run() => {reads}; }}";
        Loaded tables = (AllForms with { Sources = [.. AllForms.Sources, probe], Framework = framework, Language = language, Optimization = optimization }).Run();
        Func<long> read = tables.Method("Run", "Probe").CreateDelegate<Func<long>>();
        long first = read();

        long before = GC.GetAllocatedBytesForCurrentThread();
        long second = read();
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal((first, 0), (second, allocated));
        AssertValues(tables);
        Assert.Null(tables.TypeOf("Tables").TypeInitializer);
        Assert.DoesNotContain(tables.Assembly.GetReferencedAssemblies(), name => name.Name.Contains("Squares"));
    }

    [Theory]
    [InlineData(OptimizationLevel.Debug)]
    [InlineData(OptimizationLevel.Release)]
    public void The_big_endian_branch_gives_the_same_values(OptimizationLevel optimization)
    {
        // That branch depends on no byte order, so it can be run here.
        Consumer consumer = AllForms with { Optimization = optimization };
        string[] generated = [.. consumer.Generate().Result.GeneratedSources.Select(file => file.SourceText.ToString())];
        string[] flipped = [.. generated.Select(text => text.Replace("global::System.BitConverter.IsLittleEndian", "!global::System.BitConverter.IsLittleEndian"))];

        Assert.NotEqual(generated, flipped);
        Assert.All(generated, text => Assert.Equal(text.Contains("MemoryMarshal.Cast"), text.Contains("IsLittleEndian")));
        AssertValues((consumer with { Sources = flipped }).Run());
    }

    [Theory]
    [InlineData("short", OptimizationLevel.Debug)]
    [InlineData("uint", OptimizationLevel.Release)]
    [InlineData("long", OptimizationLevel.Debug)]
    [InlineData("ulong", OptimizationLevel.Release)]
    public void A_declared_element_type_can_be_packed(string element, OptimizationLevel optimization)
    {
        string source = $"partial interface Tables<out T> {{ [GenerateSquare(SquareKind.CyclicKnutVik, 131)] public static partial ReadOnlySpan<{element}> Big(); }}";
        string probe = "static class Probe { static int Run() => (int)Tables<int>.BigAt(130, 130); }";

        Assert.Equal(3 * 130 % 131, new Consumer(source, probe) { Optimization = optimization }.Run().Probe());
    }

    [Fact]
    public void A_table_is_ready_for_the_static_initializers_of_its_own_type()
    {
        string user = "partial class Tables { static readonly int Early = Large16At(1, 1); static int Read() => Early; }";

        Assert.Equal(303, (AllForms with { Sources = [user, .. AllForms.Sources] }).Run().Call("Read"));
    }

    [Fact]
    public void On_modern_dotnet_a_byte_table_has_no_state_at_all()
    {
        Type type = Consumer.WithTables("SquareKind.PandiagonalSudoku, 16").Run().TypeOf("Tables");

        Assert.All(type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic), field => Assert.True(field.IsLiteral));
        Assert.Empty(type.GetNestedTypes(BindingFlags.NonPublic));
    }

    [Theory]
    [InlineData(Framework.NetStandard20WithSystemMemory)]
    [InlineData(Framework.NetStandard21)]
    public void For_Mono_At_reads_an_array_while_the_span_and_its_rows_stay_literal_for_Burst(Framework framework)
    {
        string probe = "static class Probe { static string Run() => $\"{Tables.TAt(0, 1)} {Tables.T[1]} {Tables.TRow(0)[1]}\"; }";
        Consumer consumer = Consumer.WithTables("SquareKind.Latin, 4, Name = \"T\"");
        Loaded tables = (consumer with { Sources = [.. consumer.Sources, probe], Framework = framework }).Run();
        Type holder = Assert.Single(tables.TypeOf("Tables").GetNestedTypes(BindingFlags.NonPublic));

        ((byte[])holder.GetField("Cells", BindingFlags.Static | BindingFlags.NonPublic).GetValue(null))[1] = 9;

        Assert.Equal("9 1 1", tables.Probe());
    }

    [Fact]
    public void Without_spans_the_error_says_to_add_System_Memory() =>
        (Consumer.WithTables("SquareKind.KnutVik, 5") with { Framework = Framework.NetStandard20 })
            .Generate().AssertOnly("SQGEN008", "GenerateSquare(SquareKind.KnutVik, 5)", "Add a reference to the System.Memory package.");

#if OLDEST_ROSLYN
    [Fact]
    public void These_tests_run_on_Roslyn_4_3() => Assert.Equal("4.3", typeof(Compilation).Assembly.GetName().Version.ToString(2));
#endif

    private static void AssertValues(Loaded loaded) => Assert.All(Tables, table => Assert.Equal(
        Enumerable.Range(0, table.Order * table.Order).Select(offset => table.Start + (((2 * (offset / table.Order)) + offset) % table.Order)),
        loaded.Cells(table.Name)));
}

using BenchmarkDotNet.Attributes;

namespace SquaresCodegen.Benchmarks;

[System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "BenchmarkDotNet calls instance methods.")]
public class Reading
{
    /// <summary>BenchmarkDotNet runs rivals one after another, which cannot resolve 5% on a shared machine. Taking turns can.</summary>
    public static void Compare()
    {
        var reading = new Reading();
        reading.CheckThatAllRivalsAgree();
        Compare("At", 200, Reads.Count, reading.AtGenerated, reading.AtPasted, reading.AtRectangular, reading.AtFormula, reading.AtStartUp);
        Compare("WideAt", 200, Reads.Count, WideAtGenerated, WideAtStartUp);
        Compare("EnumAt", 200, Reads.Count, EnumAtGenerated, EnumAtBytes);
        Compare("CrossedAt", 200, Reads.Count, CrossedAtGenerated, CrossedAtOneEnum);
        Compare("BlockedAt", 200, Reads.Count, BlockedAtGenerated, BlockedAtCrossed);
        Compare("PairedAt", 200, Reads.Count, PairedAtGenerated, PairedAtCrossed);
        Compare("Row", 20, Reads.Count, reading.RowGenerated, reading.RowPasted, reading.RowRectangular, reading.RowFormula, reading.RowStartUp);
        Compare("Scan", 500, 1, reading.ScanGenerated, reading.ScanPasted, reading.ScanRectangular, reading.ScanFormula, reading.ScanStartUp);
    }

    [GlobalSetup]
    public void CheckThatAllRivalsAgree() => Race.Expect(
        new[] { AtPasted(), AtGenerated(), AtRectangular(), AtFormula(), AtStartUp() }.Distinct().Count() == 1, "The rivals hold different tables.");

    [Benchmark(Baseline = true, OperationsPerInvoke = Reads.Count), BenchmarkCategory("At")]
    public int AtPasted() => Reads.At<PastedSpan>();

    [Benchmark(OperationsPerInvoke = Reads.Count), BenchmarkCategory("At")]
    public int AtGenerated() => Reads.At<Generated>();

    [Benchmark(OperationsPerInvoke = Reads.Count), BenchmarkCategory("At")]
    public int AtRectangular() => Reads.At<RectangularArray>();

    [Benchmark(OperationsPerInvoke = Reads.Count), BenchmarkCategory("At")]
    public int AtFormula() => Reads.At<Formula>();

    [Benchmark(OperationsPerInvoke = Reads.Count), BenchmarkCategory("At")]
    public int AtStartUp() => Reads.At<FilledAtStartUp>();

    [Benchmark(Baseline = true, OperationsPerInvoke = Reads.Count), BenchmarkCategory("Row")]
    public int RowPasted() => Reads.Row<PastedSpan>();

    [Benchmark(OperationsPerInvoke = Reads.Count), BenchmarkCategory("Row")]
    public int RowGenerated() => Reads.Row<Generated>();

    [Benchmark(OperationsPerInvoke = Reads.Count), BenchmarkCategory("Row")]
    public int RowRectangular() => Reads.Row<RectangularArray>();

    [Benchmark(OperationsPerInvoke = Reads.Count), BenchmarkCategory("Row")]
    public int RowFormula() => Reads.Row<Formula>();

    [Benchmark(OperationsPerInvoke = Reads.Count), BenchmarkCategory("Row")]
    public int RowStartUp() => Reads.Row<FilledAtStartUp>();

    [Benchmark(Baseline = true), BenchmarkCategory("Scan")]
    public int ScanPasted() => PastedSpan.SumOfAll();

    [Benchmark, BenchmarkCategory("Scan")]
    public int ScanGenerated() => Generated.SumOfAll();

    [Benchmark, BenchmarkCategory("Scan")]
    public int ScanRectangular() => RectangularArray.SumOfAll();

    [Benchmark, BenchmarkCategory("Scan")]
    public int ScanFormula() => Formula.SumOfAll();

    [Benchmark, BenchmarkCategory("Scan")]
    public int ScanStartUp() => FilledAtStartUp.SumOfAll();

    private static int EnumAtGenerated() => Reads.At<GeneratedEnum>();

    private static int EnumAtBytes() => Reads.At<Generated>();

    private static int CrossedAtGenerated() => Reads.At<GeneratedCrossed>();

    private static int CrossedAtOneEnum() => Reads.At<GeneratedEnum>();

    private static int BlockedAtGenerated() => Reads.At<GeneratedBlocked>();

    private static int BlockedAtCrossed() => Reads.At<GeneratedCrossed>();

    private static int PairedAtGenerated() => Reads.At<GeneratedPaired>();

    private static int PairedAtCrossed() => Reads.At<GeneratedCrossed>();

    private static int WideAtGenerated() => Reads.At<GeneratedWide>();

    private static int WideAtStartUp() => Reads.At<WideArray>();

    private static void Compare(string title, int calls, int readsPerCall, params Func<int>[] rivals)
    {
        Func<double> Repeated(Func<int> read) => Race.Milliseconds(() =>
        {
            for (int call = 0; call < calls; call++)
            {
                read();
            }
        });

        double[] nanoseconds = [.. Race.Medians(1000, 3001, [.. rivals.Select(Repeated)]).Select(milliseconds => 1e6 * milliseconds / calls / readsPerCall)];
        Console.WriteLine(string.Join('\n', rivals.Zip(nanoseconds, (rival, each) => $"{title}, {rival.Method.Name[title.Length..]}: {each:F2} ns; generated is {nanoseconds[0] / each:F2} times this")));
    }
}

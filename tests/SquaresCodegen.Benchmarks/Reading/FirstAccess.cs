using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using SquaresCodegen.Tests;

namespace SquaresCodegen.Benchmarks;

/// <summary>The first read in a new process, with the JIT's work and any static constructor.</summary>
internal static class FirstAccess
{
    public const string ChildCommand = "first-access-of";

    private static readonly Dictionary<string, Func<byte>> Rivals = new()
    {
        [nameof(PastedSpan)] = Read<PastedSpan>,
        [nameof(Generated)] = Read<Generated>,
        [nameof(RectangularArray)] = Read<RectangularArray>,
        [nameof(Formula)] = Read<Formula>,
        [nameof(FilledAtStartUp)] = Read<FilledAtStartUp>,
    };

    public static void Compare()
    {
        Dictionary<string, double> bytes = [];
        Func<double> Launch(string name) => () =>
        {
            double[] figures = [.. Command.Run(".", Environment.ProcessPath, ChildCommand, name).Succeeded().Split(' ').Select(each => double.Parse(each, CultureInfo.InvariantCulture))];
            bytes[name] = figures[1];
            return figures[0];
        };

        foreach ((string name, double median) in Rivals.Keys.Zip(Race.Medians(1, 31, [.. Rivals.Keys.Select(Launch)])))
        {
            Console.WriteLine($"First access, {name}: {median:F0} us, {bytes[name]} bytes");
        }
    }

    public static void MeasureHere(string name)
    {
        Func<byte> read = Rivals[name];
        long start = Stopwatch.GetTimestamp();
        long before = GC.GetAllocatedBytesForCurrentThread();
        byte cell = read();
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
        Race.Expect(cell == Formula.At(4, 7), "The cell is wrong.");
        Console.Write(FormattableString.Invariant($"{elapsed.TotalMicroseconds} {allocated}"));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte Read<T>()
        where T : struct, ITable => T.At(4, 7);
}

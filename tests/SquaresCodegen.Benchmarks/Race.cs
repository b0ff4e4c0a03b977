using System.Diagnostics;

namespace SquaresCodegen.Benchmarks;

/// <summary>Measures rivals in turn, round after round, so that a machine's changing speed touches all alike.</summary>
internal static class Race
{
    /// <summary>Each rival's median, over the rounds that follow the warm-up.</summary>
    public static double[] Medians(int warmUp, int rounds, params Func<double>[] rivals)
    {
        double[][] samples = [.. Enumerable.Range(0, warmUp + rounds).Select(_ => rivals.Select(rival => rival()).ToArray()).ToList().Skip(warmUp)];
        return [.. rivals.Select((_, index) => Median(samples.Select(round => round[index])))];
    }

    public static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    public static Func<double> Milliseconds(Action work) => () =>
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    };

    /// <summary>A figure means nothing if the work went wrong.</summary>
    public static void Expect(bool condition, string otherwise)
    {
        if (!condition)
        {
            throw new InvalidOperationException(otherwise);
        }
    }
}

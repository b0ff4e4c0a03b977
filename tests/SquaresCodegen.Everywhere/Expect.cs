namespace SquaresCodegen.Tests;

/// <summary>Stands in for xunit, which does not run on every runtime.</summary>
internal static class Expect
{
    public static void Equal<T>(T expected, T actual, string subject)
    {
        if (!EqualityComparer<T>.Default.Equals(expected, actual))
        {
            throw new InvalidOperationException($"{subject}: expected '{expected}', but got '{actual}'.");
        }
    }

    /// <summary>The least of a few runs counts. The first may make arrays, and WebAssembly's interpreter allocates when it recompiles.</summary>
    public static void NoAllocation(Action action, string subject)
    {
        long least = Enumerable.Range(0, 4).Min(_ => BytesAllocatedBy(action));
        long control = BytesAllocatedBy(() => GC.KeepAlive(new byte[1]));

        Equal(true, control > 0, "Whether this runtime counts allocations");
        Equal(0, least, $"Bytes allocated by {subject}");
    }

    private static long BytesAllocatedBy(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}

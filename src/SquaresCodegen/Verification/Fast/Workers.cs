namespace SquaresCodegen.Verification.Fast;

/// <summary>Shares the items of a large square's check among the processors.</summary>
internal static class Workers
{
    /// <summary>Whether the check passes on ranges that together make up 0 to <paramref name="items"/>.</summary>
    public static bool AllPass(int order, int items, Func<int, int, bool> checkRange)
    {
#if NET
        // Below this order, waking a thread costs about as much as it saves.
        const int LeastSharedOrder = 2048;
        if (order >= LeastSharedOrder)
        {
            int shares = Math.Min(Environment.ProcessorCount, items);
            return Parallel.For(0, shares, (share, loop) =>
            {
                if (!checkRange(items * share / shares, items * (share + 1) / shares))
                {
                    loop.Stop();
                }
            }).IsCompleted;
        }
#endif

        // .NET Standard includes players that have no threads.
        return checkRange(0, items);
    }
}

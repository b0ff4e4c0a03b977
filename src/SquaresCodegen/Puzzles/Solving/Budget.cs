namespace SquaresCodegen.Puzzles.Solving;

/// <summary>Ends a search after a number of steps, never of seconds, so that every machine gives the same answer.</summary>
internal sealed class Budget(long steps, CancellationToken cancellation)
{
    /// <summary>Lowering it, or searching less well, would turn passes into errors.</summary>
    public const long OfAPuzzle = 100_000_000;

    public const long Endless = long.MaxValue;

    private long _left = steps;

    /// <summary>Pays for one look at a board, which takes a step for each cell of each region.</summary>
    /// <exception cref="OutOfStepsException">The budget is spent.</exception>
    public void SpendOn(Regions regions)
    {
        cancellation.ThrowIfCancellationRequested();
        _left -= regions.All.Length * regions.Order;
        if (_left < 0)
        {
            throw new OutOfStepsException();
        }
    }
}

/// <summary>An exception, so that no caller can take a search that was cut short for one that found nothing more.</summary>
internal sealed class OutOfStepsException : Exception;

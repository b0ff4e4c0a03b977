namespace SquaresCodegen.Tool.Reading;

/// <summary>Thrown where the rules leave more than one reading. Each way is the options that would pick one.</summary>
internal sealed class Doubt(string cause, IEnumerable<ReadOptions> ways) : BadInputException(cause)
{
    private const int MostWays = 8;

    private ReadOptions[] Ways { get; } = [.. ways.Take(MostWays)];

    /// <summary>The one place that asks the user. It tries each way first, and offers only those that give a table.</summary>
    public static Table? Ask(ReadOptions options, Func<ReadOptions, Table?> read)
    {
        try
        {
            return read(options);
        }
        catch (Doubt doubt)
        {
            string[] offers =
            [
                .. doubt.Ways.SelectMany(way => Working(way, read)).Select(way => string.Join(' ', way.Arguments.Except(options.Arguments))),
            ];
            throw new BadInputException(offers switch
            {
                [] => $"{doubt.Message} {WhyNone(doubt.Ways, read)}".TrimEnd(),
                [var only] => $"{doubt.Message} It can be read with {only}.",
                _ => $"{doubt.Message} Say which with {Prose.List(offers, "or")}.",
            });
        }
    }

    /// <summary>Where no way gives a table, the fault that the last one meets is what the user has to mend.</summary>
    private static string? WhyNone(ReadOptions[] ways, Func<ReadOptions, Table?> read)
    {
        try
        {
            return ways is [.., var last] ? read(last)?.FindObstacle(last) : null;
        }
        catch (BadInputException error)
        {
            return error is Doubt ? null : $"Read one way, {error.Message}";
        }
    }

    /// <summary>A way may meet a further doubt. That ends, since each adds an option.</summary>
    private static IEnumerable<ReadOptions> Working(ReadOptions way, Func<ReadOptions, Table?> read)
    {
        try
        {
            return read(way)?.FindObstacle(way) is null ? [way] : [];
        }
        catch (Doubt further)
        {
            return further.Ways.Where(next => next.Arguments.Count() > way.Arguments.Count()).SelectMany(next => Working(next, read));
        }
        catch (BadInputException)
        {
            return [];
        }
    }
}

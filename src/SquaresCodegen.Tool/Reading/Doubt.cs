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
                [] => doubt.WhyNone(read),
                [var only] => $"{doubt.Message} It can be read with {only}.",
                _ => $"{doubt.Message} Say which with {Prose.List(offers, "or")}.",
            });
        }
    }

    /// <summary>Where no way gives a table, the user has a fault to mend. If every way meets the same one, the doubt is beside the point.</summary>
    private string WhyNone(Func<ReadOptions, Table?> read) => Ways.Select(way => FaultOf(way, read)).Distinct().ToArray() switch
    {
        [{ } only] when Ways.Length > 1 => only,
        [.., { } last] => $"{Message} Read one way, {last}",
        _ => Message,
    };

    private static string? FaultOf(ReadOptions way, Func<ReadOptions, Table?> read)
    {
        try
        {
            return read(way)?.FindObstacle(way);
        }
        catch (BadInputException error)
        {
            return error is Doubt ? null : error.Message;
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

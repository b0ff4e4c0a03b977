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
            Trial[] trials = [.. doubt.Ways.Select(way => Try(way, read))];
            string[] offers =
            [
                .. trials.SelectMany(trial => trial.Working).Select(way => string.Join(' ', way.Arguments.Except(options.Arguments))),
            ];
            throw new BadInputException(offers switch
            {
                [] => doubt.WhyNone(trials),
                [var only] => $"{doubt.Message} It can be read with {only}.",
                _ => $"{doubt.Message} Say which with {Prose.List(offers, "or")}.",
            });
        }
    }

    /// <summary>Where no way gives a table, the user has a fault to mend. If every way meets the same one, the doubt is beside the point.</summary>
    private string WhyNone(Trial[] trials) => trials.Select(trial => trial.Fault).Distinct().ToArray() switch
    {
        [{ } only] when trials.Length > 1 => only,
        [.., { } last] => $"{Message} Read one way, {last}",
        _ => Message,
    };

    /// <summary>A way may meet a further doubt. That ends, since each adds an option.</summary>
    private static Trial Try(ReadOptions way, Func<ReadOptions, Table?> read)
    {
        try
        {
            return read(way)?.FindObstacle(way) is { } obstacle ? new([], obstacle) : new([way]);
        }
        catch (Doubt further)
        {
            IEnumerable<ReadOptions> narrower = further.Ways.Where(next => next.Arguments.Count() > way.Arguments.Count());
            return new([.. narrower.SelectMany(next => Try(next, read).Working)]);
        }
        catch (BadInputException error)
        {
            return new([], error.Message);
        }
    }

    /// <summary>The options along one way that give a table, or the fault that the way met.</summary>
    private sealed record Trial(ReadOptions[] Working, string? Fault = null);
}

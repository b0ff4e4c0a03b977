using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sheets;

/// <summary>Ask: if two readings remain, offer the options that give a table. If none does, name the fault.</summary>
internal static class AskRule
{
    public static Ambiguity About(Doubt doubt, Sheet sheet)
    {
        string cause = sheet.At(doubt.Line, CauseOf(doubt));

        // Whoever asks about symbols means no table in which they do not recur.
        bool noWayIsMeant = doubt is { About: Unclear.NoSquare, Ways: [{ AsksAboutSymbols: true }, ..] };
        return noWayIsMeant ? new Ambiguity($"{cause} Say where the table is with --lines or --columns.", []) : new Ambiguity(cause, doubt.Ways);
    }

    public static string Word(Ambiguity ambiguity, ReadOptions given, Func<ReadOptions, Answer> read)
    {
        Trial[] trials = [.. ambiguity.Ways.Take(Doubt.MostWays).Select(way => Try(way, read))];
        string[] offers = [.. trials.SelectMany(trial => trial.Working).Select(way => AddedTo(given, way))];
        return offers switch
        {
            [] => WhyNoWayWorks(ambiguity, trials),
            [var only] => $"{ambiguity.Cause} It can be read with {only}.",
            _ => $"{ambiguity.Cause} Say which with {Prose.List(offers, "or")}.",
        };
    }

    private static string CauseOf(Doubt doubt) => doubt.About switch
    {
        Unclear.FirstRow => "the first row may be headings or cells.",
        Unclear.FirstColumn => "the first column may be headings or cells.",
        Unclear.FirstRowAndColumn => "the first row and column may be headings or cells.",
        Unclear.OneColumn => $"column {doubt.Subject} may or may not hold cells.",
        Unclear.ColumnsOfCells => "more than one set of columns may hold the cells.",
        Unclear.ColumnOfOrders => "more than one column may hold the orders.",
        Unclear.ColumnOfSquares => "more than one column holds squares.",
        Unclear.ColumnOfSymbols => "more than one column may hold the symbols.",
        Unclear.RowOrSquare => "each line may be a row or a whole square.",
        Unclear.RowOrCell => "each line may be a row or one cell.",
        Unclear.ListOfTrials => $"column {doubt.Subject} gives each person several lines, so a line may be a trial and not a row.",
        Unclear.NoSquare =>
            $"the table that starts here has {doubt.Subject}. That is no square, and its symbols do not recur as in orders of conditions.",
        Unclear.SideBySide =>
            "the rows repeat their symbols, but nothing marks squares side by side. If they are such, put a gap between them. "
            + "If each column is an order, transpose the table.",
        _ => throw new ArgumentOutOfRangeException(nameof(doubt)),
    };

    private static string AddedTo(ReadOptions given, ReadOptions way) => string.Join(' ', way.Arguments.Except(given.Arguments));

    /// <summary>The user has a fault to mend. If every way meets the same one, the doubt is beside the point.</summary>
    private static string WhyNoWayWorks(Ambiguity ambiguity, Trial[] trials)
    {
        string?[] faults = [.. trials.Select(trial => trial.Fault).Distinct()];
        return faults switch
        {
            [{ } only] when trials.Length > 1 => only,
            [.., { } last] => $"{ambiguity.Cause} Read one way: {last}",
            _ => ambiguity.Cause,
        };
    }

    private static Trial Try(ReadOptions way, Func<ReadOptions, Answer> read) => read(way) switch
    {
        Misfit misfit => new Trial([], misfit.Message),
        Table table when table.FindObstacle(way) is { } obstacle => new Trial([], obstacle),
        Ambiguity further => TryFurther(further, way, read),
        _ => new Trial([way]),
    };

    /// <summary>A way may meet a further doubt. That ends, since each step must add an option.</summary>
    private static Trial TryFurther(Ambiguity further, ReadOptions way, Func<ReadOptions, Answer> read)
    {
        IEnumerable<ReadOptions> narrower = further.Ways.Take(Doubt.MostWays).Where(next => next.Arguments.Count() > way.Arguments.Count());
        return new Trial([.. narrower.SelectMany(next => Try(next, read).Working)]);
    }

    /// <summary>The options along one way that give a table, or the fault that the way met.</summary>
    private sealed record Trial(ReadOptions[] Working, string? Fault = null);
}

using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Grids;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Long;

/// <summary>
/// A list of trials gives each person many lines, and counts blocks in columns such as Block1 and Block2. Those are headed like
/// a grid's cells, but are none. Which counter and which factor are meant, only the user knows.
/// </summary>
internal static class TrialList
{
    public static Guess? Sniff(Sheet sheet, ReadOptions options)
    {
        if (options is not { Layout: null, Columns: null } || LongLines.Find(sheet) is not { } lines)
        {
            return null;
        }

        if (FindPeopleWithSeveralLines(lines) is not { } people || IsAGridOfOrders(sheet, options))
        {
            return null;
        }

        int[] counters = Array.FindAll(lines.Columns, column => IsCounter(lines.Header[column]));
        ReadOptions[] ways =
        [
            .. from counter in counters
               from factor in lines.Columns.Except(counters)
               where GivesOrders(lines, people, counter, factor)
               select (options with { Layout = Layout.Long }).With(people, counter, factor),
        ];
        var doubt = new Doubt(Unclear.ListOfTrials, lines.FirstLine, ways);
        return ways.Length > 0 ? doubt with { Subject = lines.Header.Describe(people) } : null;
    }

    private static int? FindPeopleWithSeveralLines(Frame lines) => lines.Columns
        .Where(column => ColumnNames.IsPerson(lines.Header[column]))
        .Where(column => 2 * lines.Down(column).CountDistinct() <= lines.Rows)
        .FirstOrNull();

    /// <summary>Two counters are often equal, as two steps of an order never are.</summary>
    public static bool IsAGridOfOrders(Sheet sheet, ReadOptions options) =>
        GridSniffer.FindSoundFrame(sheet, options) is { } grid && grid.Sample().All(row => row.RepeatsNothing());

    private static bool IsCounter(string heading) => ColumnNames.IsColumnKey(heading) || ColumnNames.IsPosition(heading);

    /// <summary>For each person, the factor has one level at each count, and another at every other count.</summary>
    private static bool GivesOrders(Frame lines, int people, int counter, int factor)
    {
        int steps = lines.Records.Select(line => (line[people], line[counter])).CountDistinct();
        int levels = lines.Records.Select(line => (line[people], line[factor])).CountDistinct();
        int both = lines.Records.Select(line => (line[people], line[counter], line[factor])).CountDistinct();
        bool matchOneToOne = steps == both && levels == both;
        return matchOneToOne && steps > lines.Down(people).CountDistinct();
    }
}

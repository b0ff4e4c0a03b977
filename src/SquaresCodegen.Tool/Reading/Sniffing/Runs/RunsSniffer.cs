using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Grids;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Runs;

/// <summary>Finds a column in which each field holds a whole row, as "pen, gaze, touch" or as ACB.</summary>
internal static class RunsSniffer
{
    public static Guess? Sniff(Sheet sheet, ReadOptions options)
    {
        if (RunSample.Of(sheet, options) is not { } sample)
        {
            return null;
        }

        var header = Header.OfFirstWide(sheet, sample.Width);
        var finder = new RunColumns(sheet, sample);
        if (options.Columns is not null)
        {
            int[]? asked = ColumnChoice.Of(options.Columns, header, sample.Width).Columns;
            return asked is [var only] && finder.FindCut(only, isNamed: true) is { } cut ? Select(sheet, new Run(only, cut)) : null;
        }

        Run[] runs =
        [
            .. from column in Enumerable.Range(0, sample.Width)
               let cut = finder.FindCut(column, isNamed: ColumnNames.IsOrder(header[column]))
               where cut is not null
               select new Run(column, cut),
        ];
        bool hasSteps = header.Series(Enumerable.Range(0, sample.Width)).Any(series => ColumnNames.IsStep(header[series[0]]));
        bool areColumnsOfNumbers = runs.Length > 1 && runs.Any(run => sheet.Vocabulary.IsValue(sample.Lines[^1][run.Column]));
        return runs.Length == 0 || hasSteps || areColumnsOfNumbers ? null : WeighAgainstAGrid(runs, sheet, sample, options);
    }

    /// <summary>Cells in columns of their own go before a column that spells out the same orders.</summary>
    private static Guess? WeighAgainstAGrid(Run[] runs, Sheet sheet, RunSample sample, ReadOptions options)
    {
        bool hasRoomForAGrid = sample.Width > 2 || runs.Length > 1;
        Frame? grid = hasRoomForAGrid ? GridSniffer.FindSoundFrame(sheet, options) : null;
        if (grid is not null && (grid.IsSquare || grid.HoldsOrders()))
        {
            return null;
        }

        List<ReadOptions> ways = [.. runs.Select(run => options.With(run.Column))];
        if (grid is not null)
        {
            ways.Add(options.With(grid.Columns));
        }

        return ways.Count == 1 ? Select(sheet, runs[0]) : new Doubt(Unclear.ColumnOfOrders, sheet.Records[0].Line, [.. ways]);
    }

    /// <summary>The rows go from the first field that holds the symbols to the last line that reaches the column.</summary>
    private static Choice Select(Sheet sheet, Run run)
    {
        List<Record> lines = sheet.Records;
        Field[] PartsOf(Record line) => run.Cut.PartsOf(line[run.Column], sheet);
        bool Reaches(Record line) => line.Count > run.Column;
        HashSet<Field> symbols = [.. lines.Skip(lines.Count / 2).Where(Reaches).SelectMany(PartsOf)];
        bool HoldsAnError(Record line) => sheet.Vocabulary.IsBroken(line[run.Column]);
        bool IsRow(Record line) => HoldsAnError(line) || PartsOf(line).AtLeastHalf(symbols.Contains);

        int first = lines.FindIndex(IsRow);
        int last = lines.FindLastIndex(Reaches);
        bool isHeaded = first > 0 && lines[first - 1].Count >= lines[first].Count;
        Header header = isHeaded ? Header.Of(lines[first - 1], sheet.Vocabulary) : Header.None;
        var frame = new Frame(sheet, lines[first..(last + 1)], [run.Column]) { Header = header };
        return new Choice(new RunsSelection(frame, run.Cut));
    }

    private sealed record Run(int Column, Cut Cut);
}

using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>Finds a rectangle of cells: first its rows, then its headings, then its columns, and last how it is arranged.</summary>
internal static class GridSniffer
{
    public static Guess? Sniff(Sheet sheet, ReadOptions options)
    {
        if (FindCells(sheet, options) is not { } draft)
        {
            return null;
        }

        if (draft.Doubt is { } doubt)
        {
            return doubt;
        }

        var grid = new GridSelection(draft.Frame) { Counted = draft.Counted };
        return MarkRule.HasPeopleAcross(grid) ? new Choice(grid with { IsTurned = true }) : GapRule.Apply(grid, options);
    }

    /// <summary>For other sniffers, which give way to a grid only if it leaves no doubt and has no ragged row.</summary>
    public static Frame? FindSoundFrame(Sheet sheet, ReadOptions options) =>
        FindCells(sheet, options) is { Doubt: null, Frame: var frame } && !RaggedRows.AreIn(frame) ? frame : null;

    public static Draft? FindCells(Sheet sheet, ReadOptions options)
    {
        var rule = new RowRule(sheet);
        List<Record> rows = rule.FindRows();
        if (rows.Count == 0 || FindCells(sheet, rows, rule.LineAbove(rows[0]), options) is not { } draft)
        {
            return null;
        }

        List<Record> allRows = rule.WithRowsThatFill(draft.Frame, rows);
        return allRows.Count == rows.Count ? draft : FindCells(sheet, allRows, rule.LineAbove(allRows[0]), options);
    }

    private static Draft? FindCells(Sheet sheet, List<Record> rows, Record? lineAbove, ReadOptions options)
    {
        Frame body = WithFilledColumns(new Frame(sheet, rows, []));
        Frame headed = WithFilledColumns(HeadingRule.Apply(body, lineAbove, options));
        Draft? cells = ChooseColumns(headed, options);
        return cells is { Doubt: not null } or { Frame.Order: >= 2 } ? cells : null;
    }

    private static Frame WithFilledColumns(Frame frame) => frame.With(frame.FilledColumns(frame.Width));

    private static Draft? ChooseColumns(Frame all, ReadOptions options)
    {
        if (options.Columns is not null)
        {
            return AsAsked(all, options);
        }

        if (options.Headings is not null || all.Sheet.HasOnlyCells || all.Order == 0)
        {
            bool hasRowLabels = all.Order > 0 && options.HasRowHeadings;
            return new Draft(hasRowLabels ? all.WithoutSide() : all);
        }

        Frame unmarked = MarkRule.WithoutMarkedColumns(all);
        Draft cells = MarkRule.FindNumberedColumns(unmarked, options)
            ?? ForeignRule.FindCells(unmarked, options)
            ?? AsWritten(all, options);
        return cells.With(WithLostColumns(cells.Frame, all));
    }

    private static Draft? AsAsked(Frame all, ReadOptions options)
    {
        if (ColumnChoice.Of(options.Columns, all.Header, all.Width).Columns is not { } columns)
        {
            return null;
        }

        var draft = new Draft(all.With(columns));
        return options.Headings is null ? new CountRule(options).SettleTop(draft) : draft;
    }

    /// <summary>With nothing to go by, only a square is taken, or one row again and again, or what brackets enclose.</summary>
    private static Draft AsWritten(Frame all, ReadOptions options)
    {
        bool isASquareAlone = all is { IsSquare: true, Order: > 2 } && all.Rows == all.Sheet.Records.Count;
        bool repeatsOneRow = all.Rows > 1 && all.Sample().All(row => row.SequenceEqual(all.Row(0)));
        if (isASquareAlone || repeatsOneRow || all.Sheet.IsListed)
        {
            return new Draft(all);
        }

        Frame values = all.Without(all.Columns.Where(column => all.Down(column).Most(all.Vocabulary.IsWord)));
        bool hasAFaultToReport = values.Order < 2 || values.Order > ToolLimits.OfTables.MaxOrder || RaggedRows.AreIn(values);
        if (hasAFaultToReport || options.Layout == Layout.Grid)
        {
            return new Draft(values);
        }

        ReadOptions[] ways = [options with { Layout = Layout.Grid }, options with { Layout = Layout.Lines }];
        return new Draft(values).Doubting(Unclear.NoSquare, values.Shape, ways);
    }

    /// <summary>A column of nothing but gaps is cells that were never filled in, unless its heading says otherwise.</summary>
    private static Frame WithLostColumns(Frame cells, Frame all)
    {
        int[] gaps = [.. Enumerable.Range(0, all.Width).Where(all.HasOnlyGapsIn)];
        if (gaps.Length == 0)
        {
            return cells;
        }

        HashSet<int> steps = [.. all.Header.AllSeries.Where(series => series.Intersect(cells.Columns).Any()).SelectMany(series => series)];
        bool IsAmongTheCells(int column) => cells.Order > 0 && column > cells.Columns[0] && column < cells.Columns[^1];
        bool IsLost(int column) => all.Header[column] switch
        {
            _ when steps.Contains(column) => true,
            "" => all.Columns.Contains(column),
            var heading => IsAmongTheCells(column) && !ColumnNames.IsNoCell(heading),
        };

        return cells.With(cells.Columns.Union(gaps.Where(IsLost)).Order());
    }
}

using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Lines;

/// <summary>
/// Lines: a line is a whole square if it repeats a few symbols throughout, as a sudoku's 81 digits do. A line of n² different
/// numbers is one if it stands alone, or if sums are asked for and the lines, taken as rows, make no whole squares.
/// </summary>
internal static class LinesRule
{
    /// <summary>Enough to tell whether the lines all hold the same numbers.</summary>
    private const int LinesToCompare = 8;

    public static Guess? Sniff(Sheet sheet, ReadOptions options)
    {
        var forms = new LineForms(sheet, options);
        return OfFewSymbols(forms, sheet, options) ?? OfDifferentNumbers(forms, sheet, options);
    }

    /// <summary>For the start of a list that may be too long to hold.</summary>
    public static Guess? SniffHead(Sheet head, ReadOptions options) => OfFewSymbols(new LineForms(head, options), head, options);

    private static Guess? OfFewSymbols(LineForms forms, Sheet sheet, ReadOptions options) => forms.Likely() switch
    {
        [] => null,
        [var form] when options.Layout is null && MayBeOneOrder(form, sheet, options) => OrderOrSquare(form, sheet, options),
        [var form] when options.Layout is null && MakeOneSquareAsRows(form, sheet) => RowOrSquare(sheet, options),
        [var form] => SquareLines.Select(sheet, form),
        var several => new Doubt(Unclear.ColumnOfSquares, sheet.Records[0].Line, [.. several.Select(form => options.With(form.Columns))]),
    };

    /// <summary>A B B A is one person's order as often as it is a square.</summary>
    private static bool MayBeOneOrder(LineForm form, Sheet sheet, ReadOptions options) =>
        options.AsksAboutOrders && form.Order == 2 && sheet.Records.Count > 1;

    /// <summary>Null where headings such as t1, t2 mark only some of the four as the order.</summary>
    private static Doubt? OrderOrSquare(LineForm form, Sheet sheet, ReadOptions options)
    {
        var header = Header.OfFirstWide(sheet, form.Columns[^1] + 1);
        if (header.Series(form.Columns).Any(series => series.Length < form.CellCount))
        {
            return null;
        }

        // A grid needs its columns named, since no symbol links the outer two of A B B A to the inner two.
        ReadOptions asRows = (options with { Layout = Layout.Grid }).With(form.Columns);
        return RowOrSquare(sheet, options) with { Ways = [asRows, options with { Layout = Layout.Lines }] };
    }

    private static bool MakeOneSquareAsRows(LineForm form, Sheet sheet)
    {
        int cellsInARow = form.IsOneRun ? form.CellCount : form.Columns.Length;
        return sheet.Records.Count == cellsInARow && !form.IsTooLongForARow;
    }

    /// <summary>Nine different numbers on a line are a row, unless their sums may be meant, as for magic squares.</summary>
    private static Guess? OfDifferentNumbers(LineForms forms, Sheet sheet, ReadOptions options)
    {
        Vocabulary vocabulary = sheet.Vocabulary;
        bool AreDifferent(Record cells) =>
            cells.Fields.Where(vocabulary.IsValue).CountDistinct() == cells.Count && !vocabulary.CountsUp(cells.Fields);
        bool sumsMayBeMeant = options.AsksForSums || options.Required == SquareProperties.None;
        LineForm? form = sumsMayBeMeant ? forms.Possible.Find(each => each.Order > 2 && forms.HoldsSquares(each, AreDifferent)) : null;
        if (form is null || IsHeadedAsRows(form, sheet, options))
        {
            return null;
        }

        Record[] lines = [.. sheet.Records.Select(line => form.CellsOf(line, sheet)).Where(cells => cells.Count == form.CellCount)];
        if (lines.Length == 1)
        {
            return SquareLines.Select(sheet, form);
        }

        if (!HoldTheSameNumbers(lines) && !options.OfEachSquare)
        {
            return null;
        }

        if (MakeWholeSquaresAsRows(lines, form, sheet))
        {
            return options.AsksForSums && RepeatDownwards(lines, form) ? RowOrSquare(sheet, options) : null;
        }

        return options.AsksForSums ? SquareLines.Select(sheet, form) : RowOrSquare(sheet, options);
    }

    private static bool IsHeadedAsRows(LineForm form, Sheet sheet, ReadOptions options)
    {
        var header = Header.OfFirstWide(sheet, form.Columns[^1] + 1);
        bool namesPositions = ColumnNames.IsPosition(header[form.Columns[0]]);
        return !form.IsPacked && (namesPositions || (header.LooksLikeHeadings && !options.AsksForSums));
    }

    private static bool HoldTheSameNumbers(Record[] lines) => lines.Take(LinesToCompare).All(line => !line.Fields.Except(lines[^1].Fields).Any());

    /// <summary>One line more may be headings, and the first field may be a cell and not a label.</summary>
    private static bool MakeWholeSquaresAsRows(Record[] lines, LineForm form, Sheet sheet)
    {
        bool fitTheCells = lines.Length % form.CellCount <= 1;
        bool fitTheFields = lines.Length % Record.UsualWidth(sheet.Records) == 0;
        return lines.Length >= form.CellCount && (fitTheCells || fitTheFields);
    }

    /// <summary>In a stack of Latin squares, the last square's first column would hold no repeat.</summary>
    private static bool RepeatDownwards(Record[] lines, LineForm form) =>
        lines.Length > form.CellCount + 1 && lines[^form.CellCount..].Select(line => line[0]).CountDistinct() < form.CellCount;

    private static Doubt RowOrSquare(Sheet sheet, ReadOptions options) =>
        new(Unclear.RowOrSquare, sheet.Records[0].Line, options with { Layout = Layout.Grid }, options with { Layout = Layout.Lines });
}

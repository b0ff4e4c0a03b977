using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Finds a table in lines that were skipped as text. Its cells recur in other rows and columns, as a title's words do not.</summary>
internal static class SecondTable
{
    /// <summary>Two columns are as likely a key or some settings.</summary>
    private const int SmallestSquare = 3;

    private const int LabelAndField = 2;

    /// <param name="block">Leftover lines of one width.</param>
    /// <param name="order">Of the table that was read.</param>
    public static Selection? In(Frame block, int order)
    {
        bool IsATable(Frame cells) => HasATablesShape(cells, order) && IsHeadedAsOne(cells) && !AreFigures(cells);

        Frame wholes = RecurringCells(block, cell => [cell]);
        if (IsATable(wholes))
        {
            return new GridSelection(wholes);
        }

        Frame pairs = RecurringCells(block, cell => Cut.IntoHalves.PartsOf(cell, block.Sheet));
        if (pairs.IsSquare && IsATable(pairs))
        {
            return new PairsSelection(pairs);
        }

        // The letters of any few words recur, so a row to a field takes rows enough for a square.
        bool mayHoldARowToAField = order >= SmallestSquare && block.Rows >= order && block.Order <= LabelAndField;
        IEnumerable<Frame> runs = mayHoldARowToAField ? Cut.OfOrders.Select(cut => LastFieldsCut(block, cut)) : [];
        bool FillsASquare(Frame cells) => cells.Rows >= order && cells.Order == order;
        return runs.FirstOrDefault(FillsASquare) is { } rows ? new GridSelection(rows) : null;
    }

    /// <summary>It has no columns unless every line's last field has as many parts, and those recur.</summary>
    private static Frame LastFieldsCut(Frame block, Cut cut)
    {
        Record PartsOfLastField(Record line) => cut.Apply(line, [block.Columns[^1]], block.Sheet);
        List<Record> rows = block.Records.ConvertAll(PartsOfLastField);
        bool areEquallyLong = rows.TrueForAll(row => row.Count == rows[0].Count);
        int width = areEquallyLong ? rows[0].Count : 0;
        var parts = new Frame(block.Sheet, rows, [.. Enumerable.Range(0, width)]);
        Frame recurring = RecurringCells(parts, cell => [cell]);
        return recurring.Order == width ? recurring : recurring.With([]);
    }

    private static bool HasATablesShape(Frame cells, int order)
    {
        bool isAsWideAsTheFirst = cells.Rows > 1 && cells.Order == order;
        return isAsWideAsTheFirst || cells is { IsSquare: true, Order: >= SmallestSquare };
    }

    /// <summary>The rows and columns in which all parts of most fields recur.</summary>
    private static Frame RecurringCells(Frame block, Func<Field, Field[]> partsOf)
    {
        HashSet<Field> recurring = Sequences.Moving(
            from row in Enumerable.Range(0, block.Rows)
            from column in block.Columns
            from part in partsOf(block.Records[row][column])
            where !block.Vocabulary.IsGap(part)
            select (row, column, part));

        bool Recurs(Field field) => partsOf(field).All(recurring.Contains);
        Frame rows = block with { Records = block.Records.FindAll(line => line.Fields.AtLeastHalf(Recurs)) };
        return rows.With(rows.Columns.Where(column => rows.Down(column).AtLeastHalf(Recurs)));
    }

    private static bool IsHeadedAsOne(Frame cells) =>
        cells.Header.Count == 0 || FactorHeadings.Series(cells).Any(series => series.Order == cells.Order);

    /// <summary>Numbers after a label are counts or scores.</summary>
    private static bool AreFigures(Frame cells)
    {
        bool followALabel = cells.Columns[0] > 0;
        bool IsANumber(Field cell) => FieldText.LooksLikeNumber(cells.Vocabulary.TextOf(cell));
        return followALabel && cells.Row(0).All(IsANumber);
    }
}

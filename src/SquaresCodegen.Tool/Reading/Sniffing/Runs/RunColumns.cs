using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Sniffing.Runs;

/// <summary>The evidence that a column's fields are whole rows: their parts recur in other places, while they stay in their column.</summary>
internal sealed class RunColumns(Sheet sheet, RunSample sample)
{
    /// <summary>Dates and people's names have some parts that turn up in two places, but not so many.</summary>
    private const double LeastMovingShare = 0.75;

    /// <summary>Less is needed where the user or a heading says that the column holds the orders.</summary>
    private const double LeastMovingShareIfNamed = 0.5;

    /// <summary>So that a short sheet with a fault is still read, and fails.</summary>
    private const double LeastShareWithoutRepeats = 2.0 / 3;

    /// <summary>The first cut that gives orders, if any does.</summary>
    public Cut? FindCut(int column, bool isNamed)
    {
        Field[] fields = [.. sample.Lines.Select(line => line[column])];
        HashSet<Field> beside =
        [
            .. from line in sample.Lines
               where line.Count >= sample.Width
               from other in Enumerable.Range(0, line.Count)
               where other != column
               select line[other],
        ];
        if (fields.AtLeastHalf(beside.Contains))
        {
            return null;
        }

        return Cut.OfOrders.FirstOrDefault(cut => GivesOrders(cut, fields, isNamed));
    }

    private bool GivesOrders(Cut cut, Field[] fields, bool isNamed)
    {
        string[][] rows = RowsOfUsualLength(cut, fields);
        if (rows.Length < 2 || 2 * rows.Length < fields.Length || AreNumbers(cut, rows))
        {
            return false;
        }

        if (isNamed)
        {
            return MovingShare(rows) >= LeastMovingShareIfNamed;
        }

        double shareWithoutRepeats = (double)rows.Count(row => row.RepeatsNothing()) / rows.Length;
        return MovingShare(rows) >= LeastMovingShare && shareWithoutRepeats >= LeastShareWithoutRepeats;
    }

    private string[][] RowsOfUsualLength(Cut cut, Field[] fields)
    {
        IEnumerable<string[]> rows =
            from field in fields
            where cut != Cut.IntoCharacters || PackedRows.IsRun(sheet.Vocabulary.TextOf(field))
            let parts = cut.TextsOf(field, sheet)
            where parts.Length > 1 && !parts.Contains("")
            select parts;
        return [.. rows.GroupBy(parts => parts.Length).MaxBy(alike => alike.Count())?.AsEnumerable() ?? []];
    }

    /// <summary>Ids that count up, or two digits among other columns, such as an age.</summary>
    private bool AreNumbers(Cut cut, string[][] rows)
    {
        bool areTwoDigits = cut == Cut.IntoCharacters && rows[0] is [[>= '0' and <= '9'], _];
        Field[] wholes = [.. rows.Select(row => sheet.Vocabulary.Parse(string.Concat(row)))];
        return (areTwoDigits && sample.Width > 2) || sheet.Vocabulary.CountsUp(wholes);
    }

    /// <summary>Of all parts, those that stand in more than one position.</summary>
    private static double MovingShare(string[][] rows)
    {
        IEnumerable<(int Index, string Item)> places = rows.SelectMany(row => row.Index()).Distinct();
        HashSet<string> moving = [.. places.CountBy(place => place.Item).Where(part => part.Value > 1).Select(part => part.Key)];
        return rows.Average(row => row.Count(moving.Contains)) / rows[0].Length;
    }
}

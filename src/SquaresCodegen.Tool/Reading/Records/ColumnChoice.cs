namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>What <c>--columns</c> names, by heading, by number from 1 or by a range of numbers: the columns, or else a fault.</summary>
internal sealed record ColumnChoice(int[]? Columns, string? Fault = null)
{
    private const int MostHeadingsToList = 30;

    /// <summary>All columns, if none are asked for.</summary>
    public static ColumnChoice Of(string[]? asked, Header header, int width)
    {
        if (asked is null)
        {
            return new ColumnChoice([.. Enumerable.Range(0, width)]);
        }

        ColumnChoice[] parts = [.. asked.Select(each => OfOne(each.Trim(), header, width))];
        if (Array.Find(parts, part => part.Fault is not null) is { } faulty)
        {
            return faulty;
        }

        int[] columns = [.. parts.SelectMany(part => part.Columns!)];
        return columns.RepeatsNothing() ? new ColumnChoice(columns) : Faulty("--columns names a column twice.");
    }

    /// <summary>For when the headings have not been found yet: the first line that has the names will do.</summary>
    public static int[]? Anywhere(string[] asked, Sheet sheet)
    {
        const int MostLinesAboveHeadings = 100;
        int width = sheet.Records.Select(record => record.Count).DefaultIfEmpty().Max();
        return sheet.Records
            .Take(MostLinesAboveHeadings)
            .Select(record => Of(asked, Header.Of(record, sheet.Vocabulary), width).Columns)
            .FirstOrDefault(columns => columns is not null);
    }

    private static ColumnChoice OfOne(string asked, Header header, int width)
    {
        string[] ends = asked.Split('-');
        if (ends.Length > 2 || !int.TryParse(ends[0], out int first) || !int.TryParse(ends[^1], out int last))
        {
            return ByHeading(asked, header);
        }

        return first >= 1 && first <= last && last <= width
            ? new ColumnChoice([.. Enumerable.Range(first - 1, last - first + 1)])
            : Faulty($"--columns {asked} is outside the table, whose columns are numbered from 1 to {width}.");
    }

    private static ColumnChoice ByHeading(string asked, Header header)
    {
        bool HasTheName(int column) => header[column].Equals(asked, StringComparison.OrdinalIgnoreCase);
        int[] columns = [.. Enumerable.Range(0, header.Count).Where(HasTheName)];
        string name = FieldText.Harmless(asked, FieldText.LongestName);
        return columns.Length switch
        {
            0 => Faulty($"--columns: no column is headed '{name}'. {ListHeadings(header)}"),
            1 => new ColumnChoice(columns),
            _ => Faulty($"--columns: several columns are headed '{name}'. Give their numbers."),
        };
    }

    private static string ListHeadings(Header header)
    {
        IEnumerable<string> names = Enumerable.Range(0, header.Count).Take(MostHeadingsToList).Select(header.Describe);
        return header.Count == 0 ? "There are no headings, so give numbers." : $"The headings are {Prose.List(names)}.";
    }

    private static ColumnChoice Faulty(string fault) => new(null, fault);
}

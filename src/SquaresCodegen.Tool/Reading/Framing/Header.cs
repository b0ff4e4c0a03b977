using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Framing;

/// <summary>The heading of each column of the records.</summary>
internal sealed class Header(string[] names, Record? line = null)
{
    public static Header None { get; } = new([]);

    public int Count => names.Length;

    public string this[int column] => column < names.Length ? names[column] : "";

    /// <summary>A row of headings may lack the corner above the row labels, and so sit one place to the left.</summary>
    public static Header Of(Record record, Vocabulary vocabulary, bool lacksCorner = false) =>
        new([.. lacksCorner ? [""] : Array.Empty<string>(), .. record.Fields.Select(vocabulary.TextOf)], record);

    /// <summary>An empty corner marks the first column as labels.</summary>
    public Header WithoutCorner() => new(["", .. names.Skip(1)], line);

    public bool IsOn(Record record) => line is not null && record.Fields.SequenceEqual(line.Fields);

    /// <summary>The first record that is wide enough to be one, for layouts that do not look for the headings.</summary>
    public static Header OfFirstWide(Sheet sheet, int width) => Of(sheet.Records.Find(record => record.Count >= width)!, sheet.Vocabulary);

    /// <summary>The columns whose headings are numbered alike, such as t1, t2 and t3.</summary>
    public IEnumerable<int[]> Series(IEnumerable<int> among) =>
        from column in among
        let series = ColumnNames.SeriesOf(this[column])
        where series is not null
        group column by series into alike
        where alike.Skip(1).Any() && ColumnNames.AreInTurn([.. alike.Select(column => this[column])])
        select alike.ToArray();

    /// <summary>Whether these are surely headings, and not a title such as "Square 1".</summary>
    public bool IsTelling =>
        Series(Enumerable.Range(0, Count)).Any() || (names.Any(ColumnNames.IsNoCell) && !names.Any(name => FieldText.LooksLikeNumber(name)));

    public string Describe(int column) => this[column] is { Length: > 0 } name ? FieldText.Quoted(name) : $"{column + 1}";

    /// <summary>The columns that <c>--columns</c> asks for, by heading, by number from 1, or by a range of numbers.</summary>
    /// <returns>All of them when none are asked for.</returns>
    public int[] Find(string[]? asked, int width)
    {
        if (asked is null)
        {
            return [.. Enumerable.Range(0, width)];
        }

        int[] columns = [.. asked.SelectMany(each => Find(each.Trim(), width))];
        return columns.Distinct().Count() == columns.Length ? columns : throw new BadInputException("--columns names a column twice.");
    }

    private IEnumerable<int> Find(string asked, int width)
    {
        if (asked.Split('-') is { Length: <= 2 } ends && int.TryParse(ends[0], out int first) && int.TryParse(ends[^1], out int last))
        {
            return first >= 1 && first <= last && last <= width
                ? Enumerable.Range(first - 1, last - first + 1)
                : throw new BadInputException($"--columns {asked} is outside the table, whose columns are numbered from 1 to {width}.");
        }

        string known = Count == 0
            ? "There are no headings, so give numbers."
            : $"The headings are {Prose.List(Enumerable.Range(0, Math.Min(Count, 30)).Select(Describe))}.";
        return Enumerable.Range(0, Count).Where(column => names[column].Equals(asked, StringComparison.OrdinalIgnoreCase)).ToArray() switch
        {
            [] => throw new BadInputException($"--columns: no column is headed '{FieldText.Harmless(asked, 40)}'. {known}"),
            [var only] => [only],
            _ => throw new BadInputException(
                $"--columns: several columns are headed '{FieldText.Harmless(asked, 40)}'. Give their numbers."),
        };
    }
}

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>The heading of each column of the records.</summary>
internal sealed class Header(string[] names, Record? line = null)
{
    public static Header None { get; } = new([]);

    public int Count => names.Length;

    public int? Line => line?.Line;

    /// <summary>Whether the user said, with <c>--headings</c>, that the first row is headings.</summary>
    public bool IsStated { get; private init; }

    /// <summary>The columns whose headings are numbered alike, such as t1, t2 and t3.</summary>
    public IEnumerable<int[]> AllSeries => Series(Enumerable.Range(0, Count));

    /// <summary>Numbered in turn, or with a name such as "id". A title such as "Square 1" is neither.</summary>
    public bool LooksLikeHeadings => AllSeries.Any() || (names.Any(ColumnNames.IsNoCell) && !HasANumber);

    private bool HasANumber => names.Any(name => FieldText.LooksLikeNumber(name));

    public string this[int column] => column < names.Length ? names[column] : "";

    /// <summary>A row of headings may lack the corner above the row labels, and so sit one place to the left.</summary>
    public static Header Of(Record record, Vocabulary vocabulary, bool lacksCorner = false)
    {
        IEnumerable<string> texts = record.Fields.Select(vocabulary.TextOf);
        return new Header(lacksCorner ? ["", .. texts] : [.. texts], record);
    }

    /// <summary>The first record that is wide enough to be one, for layouts that do not look for the headings.</summary>
    public static Header OfFirstWide(Sheet sheet, int width) => Of(sheet.Records.Find(record => record.Count >= width)!, sheet.Vocabulary);

    /// <summary>An empty corner marks the first column as labels.</summary>
    public Header WithoutCorner() => new(["", .. names.Skip(1)], line);

    public Header AsStated() => new(names, line) { IsStated = true };

    /// <summary>Also where a later line repeats them.</summary>
    public bool IsOn(Record record) => line is not null && record.Fields.SequenceEqual(line.Fields);

    /// <summary>The columns whose headings are alike but for a number, such as visit1 and visit3.</summary>
    public IEnumerable<int[]> Families(IEnumerable<int> among) =>
        from column in among
        let series = ColumnNames.SeriesOf(this[column])
        where series is not null
        group column by series into alike
        where alike.Count() > 1
        select alike.ToArray();

    /// <summary>The families whose numbers count up by one.</summary>
    public IEnumerable<int[]> Series(IEnumerable<int> among) =>
        Families(among).Where(family => ColumnNames.AreInTurn(Array.ConvertAll(family, column => this[column])));

    public string Describe(int column) => this[column] is { Length: > 0 } name ? FieldText.Quoted(name) : $"{column + 1}";

    /// <summary>As in: columns "t1" and "t2".</summary>
    public string Describe(int[] columns)
    {
        const int MostToList = 10;
        string noun = columns.Length == 1 ? "column" : "columns";
        return $"{noun} {Notes.ShortList(columns.Select(Describe), columns.Length, MostToList)}";
    }
}

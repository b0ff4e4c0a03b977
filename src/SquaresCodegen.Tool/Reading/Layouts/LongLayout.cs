using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>
/// One cell to a line, as in a field book. Two columns say where it is, so their values cross: each pair occurs once.
/// Headings such as row, col and trt say so too, even when a line is missing.
/// </summary>
internal sealed class LongLayout
{
    private const int MostColumns = 64;
    private const int MostUnheadedColumns = 8;

    private readonly Frame _lines;
    private readonly ReadOptions _options;
    private readonly Dictionary<int, int> _distinct = [];

    private LongLayout(Frame lines, ReadOptions options) => (_lines, _options) = (lines, options);

    private Header Header => _lines.Header;

    private bool IsAsked => _options.Layout == Layout.Long;

    public static Table? ByHeadings(Sheet sheet, ReadOptions options) =>
        FindLines(sheet) is { } lines ? new LongLayout(lines, options).ByHeadings() : null;

    public static Table? ByCrossing(Sheet sheet, ReadOptions options)
    {
        const string Advice = "no two columns say where each cell is. Name the row, the column and the value, as in --columns row,col,trt.";
        Table? table = options.Columns is null && FindLines(sheet) is { } lines ? new LongLayout(lines, options).ByCrossing(sheet) : null;
        return table is null && options.Layout == Layout.Long ? throw sheet.ErrorAt(sheet.Records[0].Line, Advice) : table;
    }

    /// <summary>From the first line as wide as most, to the last that is nearly so or starts with a value.</summary>
    private static Frame? FindLines(Sheet sheet)
    {
        List<Record> records = sheet.Records;
        int width = Record.UsualWidth(records);
        if (width is < 3 or > MostColumns || records.Count < 4)
        {
            return null;
        }

        bool IsWords(Record record) => record.Fields.All(field => sheet.Vocabulary.KindOf(field) != FieldKind.Number);

        // Words that do not line up with the columns are a title.
        bool LinesUp(Record record) =>
            record.Count == width || (record.Count > width ? !IsWords(record) || HasNotesBelow(record) : IsWords(record));
        bool HasNotesBelow(Record headings) => sheet.IsDelimited || records.Count(record => record.Count == headings.Count) > 1;
        int first = records.FindIndex(record => record.Count >= Math.Max(3, width - 1) && LinesUp(record));
        int end = 1 + records.FindLastIndex(record => record.Count >= width - 1 || sheet.Vocabulary.IsValue(record[0]));
        Record top = records[first];
        bool isHeaded = IsWords(top) && !records.Skip(first + 1).Any(record => record[1] == top[1]);
        Sheet result = sheet.With([]);
        int body = isHeaded ? first + 1 : first;
        records[..body].ForEach(record => result.Notes.Skip(record == top ? "the column headings" : "a title", record.Line));
        records[end..].ForEach(record => result.Notes.Skip("text below the table", record.Line));
        Header header = isHeaded ? Header.Of(top, sheet.Vocabulary, lacksCorner: top.Count < width) : Header.None;
        int[] columns = [.. Enumerable.Range(0, Math.Max(width, header.Count))];
        return end - first < 3 ? null : new Frame(result, records[body..end], columns) { Header = header };
    }

    private Table? ByHeadings()
    {
        if (_options.Columns is { } asked)
        {
            int[]? given = IsAsked ? Header.Find(asked, _lines.Order) : BadInputException.OrNull(() => Header.Find(asked, _lines.Order));
            return given is [var row, var column, _, ..] && (IsAsked || Cross(row, column) || AreHeadedAsKeys(row, column))
                ? new FieldBook(_lines, row, column, Headed(ColumnNames.IsSquareKey)).Read(given[2..], _options)
                : null;
        }

        // The finest keys first: subjects before the sequences that group them.
        (int Row, int Column)[] headed =
            [.. from row in Headed(ColumnNames.IsRowKey) from column in Headed(ColumnNames.IsColumnKey) select (row, column)];
        (int Row, int Column)[] crossing = [.. headed.Where(keys => Cross(keys.Row, keys.Column))];
        (int Row, int Column)[] keys = crossing.Length > 0 || Headed(ColumnNames.IsTreatment).Length == 0 ? crossing : headed;
        return keys.Length > 0 && !HasOrdersAcross() ? Read(keys.MaxBy(each => (long)Distinct(each.Row) * Distinct(each.Column))) : null;
    }

    /// <summary>In a Latin square any two of row, column and symbol cross, so numbers go before names, and left before right.</summary>
    private Table? ByCrossing(Sheet sheet)
    {
        bool isTallAndNarrow = _lines.Rows > _lines.Order && (Header.Count > 0 || _lines.Order <= MostUnheadedColumns);
        if (!IsAsked && (!isTallAndNarrow || HasOrdersAcross()))
        {
            return null;
        }

        bool HoldsNames(int column) => sheet.Vocabulary.KindOf(_lines.Records[0][column]) != FieldKind.Number;
        int[] candidates = [.. _lines.Columns.Except(Headed(ColumnNames.IsTreatment)).OrderBy(HoldsNames)];
        IEnumerable<(int Row, int Column)?> crossing =
            from later in candidates.Index()
            from earlier in candidates[..later.Index]
            where Cross(earlier, later.Item)
            select ((int, int)?)(Math.Min(earlier, later.Item), Math.Max(earlier, later.Item));
        if (crossing.FirstOrDefault() is not { } keys)
        {
            return null;
        }

        if (IsAsked || GridLayout.Try(sheet, _options) is not { HoldsOrders: true })
        {
            return Read(keys);
        }

        ReadOptions[] ways = [_options with { Layout = Layout.Grid }, _options with { Layout = Layout.Long }];
        return Symbols(keys.Row, keys.Column) is [_] ? throw sheet.DoubtAt(sheet.Records[0], "each line may be a row or one cell.", ways) : null;
    }

    private bool HasOrdersAcross() => !IsAsked
        && Headed(ColumnNames.IsTreatment).Length == 0
        && !Header.Series(_lines.Columns).All(series => series is [var first, var second] && Cross(first, second));

    private Table? Read((int Row, int Column) keys) => (Headed(ColumnNames.IsTreatment) is [_, ..] named ? named : Symbols(keys.Row, keys.Column)) switch
    {
        [] => null,
        [_] values => new FieldBook(_lines, keys.Row, keys.Column, Headed(ColumnNames.IsSquareKey)).Read(values, _options),
        var several => throw _lines.Sheet.DoubtAt(
            _lines.Records[0],
            "more than one column may hold the symbols.",
            several.Select(value => (_options with { Layout = Layout.Long }).With(keys.Row, keys.Column, value))),
    };

    /// <summary>Nearly every pair occurs, and nearly every line has its own. Rows of orders never pair a symbol with itself.</summary>
    private bool Cross(int row, int column)
    {
        long all = (long)Distinct(row) * Distinct(column);
        if (Distinct(row) < 2 || Distinct(column) < 2 || 4 * all > (5L * _lines.Rows) + 4 || 5 * all < 4L * _lines.Rows)
        {
            return false;
        }

        HashSet<(Field Row, Field Column)> pairs = [.. _lines.Down(row).Zip(_lines.Down(column))];
        bool shareSymbols = _lines.Down(row).Intersect(_lines.Down(column)).Any();
        int slack = all >= 9 ? Math.Max(1, (int)all / 8) : 0;
        return pairs.Count >= Math.Max(all, _lines.Rows) - slack && (!shareSymbols || pairs.Count(pair => pair.Row == pair.Column) > 1);
    }

    /// <summary>The other columns with about as many values as there are rows or columns, and that follow neither.</summary>
    private int[] Symbols(int row, int column)
    {
        bool Follows(int key, int other) => _lines.Down(key).Zip(_lines.Down(other)).Distinct().Count() == Distinct(key);
        int[] others = [.. _lines.Columns.Except([row, column]).Where(other => Distinct(other) > 1)];
        int most = Math.Max(Distinct(row), Distinct(column)) + 1;
        int[] few = Array.FindAll(others, other => Distinct(other) <= most && !Follows(row, other) && !Follows(column, other));
        return few.Length == 0 && others.Length == 1 && _lines.Down(others[0]).All(_lines.Sheet.Vocabulary.IsValue) ? others : few;
    }

    private bool AreHeadedAsKeys(int row, int column) => ColumnNames.IsRowKey(Header[row]) && ColumnNames.IsColumnKey(Header[column]);

    private int[] Headed(Func<string, bool> isRole) => Array.FindAll(_lines.Columns, column => isRole(Header[column]));

    private int Distinct(int column) =>
        _distinct.TryGetValue(column, out int count) ? count : _distinct[column] = _lines.Down(column).Distinct().Count();
}

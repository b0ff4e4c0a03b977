using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>
/// One field holds a whole row, as "pen, gaze, touch" or as ACB. The evidence is that its parts recur in other places
/// of other rows, while the field itself stays in its column.
/// </summary>
internal static partial class RunsLayout
{
    private const int MostColumns = 32;
    private const int RecordsToSample = 64;

    // Ten digits and the letters of one case.
    private const int LongestRun = 36;

    private static readonly string[] Joiners = ["->", "→", ";", ",", ">", "|", "/", " - ", "-", "_", " "];

    /// <summary>The parts of a field, or null when it is not of this form.</summary>
    private delegate string[]? Splitter(Sheet sheet, Field field);

    public static Table? Claim(Sheet sheet, ReadOptions options)
    {
        Record[] sample = [.. sheet.Records.TakeLast(RecordsToSample)];
        int width = Record.UsualWidth([.. sample.Skip(sample.Length / 3)]);
        if (width > MostColumns || options.Columns?.Length > 1 || sheet.HasOnlyCells)
        {
            return null;
        }

        if (IsPackedInBoxes(sheet, width) || IsOneRunToALine(sheet, sample, width))
        {
            return ReadEveryRun(sheet, options);
        }

        var header = Header.OfFirstWide(sheet, width);
        int[] columns = header.Find(options.Columns, width);
        (int Column, Splitter Split)[] runs =
        [
            .. from column in columns
               let split = FindSplitter(
                   sheet, sample, column, width, isNamed: options.Columns is not null || ColumnNames.IsOrder(header[column]))
               where split is not null
               select (column, split),
        ];
        if (runs.Length == 0 || (columns.Length > 1 && options.Columns is not null))
        {
            return null;
        }

        // Cells in columns of their own go before a column that spells out the same orders.
        Frame? grid = options.Columns is null && (width > 2 || runs.Length > 1) ? GridLayout.Try(sheet, options) : null;
        bool hasSteps = options.Columns is null && header.Series(columns).Any(series => ColumnNames.IsStep(header[series[0]]));
        if (hasSteps
            || grid is { HoldsOrders: true } or { IsSquare: true }
            || (runs.Length > 1 && runs.Any(run => sheet.Vocabulary.IsValue(sample[^1][run.Column]))))
        {
            return null;
        }

        IEnumerable<int[]> readings = runs.Select(run => new[] { run.Column }).Concat(grid is null ? [] : [grid.Columns]);
        return runs is [var (only, splitter)] && grid is null
            ? ReadColumn(sheet, only, splitter, options)
            : throw sheet.DoubtAt(sheet.Records[0], "more than one column may hold the orders.", readings.Select(options.With));
    }

    /// <summary>Such lines can be nothing else, unless they are too long or too repetitive to be rows.</summary>
    private static bool IsOneRunToALine(Sheet sheet, Record[] sample, int width)
    {
        string[][] runs = [.. sample.Where(record => record.Count == 1).Select(record => Characters(sheet, record[0])).OfType<string[]>()];
        return width == 1
            && runs is [.., var before, var last]
            && (Frame.Most(runs, run => run.Distinct().Count() > Math.Sqrt(run.Length)) || runs.Length == last.Length)
            && Frame.Most(runs.TakeLast(Math.Max(before.Length, last.Length)), run => Math.Abs(run.Length - last.Length) <= 1);
    }

    /// <summary>k runs of k characters, the same k² on most of k² lines: a sudoku with blanks between its boxes.</summary>
    private static bool IsPackedInBoxes(Sheet sheet, int k) => k > 1 && sheet.Records.Count >= k * k && sheet.Records
        .TakeLast(k * k)
        .Where(record => record.Fields.All(field => Characters(sheet, field)?.Length == k))
        .CountBy(record => string.Concat(record.Fields.SelectMany(sheet.Vocabulary.TextOf).Distinct().Order()))
        .Any(symbols => symbols.Key.Length == k * k && 2 * symbols.Value > k * k);

    private static Splitter? FindSplitter(Sheet sheet, Record[] sample, int column, int width, bool isNamed)
    {
        Field[] fields = [.. sample.Select(record => record[column])];
        HashSet<Field> beside =
            [.. sample.Where(record => record.Count >= width).SelectMany(record => record.Fields.Where((_, index) => index != column))];
        if (2 * fields.Count(beside.Contains) >= fields.Length)
        {
            return null;
        }

        IEnumerable<Splitter> joined =
            Joiners.Select<string, Splitter>(joiner => (each, field) => Parts(each.Vocabulary.TextOf(field), joiner));
        return joined
            .Append(Characters)
            .FirstOrDefault(split =>
                HoldsOrders(sheet, [.. fields.Select(field => split(sheet, field))], isPacked: split == Characters, width, isNamed));
    }

    private static bool HoldsOrders(Sheet sheet, string[]?[] split, bool isPacked, int width, bool isNamed)
    {
        string[][] rows = [.. split.OfType<string[]>().Where(parts => !parts.Contains(""))
            .GroupBy(parts => parts.Length).MaxBy(alike => alike.Count())?.ToArray() ?? []];
        bool mayBeNumbers = isPacked && width > 2 && rows is [[_, _], ..] && char.IsAsciiDigit(rows[0][0][0]);
        if (rows.Length < 2 || 2 * rows.Length < split.Length || mayBeNumbers)
        {
            return false;
        }

        int order = rows[0].Length;
        HashSet<string> moving =
        [
            .. rows
                .SelectMany(row => row.Index())
                .Distinct()
                .CountBy(each => each.Item)
                .Where(each => each.Value > 1)
                .Select(each => each.Key),
        ];
        double movingShare = rows.Average(row => row.Count(moving.Contains)) / order;
        bool rowsRepeatNothing = 3 * rows.Count(row => row.Distinct().Count() == order) >= 2 * rows.Length;
        bool countsUp = sheet.Vocabulary.CountsUp([.. rows.Select(row => sheet.Vocabulary.Parse(string.Concat(row)))]);
        return (isNamed ? movingShare >= 0.5 : movingShare >= 0.75 && rowsRepeatNothing) && !countsUp;
    }

    private static Table ReadEveryRun(Sheet sheet, ReadOptions options)
    {
        Record Unpacked(Record record) =>
            record.Fields.All(field => Characters(sheet, field) is not null) && record.Count <= Record.UsualWidth(sheet.Records[^2..])
                ? Expanded(sheet, record, Enumerable.Range(0, record.Count), Characters)
                : record;
        Sheet unpacked = sheet.With(sheet.Records.Select(Unpacked), "Read each character as one cell.");
        unpacked.IsDelimited = false;
        return Numbering.Number(Framer.Find(unpacked, options), options);
    }

    /// <summary>Rows run from the first field that holds the symbols to the last line that reaches this column.</summary>
    private static Table ReadColumn(Sheet sheet, int column, Splitter split, ReadOptions options)
    {
        List<Record> records = sheet.Records;
        List<Record> parts = [.. records.Select(record => Expanded(sheet, record, [column], split))];
        HashSet<Field> symbols = [.. parts.Skip(parts.Count / 2).SelectMany(row => row.Fields)];
        bool IsRow(Record row) => row.Count > 0 && (2 * row.Fields.Count(symbols.Contains) >= row.Count || sheet.IsBroken(row[0]));
        int first =
            Enumerable.Range(0, records.Count).First(row => IsRow(parts[row]) || (column > 0 && IsNextId(sheet, records, records[row])));
        int end = 1 + records.FindLastIndex(record => record.Count > column || IsNextId(sheet, records, record));
        int order = Math.Max(2, Record.UsualWidth(parts[first..end]));
        if (Enumerable.Range(first, end - first).FirstOrDefault(row => parts[row].Count != order, -1) is >= 0 and int ragged)
        {
            throw sheet.ErrorAt(
                records[ragged], column, $"this order has {Prose.Count(parts[ragged].Count, "cell")}, but most have {order}.");
        }

        Sheet rows = sheet.With(parts[first..end], $"Read each field of column {column + 1} as a whole row, and no other column.");
        records[..first].ForEach(record => rows.Notes.Skip("a title or headings", record.Line));
        records[end..].ForEach(record => rows.Notes.Skip("text below the table", record.Line));
        return Numbering.Number(new Frame(rows, rows.Records, [.. Enumerable.Range(0, order)]), options) with { HasParticipants = first > 0 };
    }

    /// <summary>A line with an id and nothing else is a participant without an order, not a title or a footer.</summary>
    private static bool IsNextId(Sheet sheet, List<Record> records, Record record) =>
        record.Count > 0
            && ColumnNames.SeriesOf(sheet.Vocabulary.TextOf(record[0])) is { } series
            && series == ColumnNames.SeriesOf(sheet.Vocabulary.TextOf(records[records.Count / 2][0]));

    private static Record Expanded(Sheet sheet, Record record, IEnumerable<int> columns, Splitter split)
    {
        (Field Field, int Character)[] parts = [.. columns.SelectMany(column => PartsAt(sheet, record, column, split))];
        int[] characters = record.CharacterOf(0) == 0 ? [] : [.. parts.Select(part => part.Character), record.CharacterOf(record.Count)];
        return new Record(record.Line, [.. parts.Select(part => part.Field)], characters);
    }

    private static IEnumerable<(Field, int)> PartsAt(Sheet sheet, Record record, int index, Splitter split)
    {
        int start = record.CharacterOf(index);
        return split(sheet, record[index]) is { } parts
            ? parts.Select((part, offset) => (sheet.Vocabulary.Parse(part), split == Characters ? start + offset : start))
            : [(record[index], start)];
    }

    private static string[]? Characters(Sheet sheet, Field field) =>
        sheet.Vocabulary.TextOf(field) is { Length: > 1 and <= LongestRun } text && Run().IsMatch(text)
            ? [.. text.Select(each => $"{each}")]
            : null;

    private static string[]? Parts(string text, string joiner) =>
        text
            .Trim('[', ']', '(', ')')
            .Split(joiner, joiner == " " ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.TrimEntries) is { Length: > 1 } parts
            ? parts
            : null;

    [GeneratedRegex(@"^[\p{L}0-9.]+$")]
    private static partial Regex Run();
}

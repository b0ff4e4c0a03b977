namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>The numbered ids in a column, such as P1, P2 and P3. Groups and replacements may have a series each, such as R1.</summary>
internal sealed class RowIds
{
    private readonly Vocabulary _vocabulary;
    private readonly HashSet<string> _prefixes = [];

    // The lines whose ids show that they are numbered, and no random codes.
    private int _numberedLines;

    private RowIds(int column, int firstLine, Vocabulary vocabulary) => (Column, FirstLine, _vocabulary) = (column, firstLine, vocabulary);

    public int Column { get; }

    /// <summary>Where the longest series starts.</summary>
    public int FirstLine { get; }

    /// <summary>Null unless a line is a row, and most of the rows have numbered ids.</summary>
    public static RowIds? Of(Selection selection)
    {
        if (selection is LongSelection or LinesSelection || ColumnIn(selection) is not { } column)
        {
            return null;
        }

        Frame frame = selection.Frame;
        RowIds? ids = Among(frame.Records, column, frame.Vocabulary);
        bool mostAreNumbered = ids is not null && 2 * ids._numberedLines > frame.Rows;
        return mostAreNumbered ? ids : null;
    }

    /// <summary>The column that names the rows. Of "name" and "id", it is the one with a number.</summary>
    public static int? ColumnIn(Selection selection)
    {
        Frame frame = selection.Frame;
        bool HasANumber(int column) => RowName.Of(frame.Records[0][column], frame.Vocabulary).HasDigits;
        bool NamesPeople(int column) => ColumnNames.IsPerson(frame.Header[column]);
        bool HoldsIds(int column) => NamesPeople(column) && !frame.Columns.Contains(column) && HasANumber(column);
        IEnumerable<int> headed = Enumerable.Range(0, frame.Header.Count);
        return headed.Where(HoldsIds).FirstOrNull() ?? selection.LabelColumn;
    }

    /// <summary>Null unless two labels differ in their number alone.</summary>
    public static RowIds? Among(List<Record> lines, int column, Vocabulary vocabulary)
    {
        List<Record[]> allSeries =
        [
            .. from line in lines
               let name = RowName.Of(line[column], vocabulary)
               where name.HasDigits
               group line by name.Pattern into series
               orderby series.Count() descending
               select series.ToArray(),
        ];
        bool Varies(Record[] series) => series.Any(line => line[column] != series[0][column]);
        if (allSeries is not [var longest, .. var others] || !Varies(longest))
        {
            return null;
        }

        var ids = new RowIds(column, longest[0].Line, vocabulary);
        ids.Add(longest, isNumbered: true);

        // A table of counts is labelled with the cells, which may be K1 and K2.
        bool IsACell(Record line) => longest[0].Fields.Contains(line[column]);
        foreach (Record[] series in others.Where(series => !series.Any(IsACell)))
        {
            ids.Add(series, isNumbered: ids.CountsUp(series));
        }

        return ids;
    }

    /// <summary>Only the letters before the number count, so that p7, "P 07" and P7b are all ids among P1 and P2.</summary>
    public bool IsAnId(Field label) => PrefixOf(label) is { } prefix && _prefixes.Contains(prefix);

    /// <summary>A short row may lack a field before its id.</summary>
    public bool HasAnId(Record line) => line.Fields.Take(Column + 1).Any(IsAnId);

    /// <summary>A line with a gap for its label has neither an id nor another label.</summary>
    public bool HasAnotherLabel(Record line) => !_vocabulary.IsGap(line[Column]) && !HasAnId(line);

    /// <summary>By itself, R1 is an id, but "Example 1" is not.</summary>
    private void Add(Record[] series, bool isNumbered)
    {
        Field label = series[0][Column];
        static bool IsPartOfAWord(char each) => char.IsLetterOrDigit(each) || each is '-' or '_';
        bool isOneWord = _vocabulary.TextOf(label).TrimEnd(':').All(IsPartOfAWord);
        if (isNumbered || isOneWord)
        {
            _prefixes.Add(PrefixOf(label)!);
        }

        _numberedLines += isNumbered ? series.Length : 0;
    }

    private bool CountsUp(Record[] series)
    {
        IEnumerable<RowName> names = series.Select(line => RowName.Of(line[Column], _vocabulary));
        return names.Neighbours().Any(pair => pair.After == pair.Before.Plus(1));
    }

    private string? PrefixOf(Field label)
    {
        string text = _vocabulary.TextOf(label);
        int digit = text.AsSpan().IndexOfAnyInRange('0', '9');
        return digit < 0 ? null : string.Concat(text[..digit].Where(char.IsLetter)).ToUpperInvariant();
    }
}

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>The numbered ids in a column, such as P1, P2 and P3. Groups may have a series each, such as C1, C2 and T1, T2.</summary>
internal sealed class RowIds
{
    private readonly Vocabulary _vocabulary;
    private readonly HashSet<string> _prefixes;
    private readonly int _count;

    private RowIds(int column, List<Record[]> series, Vocabulary vocabulary)
    {
        (Column, _vocabulary) = (column, vocabulary);
        _prefixes = [.. series.Select(lines => PrefixOf(lines[0][column])!)];
        _count = series.Sum(lines => lines.Length);
        FirstLine = series[0][0].Line;
    }

    public int Column { get; }

    /// <summary>Where the longest series starts.</summary>
    public int FirstLine { get; }

    /// <summary>Null unless a line is a row, and most of the rows have numbered ids.</summary>
    public static RowIds? Of(Selection selection)
    {
        if (selection is LongSelection or LinesSelection || selection.LabelColumn is not { } column)
        {
            return null;
        }

        Frame frame = selection.Frame;
        return Among(frame.Records, column, frame.Vocabulary) is { } ids && 2 * ids._count > frame.Rows ? ids : null;
    }

    /// <summary>Null unless two labels differ in their number alone.</summary>
    public static RowIds? Among(List<Record> lines, int column, Vocabulary vocabulary)
    {
        RowName NameOf(Record line) => RowName.Of(line[column], vocabulary);
        List<Record[]> alike =
        [
            .. from line in lines
               let name = NameOf(line)
               where name.HasDigits
               group line by name.Pattern into series
               orderby series.Count() descending
               select series.ToArray(),
        ];
        bool Varies(Record[] series) => series.Any(line => line[column] != series[0][column]);
        if (alike is not [var longest, .. var others] || !Varies(longest))
        {
            return null;
        }

        // Random codes are often alike by chance. And a table of counts is labelled with the cells, which may be K1 and K2.
        bool CountsUp(Record[] series) => series.Select(NameOf).Neighbours().Any(pair => pair.After == pair.Before.Plus(1));
        bool IsACell(Record line) => longest[0].Fields.Contains(line[column]);
        bool AreIds(Record[] series) => CountsUp(series) && !series.Any(IsACell);
        return new RowIds(column, [longest, .. others.Where(AreIds)], vocabulary);
    }

    /// <summary>A line with a gap for its label has neither an id nor another label.</summary>
    public bool HasAnotherLabel(Record line) => !_vocabulary.IsGap(line[Column]) && !HasAnId(line);

    /// <summary>A short row may lack a field before its id.</summary>
    private bool HasAnId(Record line) => line.Fields.Take(Column + 1).Any(IsAnId);

    /// <summary>Only the letters before the number count, so that p7, "P 07" and P7b are all ids among P1 and P2.</summary>
    private bool IsAnId(Field label) => PrefixOf(label) is { } prefix && _prefixes.Contains(prefix);

    private string? PrefixOf(Field label)
    {
        string text = _vocabulary.TextOf(label);
        int digit = text.AsSpan().IndexOfAnyInRange('0', '9');
        return digit < 0 ? null : string.Concat(text[..digit].Where(char.IsLetter)).ToUpperInvariant();
    }
}

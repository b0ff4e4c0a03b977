using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>How one CSV file is written, as its first lines show.</summary>
internal sealed class CsvDialect(char separator, bool quotesLineBreaks, string[] firstLines)
{
    /// <summary>Two words are as likely a title, such as "Square 1".</summary>
    private const int FewestWordsInATypedRow = 3;

    public char Separator => separator;

    /// <summary>Whether a quote that its line does not close goes on in the next. If not, it is text.</summary>
    public bool QuotesLineBreaks => quotesLineBreaks;

    private HashSet<string> KnownFields => field ??=
    [
        .. from line in firstLines
           where line.Contains(separator, StringComparison.Ordinal)
           from text in line.Split(separator, StringSplitOptions.TrimEntries)
           select text,
    ];

    /// <summary>Such a line is one field, unless it is a row or headings that someone typed with blanks.</summary>
    public Piece[] FieldsWithoutSeparator(string line)
    {
        List<Piece> pieces = [];
        LineSplitter.Split(line, pieces);
        string[] words = [.. pieces.Select(piece => piece.Of(line).ToString())];
        return IsARow(words) || AreHeadings(words) ? [.. pieces] : [new Piece(0, line.Length)];
    }

    /// <summary>As "id t1 t2 t3".</summary>
    private static bool AreHeadings(string[] words) =>
        new Header(words).AllSeries.Any(series => Enumerable.Range(1, words.Length - 1).All(series.Contains));

    /// <summary>Its first word may be a label.</summary>
    private bool IsARow(string[] words)
    {
        bool MayBeACell(string word) => word.Length == 1 || FieldText.LooksLikeNumber(word) || KnownFields.Contains(word);
        return words.Length >= FewestWordsInATypedRow ? words.Skip(1).All(MayBeACell) : words.All(KnownFields.Contains);
    }
}

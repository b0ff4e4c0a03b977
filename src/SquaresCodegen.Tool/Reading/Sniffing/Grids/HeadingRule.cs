using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>
/// Heading: a line of words above the rows is their headings if it lines up with them. A first row that could be cells is
/// headings if the file marks it so, with a name such as "id" or with a corner.
/// </summary>
internal static class HeadingRule
{
    /// <summary>A typed title often has as many words as a narrower table has columns.</summary>
    private const int FewestColumnsForPlainWords = 4;

    public static Frame Apply(Frame body, Record? lineAbove, ReadOptions options)
    {
        Header? words = lineAbove is null ? null : LinedUp(lineAbove, body);
        bool firstRowIsCells = body.Rows < 2 || body.Order < 2 || body.Sheet.HasOnlyCells || words is { LooksLikeHeadings: true };
        Header? firstRow = firstRowIsCells ? null : FirstRowAsHeadings(body, words, options);
        return firstRow is null ? body with { Header = words ?? Header.None } : body.WithoutTop() with { Header = firstRow };
    }

    /// <summary>Null for a title, whose words do not line up with the columns.</summary>
    private static Header? LinedUp(Record line, Frame body)
    {
        var header = Header.Of(line, body.Vocabulary);
        bool isDelimited = body.Sheet.IsDelimited;
        int width = body.Width;
        if (line.Count == width)
        {
            return isDelimited || header.LooksLikeHeadings || width >= FewestColumnsForPlainWords ? header : null;
        }

        if (line.Count > width)
        {
            // A column of notes may be empty in most rows.
            return header.LooksLikeHeadings && (isDelimited || ColumnNames.IsNoCell(header[width])) ? header : null;
        }

        return line.Count == width - 1 ? OneShort(line, header, body) : null;
    }

    /// <summary>R leaves out the corner above its row names. But if the first heading is for labels, it is the last that is lacking.</summary>
    private static Header? OneShort(Record line, Header header, Frame body)
    {
        bool isDelimited = body.Sheet.IsDelimited;
        bool hasItsCorner = line[0] == Field.Empty || (isDelimited && ColumnNames.IsNoCell(header[0]));
        if (hasItsCorner)
        {
            return isDelimited ? header : null;
        }

        return header.LooksLikeHeadings ? Header.Of(line, body.Vocabulary, lacksCorner: true) : null;
    }

    private static Header? FirstRowAsHeadings(Frame body, Header? words, ReadOptions options)
    {
        Record top = body.Records[0];
        bool lacksCorner = top.Count == body.Width - 1 && words?[0] != "";
        var header = Header.Of(top, body.Vocabulary, lacksCorner);
        if (options.Headings is { } stated)
        {
            return stated.HasFlag(Headings.Columns) && !IsHeadedAlready(body, words, stated) ? header.AsStated() : null;
        }

        if (NamesTheColumns(top, body.WithoutTop()))
        {
            return Header.Of(top, body.Vocabulary);
        }

        return body.Rows > 2 && HasACorner(body, lacksCorner) ? header.WithoutCorner() : null;
    }

    /// <summary>Under a line of words, the first row is cells unless it is one too many for whole squares.</summary>
    private static bool IsHeadedAlready(Frame body, Header? words, Headings stated)
    {
        Frame cells = stated == Headings.Both ? body.WithoutSide() : body;
        return words is not null && (cells.IsWholeSquares || !cells.WithoutTop().IsWholeSquares);
    }

    /// <summary>As in "participant,1,2,3" or "first,second". A word that stands in another row too is a cell or a label.</summary>
    private static bool NamesTheColumns(Record top, Frame below)
    {
        Vocabulary vocabulary = below.Vocabulary;
        int[] words = [.. Enumerable.Range(0, top.Count).Where(column => vocabulary.IsWord(top[column]))];
        Field[] values = [.. top.Fields.Where(vocabulary.IsValue)];
        if (words.Length == 0 || (values.Length > 0 && !vocabulary.CountsUp(values)))
        {
            return false;
        }

        var header = Header.Of(top, vocabulary);
        bool areHeadings = header.Series(words).Any()
            || words.Any(column => ColumnNames.IsNoCell(header[column]))
            || (values.Length > 0 && words.Any(column => HeadsIds(top[column], below.Down(column), vocabulary)));
        IEnumerable<Field> wordsInAnyCase = words.Select(column => vocabulary.WithoutCase(top[column]));
        return areHeadings && !wordsInAnyCase.Intersect(below.SampledCells().Select(vocabulary.WithoutCase)).Any();
    }

    /// <summary>A plain word above P1, P2 and so on.</summary>
    private static bool HeadsIds(Field word, IEnumerable<Field> ids, Vocabulary vocabulary)
    {
        bool HasDigits(Field field) => vocabulary.TextOf(field).Any(char.IsAsciiDigit);
        return !HasDigits(word) && ids.All(id => vocabulary.IsWord(id) && HasDigits(id));
    }

    /// <summary>A corner is empty, or unlike the labels below it. The headings beside it count up, or repeat those labels.</summary>
    private static bool HasACorner(Frame body, bool lacksCorner)
    {
        Vocabulary vocabulary = body.Vocabulary;
        Frame below = body.WithoutTop();
        Field[] top = lacksCorner ? [.. body.Records[0].Fields] : body.Row(0)[1..];
        Field[] side = [.. below.Down(body.Columns[0])];
        (FieldKind, string?) SortOf(Field field) => (vocabulary.KindOf(field), ColumnNames.SeriesOf(vocabulary.TextOf(field)));
        if (!lacksCorner && side.Any(label => SortOf(label) == SortOf(body[0, 0])))
        {
            return false;
        }

        IEnumerable<Field> cells = below.WithoutSide().SampledCells();
        bool isAnOperationTable = top.SequenceEqual(side) && cells.All(top.Contains);
        bool sideIsWords = side.All(vocabulary.IsWord) && !side.Intersect(cells).Any();
        return isAnOperationTable || (CountRule.CountsFromTheStart(top, vocabulary) && (sideIsWords || CountRule.SideMayBeLabels(below)));
    }
}

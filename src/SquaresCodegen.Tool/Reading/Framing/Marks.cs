using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Framing;

/// <summary>The ways in which the text marks a first row as headings, although it could be cells.</summary>
internal static class Marks
{
    /// <summary>As in "participant,1,2,3" or "first,second". A word that stands in another row too is a cell or a label.</summary>
    public static bool NamesTheColumns(Frame frame)
    {
        Vocabulary vocabulary = frame.Sheet.Vocabulary;
        Record top = frame.Records[0];
        int[] words = top.HasOnlyNaturalNumbers ? [] : [.. Enumerable.Range(0, top.Count).Where(column => vocabulary.IsWord(top[column]))];
        var header = Header.Of(top, vocabulary);
        bool HasDigits(Field field) => vocabulary.TextOf(field).Any(char.IsAsciiDigit);
        bool HeadsIds(int column) => !HasDigits(top[column]) && frame.Down(column).Skip(1).All(id => vocabulary.IsWord(id) && HasDigits(id));
        Field[] values = [.. top.Fields.Where(vocabulary.IsValue)];
        return (header.Series(words).Any()
                || words.Any(column => ColumnNames.IsNoCell(header[column]) || (HeadsIds(column) && values.Length > 0)))
            && (values.Length == 0 || vocabulary.CountsUp(values))
            && !words.Select(column => vocabulary.WithoutCase(top[column]))
                .Intersect(frame.WithoutTop().SampledCells.Select(vocabulary.WithoutCase)).Any();
    }

    /// <summary>A corner that is empty, or unlike the labels below it, with headings that count or repeat those labels.</summary>
    public static bool HasACorner(Frame frame, bool lacksCorner)
    {
        Vocabulary vocabulary = frame.Sheet.Vocabulary;
        (FieldKind, string?) SortOf(Field field) => (vocabulary.KindOf(field), ColumnNames.SeriesOf(vocabulary.TextOf(field)));
        Frame below = frame.WithoutTop();
        Field[] top = lacksCorner ? [.. frame.Records[0].Fields] : frame.Row(0)[1..];
        Field[] side = [.. below.Down(frame.Columns[0])];
        bool areWords = side.All(vocabulary.IsWord) && !side.Intersect(below.WithoutSide().SampledCells).Any();
        bool areOperands = top.SequenceEqual(side) && below.WithoutSide().SampledCells.All(top.Contains);
        return (lacksCorner || SortOf(frame[0, 0]) != SortOf(side[0]))
            && (areOperands || (CountingLines.Count(frame, top) && (areWords || CountingLines.MayBeLabels(below))));
    }
}

using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing;

/// <summary>Id: where the rows have numbered ids, a line with another label is a note. The table is guessed again without those.</summary>
internal static class IdRule
{
    /// <summary>Null where the first guess stands.</summary>
    public static Choice? Correct(Guess? guess, Sheet sheet, ReadOptions options)
    {
        Selection? first = (guess as Choice)?.Selection;
        if (FindIds(first, sheet) is not { } ids)
        {
            return null;
        }

        HashSet<Record> notes = [.. sheet.Records.Where(ids.HasAnotherLabel), .. UnlabelledAmongFooters(ids, sheet)];
        bool mayBeMisled = first is null ? notes.Count > 0 : first.Frame.Records.Exists(notes.Contains);
        if (!mayBeMisled || SelectWithout(notes, ids, first, sheet, options) is not { } second)
        {
            return null;
        }

        // If as many orders have other labels, the rows just have mixed names. With --lines, the user has said that all orders are rows.
        int otherOrders = notes.Count(line => MayBeAnOrder(line, second.Frame));
        int mostOtherOrders = options.Lines is null ? second.Frame.Rows - 1 : 0;
        return otherOrders <= mostOtherOrders ? new Choice(second) : null;
    }

    /// <summary>Also null where the first guess cannot have taken a note for a row.</summary>
    private static RowIds? FindIds(Selection? first, Sheet sheet)
    {
        if (first is LongSelection or LinesSelection)
        {
            return null;
        }

        int column = first is not null && RowIds.ColumnIn(first) is { } labels ? labels : 0;
        bool hasOnlyRows = first is not null && AreLabelledAlike(first.Frame, column);
        return hasOnlyRows ? null : RowIds.Among(sheet.Records, column, sheet.Vocabulary);
    }

    /// <summary>
    /// Orders straight below the last id may be waiting for theirs. But after an empty line, or beside notes, such a line is sooner
    /// a legend, or the headings of a table of counts.
    /// </summary>
    private static IEnumerable<Record> UnlabelledAmongFooters(RowIds ids, Sheet sheet)
    {
        int lastId = sheet.Records.FindLastIndex(line => ids.IsAnId(line[ids.Column]));
        List<Record> fromTheLastId = sheet.Records[lastId..];
        bool hasAnEmptyLine = fromTheLastId.Neighbours().Any(pair => pair.After.Line > pair.Before.Line + 1);
        bool areFooters = hasAnEmptyLine || fromTheLastId.Exists(ids.HasAnotherLabel);
        return areFooters ? fromTheLastId.Where(line => line[ids.Column] == Field.Empty) : [];
    }

    /// <summary>All labels differ in their last digits alone. That is the usual case, and is quickly seen in a long sheet.</summary>
    private static bool AreLabelledAlike(Frame rows, int column)
    {
        static ReadOnlySpan<char> WithoutLastDigits(string text) => text.AsSpan().TrimEnd("0123456789");
        ReadOnlySpan<char> StemOf(Field label) => label.IsText ? WithoutLastDigits(rows.Vocabulary.TextOf(label)) : [];
        Field top = rows.Records[0][column];
        bool IsLikeTheTop(Field label) => label != Field.Empty && StemOf(label).SequenceEqual(StemOf(top));
        return rows.Records.TrueForAll(row => IsLikeTheTop(row[column]));
    }

    /// <summary>Null unless the ids then turn out to be the rows' labels, and no cells.</summary>
    private static Selection? SelectWithout(HashSet<Record> notes, RowIds ids, Selection? first, Sheet sheet, ReadOptions options)
    {
        int top = Math.Min(ids.FirstLine, first?.Frame.FirstLine ?? ids.FirstLine);
        Record? headings = sheet.Records.FindLast(line => line.Line < ids.FirstLine);
        bool IsTitleOrHeadings(Record line) => line.Line < top || line == headings;
        bool IsARow(Record line) => !notes.Contains(line);

        Sheet withoutNotes = sheet.With(sheet.Records.Where(line => IsTitleOrHeadings(line) || IsARow(line)));
        Selection? selection = (LayoutRule.Guess(withoutNotes, options) as Choice)?.Selection;
        if (selection is null || RowIds.ColumnIn(selection) != ids.Column)
        {
            return null;
        }

        // The audit needs the whole sheet.
        Frame rows = selection.Frame with { Sheet = sheet, Records = selection.Frame.Records.FindAll(IsARow) };
        Selection ofRows = selection with { Frame = rows };
        return rows.Rows > 0 && RowIds.Of(ofRows) is not null ? ofRows : null;
    }

    /// <summary>It fills the columns of cells, and has no two alike there, as counts and means do.</summary>
    private static bool MayBeAnOrder(Record line, Frame rows)
    {
        Field[] cells = Array.ConvertAll(rows.Columns, column => line[column]);
        return line.Line != rows.Header.Line && !cells.Contains(Field.Empty) && cells.RepeatsNothing();
    }
}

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
        if (FindIdsAmongNotes(first, sheet) is not { } ids || SelectWithoutNotes(ids, first, sheet, options) is not { } second)
        {
            return null;
        }

        // If as many orders have other labels, the rows just have mixed names. With --lines, the user has said that all orders are rows.
        int otherOrders = sheet.Records.Count(line => ids.HasAnotherLabel(line) && MayBeAnOrder(line, second.Frame));
        int mostOtherOrders = options.Lines is null ? second.Frame.Rows - 1 : 0;
        return otherOrders <= mostOtherOrders ? new Choice(second) : null;
    }

    /// <summary>Null unless notes may have misled the first guess: it took one for a row, or it chose no table.</summary>
    private static RowIds? FindIdsAmongNotes(Selection? first, Sheet sheet)
    {
        if (first is null)
        {
            return RowIds.Among(sheet.Records, column: 0, sheet.Vocabulary);
        }

        if (first is LongSelection or LinesSelection)
        {
            return null;
        }

        int column = first.LabelColumn ?? 0;
        RowIds? ids = AreLabelledAlike(first.Frame, column) ? null : RowIds.Among(sheet.Records, column, sheet.Vocabulary);
        return ids is not null && first.Frame.Records.Exists(ids.HasAnotherLabel) ? ids : null;
    }

    /// <summary>All labels differ in their last digits alone. That is the usual case, and is quickly seen in a long sheet.</summary>
    private static bool AreLabelledAlike(Frame rows, int column)
    {
        ReadOnlySpan<char> StemOf(Field label) => label.IsText ? rows.Vocabulary.TextOf(label).AsSpan().TrimEnd("0123456789") : [];
        Field top = rows.Records[0][column];
        return rows.Records.TrueForAll(row => StemOf(row[column]).SequenceEqual(StemOf(top)));
    }

    /// <summary>Null unless the ids then turn out to be the rows' labels, and no cells.</summary>
    private static Selection? SelectWithoutNotes(RowIds ids, Selection? first, Sheet sheet, ReadOptions options)
    {
        int top = Math.Min(ids.FirstLine, first?.Frame.FirstLine ?? ids.FirstLine);
        Record? headings = sheet.Records.FindLast(line => line.Line < ids.FirstLine);
        bool IsTitleOrHeadings(Record line) => line.Line < top || line == headings;
        bool IsARow(Record line) => !ids.HasAnotherLabel(line);

        Sheet withoutNotes = sheet.With(sheet.Records.Where(line => IsTitleOrHeadings(line) || IsARow(line)));
        if (LayoutRule.Guess(withoutNotes, options) is not Choice { Selection: var selection } || selection.LabelColumn != ids.Column)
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

using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Syntaxes;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Where a line stands, seen from the table's rows.</summary>
internal enum Side
{
    Above,
    Among,
    Below,
}

/// <summary>A line that is not part of the table.</summary>
/// <param name="Record">As its syntax cut it.</param>
/// <param name="Words">The same, but cut at its blanks if it had no separator.</param>
/// <param name="Side">Where it stands.</param>
internal sealed record LeftoverLine(Record Record, Record Words, Side Side)
{
    /// <summary>Whether markup sets it off from the table, as it does the text round a code block.</summary>
    public bool IsProse { get; init; }

    /// <summary>Whether it has several words, but none of the separators that the rows have.</summary>
    public bool IsAPhrase { get; init; }

    /// <summary>Whether commas or their like part its fields, so that each has its column.</summary>
    public bool HasSeparators { get; init; }
}

/// <summary>All of a sheet that a selection does not name, and that the user did not exclude.</summary>
internal sealed class Leftovers(Selection selection, ReadOptions options)
{
    public Selection Selection => selection;

    public Frame Frame => selection.Frame;

    public Sheet Sheet => Frame.Sheet;

    public bool IsEmpty => Lines.Count == 0 && Sheet.Margin.Count == 0 && Columns.Length == 0 && Sheet.OtherLists.Count == 0;

    public bool AreColumnsChosen => options.Columns is not null;

    /// <summary>The sheet's records that are no rows.</summary>
    public List<LeftoverLine> Lines => field ??= FindLines();

    public IEnumerable<LeftoverLine> Margin => Sheet.Margin.Select(InTheMargin);

    /// <summary>The columns that hold something, beside the rows.</summary>
    public int[] Columns => field ??= AreColumnsChosen ? [] : selection.OtherColumns();

    /// <summary>The same, without a first column that the user called headings.</summary>
    public int[] ColumnsToAudit => options.HasRowHeadings ? Array.FindAll(Columns, column => column > Frame.Columns[0]) : Columns;

    /// <summary>The lines of the table without this one, and with it. Above the headings it can only be left out.</summary>
    public ReadOptions[] OptionsWithoutAndWith(LeftoverLine line)
    {
        var table = new LineRange(Frame.Header.Line ?? Frame.FirstLine, Frame.Records[^1].Line);
        LineRange withTheLine = table with { Last = line.Record.Line };
        return line.Side switch
        {
            Side.Below => [options with { Lines = table }, options with { Lines = withTheLine }],
            _ when !table.Contains(line.Record.Line) => [options with { Lines = table }],
            _ => [],
        };
    }

    /// <summary>Runs of leftover lines that have one width, and so could be a table of their own.</summary>
    public IEnumerable<Frame> Blocks()
    {
        static bool BelongTogether(LeftoverLine above, LeftoverLine below) => above.Side == below.Side && above.Words.Count == below.Words.Count;
        return from block in Lines.FindAll(line => !IsTheTablesHeadings(line)).Blocks(BelongTogether)
               let lines = block.ConvertAll(line => line.Words)
               where lines.Count > 1 && !IsATitleTwice(lines)
               select AsFrame(lines);
    }

    /// <summary>The last row of another table may have been taken for headings too, so they must look the part.</summary>
    private bool IsTheTablesHeadings(LeftoverLine line) => line.Record.Line == Frame.Header.Line && Frame.Header.LooksLikeHeadings;

    private static bool IsATitleTwice(List<Record> lines) => lines is [var first, var second] && first.Fields.SequenceEqual(second.Fields);

    private Frame AsFrame(List<Record> lines)
    {
        var frame = new Frame(Sheet, lines, [.. Enumerable.Range(0, lines[0].Count)]);
        var header = Header.Of(lines[0], Sheet.Vocabulary);
        bool isHeaded = header.LooksLikeHeadings && lines[0].Fields.Any(Sheet.Vocabulary.IsWord);
        return isHeaded ? frame.WithoutTop() with { Header = header } : frame;
    }

    private List<LeftoverLine> FindLines()
    {
        List<LeftoverLine> lines = [];
        int rowsAbove = 0;
        foreach (Record record in Sheet.Records)
        {
            if (rowsAbove < Frame.Rows && record == Frame.Records[rowsAbove])
            {
                rowsAbove++;
                continue;
            }

            Side side = rowsAbove == 0 ? Side.Above : rowsAbove < Frame.Rows ? Side.Among : Side.Below;
            Record words = record.Count == 1 && Sheet.IsDelimited ? WordsOf(record.Line, Sheet.Vocabulary.TextOf(record[0])) : record;
            lines.Add(new LeftoverLine(record, words, side)
            {
                IsAPhrase = words.Count > record.Count,
                HasSeparators = Sheet.IsDelimited && record.Count > 1,
            });
        }

        return lines;
    }

    private LeftoverLine InTheMargin(TextLine text)
    {
        Record words = WordsOf(text.Line, text.Text);
        Side side = text.Line <= Frame.FirstLine ? Side.Above : text.Line < Frame.Records[^1].Line ? Side.Among : Side.Below;
        return new LeftoverLine(words, words, side) { IsProse = text.IsProse, IsAPhrase = words.Count > 1 };
    }

    private Record WordsOf(int line, string text)
    {
        List<Piece> words = [];
        LineSplitter.Split(text, words);
        return new Record(line, [.. words.Select(word => Sheet.Vocabulary.Parse(word.Of(text)))]);
    }
}

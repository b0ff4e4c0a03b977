using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>The lines that may hold a table's symbols and be none of its rows: headings, a stated size, and totals.</summary>
internal sealed class ExemptLines(Frame frame, Grid grid, int lineCount)
{
    private readonly Vocabulary _vocabulary = frame.Vocabulary;

    public bool Includes(LeftoverLine line) => IsHeadings(line) || StatesTheSize(line) || IsTotals(line);

    /// <summary>It is not enough that the selection took the line for headings. The user or the line itself must say so.</summary>
    private bool IsHeadings(LeftoverLine line) =>
        frame.Header.IsOn(line.Record) && (frame.Header.IsStated || NumbersTheColumns(line.Record) || RepeatsTheRowLabels(line.Record));

    /// <summary>It counts up all the way across, perhaps after a corner.</summary>
    private bool NumbersTheColumns(Record record)
    {
        Field[] values = [.. record.Fields.Where(_vocabulary.IsValue)];
        return values.Length >= frame.Order && _vocabulary.CountsUp(values.TakeLast(Math.Max(2, frame.Order)));
    }

    /// <summary>As in the table of an operation.</summary>
    private bool RepeatsTheRowLabels(Record record) =>
        record.Fields.TakeLast(frame.Rows).SequenceEqual(frame.Down(frame.Columns[0] - 1));

    /// <summary>Any shape such as "4 x 4" does, anywhere. So do "4", "Order: 4" and "8 4" above the table, if they are true.</summary>
    private bool StatesTheSize(LeftoverLine line)
    {
        string[] texts = [.. line.Words.Fields.Select(_vocabulary.TextOf)];
        if (Asides.StartsWithAShape(string.Join(' ', texts)))
        {
            return true;
        }

        return line.Side == Side.Above && texts switch
        {
            [var size] => IsASize(size),
            [var name, var size] when !name.Any(char.IsAsciiDigit) => IsASize(size),
            [var count, ..] => Asides.StatesTheOrder(texts, grid.Order) && IsACount(count),
            _ => false,
        };
    }

    /// <summary>The order, or how many lines or squares there are.</summary>
    private bool IsACount(string text) => new[] { grid.Order, lineCount, grid.Rows / grid.Order }.Any(count => text == $"{count}");

    /// <summary>A lone 1 is sooner the first id than the count of one square.</summary>
    private bool IsASize(string text) => text != "1" && IsACount(text);

    private bool IsTotals(LeftoverLine line) => line.Side == Side.Below && Asides.AreTotals(line.Record, frame.Records[^1], _vocabulary);
}

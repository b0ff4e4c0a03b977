using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>One field holds a whole row, as "pen, gaze, touch" or as ACB.</summary>
internal static class RunsLayout
{
    public static Answer Read(RunsSelection selection, ReadOptions options)
    {
        Frame lines = selection.Frame;
        Sheet sheet = lines.Sheet;
        int column = lines.Columns[0];
        List<Record> rows = lines.Records.ConvertAll(line => selection.RowCut.Apply(line, lines.Columns, sheet));
        int order = Math.Max(2, Record.UsualWidth(rows));

        int ragged = rows.FindIndex(row => row.Count != order);
        if (ragged >= 0)
        {
            string cause = $"this order has {Prose.Count(rows[ragged].Count, "cell")}, but most have {order}.";
            return sheet.MisfitAt(lines.Records[ragged], column, cause);
        }

        var cells = new Frame(sheet, rows, [.. Enumerable.Range(0, order)]);
        string note = $"Read each field of column {column + 1} as a whole row.";
        Answer answer = Numbering.Number(cells, Places.ByLine(labelColumn: null, options), note);
        return answer is Table table ? table with { HasParticipants = lines.Header.Count > 0 } : answer;
    }
}

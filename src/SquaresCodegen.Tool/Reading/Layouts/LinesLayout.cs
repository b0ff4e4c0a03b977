using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>One square to a line, as sudokus are kept.</summary>
internal static class LinesLayout
{
    public static Answer Read(LinesSelection selection)
    {
        (Frame lines, LineForm form) = selection;
        int width = Record.UsualWidth(lines.Records);
        List<Record> squares = [];
        foreach (Record line in lines.Records)
        {
            Record cells = form.CellsOf(line, lines.Sheet);
            int surplus = line.Fields.Skip(width).Sum(field => form.CellsInAFurtherField(lines.Vocabulary.TextOf(field).Length, width));
            if (FindFault(line, cells.Count + surplus, form, lines.Sheet) is { } misfit)
            {
                return misfit;
            }

            squares.Add(cells);
        }

        int n = form.Order;
        (Record, int) Origin(int row, int column) => (squares[row / n], (row % n * n) + column);
        var stack = Frame.Gather(lines.Sheet, squares.Count * n, n, Origin);
        return Numbering.Number(stack, Places.BySquare, NoteOn(form));
    }

    public static string NoteOn(LineForm form) => $"Read each line as a square of order {form.Order}.";

    public static string WrongLength(int line, int cells, LineForm form) =>
        $"line {line}: this square has {Prose.Count(cells, "cell")}, but one of order {form.Order} has {form.CellCount}.";

    private static Misfit? FindFault(Record line, int cells, LineForm form, Sheet sheet)
    {
        int start = form.Columns[0];
        if (sheet.Vocabulary.IsBroken(line[start]))
        {
            return sheet.MisfitAt(line, start, $"this square is not filled in: it holds {sheet.Quote(line[start])}.");
        }

        return cells == form.CellCount ? null : new Misfit(WrongLength(line.Line, cells, form));
    }
}

using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>No cell is in a label: a column that was set aside may not hold, in every row, the very symbol that the row lacks.</summary>
internal static partial class NoCellInALabel
{
    public static Misfit? Find(Leftovers leftovers, Table table)
    {
        if (leftovers.Selection is not GridSelection { Frame: var frame })
        {
            return null;
        }

        if (leftovers.ColumnsToAudit.Where(column => IsCutOutOfACell(column, frame)).FirstOrNull() is { } cut)
        {
            return frame.Sheet.MisfitAt(frame.Records[0], cut, "a separator cuts through these brackets. Give each cell's symbol alone.");
        }

        var symbols = new Symbols(table, frame.Vocabulary);
        bool Lacks(Record row, Field symbol) => symbols.Contains(symbol) && frame.Columns.All(column => row[column] != symbol);
        bool HidesACell(int column) => frame.Down(column).Any(frame.Vocabulary.IsWord)
            && frame.Records.TrueForAll(row => Lacks(row, EndTowardsTheCells(row, column, frame)));

        return leftovers.ColumnsToAudit.Where(HidesACell).FirstOrNull() is { } joined
            ? frame.Sheet.MisfitAt(frame.Records[0], joined, "this field seems to hold both a label and a cell. Put a separator between them.")
            : null;
    }

    /// <summary>Commas leave "0)(0" between the cells of (0,0,0)(0,1,1).</summary>
    private static bool IsCutOutOfACell(int column, Frame frame)
    {
        bool HasALooseBracket(Field field) => LooseBracket().IsMatch(frame.Vocabulary.TextOf(field));
        bool isAmongTheCells = column > frame.Columns[0] && column < frame.Columns[^1];
        return isAmongTheCells && frame.Down(column).All(HasALooseBracket);
    }

    /// <summary>The A of "P1 A" before the cells, or of "A&lt;br&gt;" after them.</summary>
    private static Field EndTowardsTheCells(Record row, int column, Frame frame)
    {
        string text = frame.Vocabulary.TextOf(row[column]);
        string end = column < frame.Columns[0] ? text.Split(' ', ':')[^1] : string.Concat(text.TakeWhile(char.IsLetterOrDigit));
        bool isTheWholeField = end == text && frame.Header[column] != "";
        return isTheWholeField ? Field.Empty : frame.Vocabulary.Parse(end);
    }

    /// <summary>One that closes before any has opened, or that opens and is not closed.</summary>
    [GeneratedRegex(@"^[^(\[]*[)\]]|[(\[][^)\]]*$")]
    private static partial Regex LooseBracket();
}

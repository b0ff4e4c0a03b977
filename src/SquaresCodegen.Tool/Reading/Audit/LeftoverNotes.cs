using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Tells the user of all that a table left out.</summary>
internal static class LeftoverNotes
{
    public static IEnumerable<string> On(Leftovers leftovers, IEnumerable<int> columnsOfOrders)
    {
        Notes notes = leftovers.Sheet.Notes.With(null);
        foreach (LeftoverLine line in leftovers.Lines)
        {
            notes.Skip(NameOf(line, leftovers.Frame.Header), line.Record.Line);
        }

        return [.. notes.Sentences, .. OnColumns(leftovers, columnsOfOrders), .. OnCounting(leftovers.Selection.Counted)];
    }

    private static string NameOf(LeftoverLine line, Header header) => line.Side switch
    {
        _ when header.IsOn(line.Record) => "the column headings",
        Side.Above => "a title",
        Side.Among => "text between the rows",
        _ => "text below the table",
    };

    private static IEnumerable<string> OnColumns(Leftovers leftovers, IEnumerable<int> columnsOfOrders)
    {
        Frame frame = leftovers.Frame;
        int width = frame.Width;
        int empty = width - frame.FilledColumns(width).Length;
        if (empty > 0 && !leftovers.AreColumnsChosen)
        {
            yield return $"Skipped {Prose.Count(empty, "empty column")}.";
        }

        int[] skipped = [.. leftovers.Columns.Except(columnsOfOrders)];
        if (skipped.Length > 0)
        {
            yield return $"Skipped {frame.Header.Describe(skipped)}, which {(skipped.Length == 1 ? "holds" : "hold")} no cells.";
        }
    }

    private static IEnumerable<string> OnCounting(Headings counted)
    {
        const string Reason = "for headings, since it counts up and the table's shape calls for that.";
        if (counted.HasFlag(Headings.Rows))
        {
            yield return $"Took the first column {Reason}";
        }

        if (counted.HasFlag(Headings.Columns))
        {
            yield return $"Took the first row {Reason}";
        }
    }
}

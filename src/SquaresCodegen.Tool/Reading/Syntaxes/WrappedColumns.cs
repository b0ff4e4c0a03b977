using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes;

/// <summary>A console prints a wide table in parts, one below the other. This puts the parts side by side again.</summary>
internal static class WrappedColumns
{
    /// <summary>A print starts after a title or an echo, and each line that is tried costs a search.</summary>
    private const int MostLinesAbove = 10;

    public static Misfit? Join(Sheet sheet)
    {
        List<Record> records = sheet.Records;
        for (int first = 0; first < Math.Min(records.Count, MostLinesAbove); first++)
        {
            if (IsCaption(sheet, records[first]))
            {
                return JoinCaptioned(sheet, first);
            }

            if (LabelledParts(records, first) is { Count: > 1 } parts)
            {
                Replace(sheet, first, parts, hasLabels: true);
                break;
            }
        }

        return null;
    }

    /// <summary>MATLAB and Octave write "Columns 1 through 13" above each part.</summary>
    private static bool IsCaption(Sheet sheet, Record record) => record.Count switch
    {
        2 => sheet.Vocabulary.TextOf(record[0]) == "Column" && record[1] != Field.OfNumber(1),
        4 => sheet.Vocabulary.TextOf(record[0]) == "Columns" && sheet.Vocabulary.TextOf(record[2]) is "through" or "and",
        _ => false,
    };

    private static Misfit? JoinCaptioned(Sheet sheet, int first)
    {
        List<List<Record>> parts = [];
        foreach (Record record in sheet.Records.Skip(first))
        {
            if (IsCaption(sheet, record))
            {
                parts.Add([]);
            }

            parts[^1].Add(record);
        }

        if (parts.Find(part => part.Count != parts[0].Count) is { } odd)
        {
            string rows = Prose.Count(odd.Count - 1, "row");
            return sheet.MisfitAt(odd[0].Line, $"these columns have {rows}, but the first ones have {parts[0].Count - 1}.");
        }

        Replace(sheet, first, parts, hasLabels: false);
        return null;
    }

    /// <summary>R and pandas repeat the row labels under new column headings. The same headings again start another table.</summary>
    private static List<List<Record>> LabelledParts(List<Record> records, int first)
    {
        bool IsHeading(int at) => at + 1 < records.Count && records[at].Count == records[at + 1].Count - 1;
        int height = IsHeading(first) ? records.FindIndex(first + 2, record => record[0] == records[first + 1][0]) - first - 1 : 0;
        bool RepeatsTheLabels(int at) => Enumerable.Range(1, height - 1).All(row => records[at + row][0] == records[first + row][0]);
        bool IsPart(int at) =>
            at + height <= records.Count && IsHeading(at) && RepeatsTheLabels(at) && (at == first || records[at][0] != records[first][0]);

        List<List<Record>> parts = [];
        for (int at = first; height > 2 && IsPart(at); at += height)
        {
            parts.Add(records.GetRange(at, height));
        }

        return parts;
    }

    private static void Replace(Sheet sheet, int first, List<List<Record>> parts, bool hasLabels)
    {
        IEnumerable<Field> FieldsOf(int part, int row) => parts[part][row].Fields.Skip(hasLabels && part > 0 && row > 0 ? 1 : 0);
        Record Joined(int row) => new(parts[0][row].Line, [.. Enumerable.Range(0, parts.Count).SelectMany(part => FieldsOf(part, row))]);

        sheet.Records.RemoveRange(first, parts.Sum(part => part.Count));
        sheet.Records.InsertRange(first, Enumerable.Range(0, parts[0].Count).Skip(hasLabels ? 0 : 1).Select(Joined));
        sheet.Notes.Add($"Joined the {parts.Count} parts in which the columns were printed.");
    }
}

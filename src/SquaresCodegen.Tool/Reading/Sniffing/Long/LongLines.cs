using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Sniffing.Long;

/// <summary>The lines that would be cells if the sheet were in long form, under their headings.</summary>
internal static class LongLines
{
    /// <summary>A row, a column and a value.</summary>
    private const int FewestColumns = 3;

    /// <summary>Every two columns are tried as keys, and wider sheets are grids.</summary>
    private const int MostColumns = 64;

    /// <summary>The cells of the smallest square.</summary>
    private const int FewestLines = 4;

    /// <summary>From the first line as wide as most, to the last that is nearly so or starts with a value.</summary>
    public static Frame? Find(Sheet sheet)
    {
        List<Record> lines = sheet.Records;
        int width = Record.UsualWidth(lines);
        if (width is < FewestColumns or > MostColumns)
        {
            return null;
        }

        int top = lines.FindIndex(line => LinesUp(line, width, sheet));
        int end = 1 + lines.FindLastIndex(line => line.Count >= width - 1 || sheet.Vocabulary.IsValue(line[0]));
        if (end - top < FewestLines - 1)
        {
            return null;
        }

        // A word that comes back in its column is a key or a value.
        Record topLine = lines[top];
        bool isHeaded = HasNoNumber(topLine, sheet) && !lines.Skip(top + 1).Any(line => line[1] == topLine[1]);
        Header header = isHeaded ? Header.Of(topLine, sheet.Vocabulary, lacksCorner: topLine.Count < width) : Header.None;
        int[] columns = [.. Enumerable.Range(0, Math.Max(width, header.Count))];
        return new Frame(sheet, lines[(isHeaded ? top + 1 : top)..end], columns) { Header = header };
    }

    /// <summary>Headings may lack a corner, or have one more for notes. Other words that do not line up with the columns are a title.</summary>
    private static bool LinesUp(Record line, int width, Sheet sheet)
    {
        if (line.Count < width)
        {
            return line.Count == width - 1 && line.Count >= FewestColumns && HasNoNumber(line, sheet);
        }

        bool HasNotesBelow() => sheet.IsDelimited || sheet.Records.Count(other => other.Count == line.Count) > 1;
        return line.Count == width || !HasNoNumber(line, sheet) || HasNotesBelow();
    }

    private static bool HasNoNumber(Record line, Sheet sheet) => line.Fields.All(field => sheet.Vocabulary.KindOf(field) != FieldKind.Number);
}

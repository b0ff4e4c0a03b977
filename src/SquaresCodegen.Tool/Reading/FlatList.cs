namespace SquaresCodegen.Tool.Reading;

/// <summary>Cuts one flat list into rows: by its lines if they make whole squares, otherwise by the root of its length.</summary>
internal static class FlatList
{
    /// <summary>The items, if they are n strings and most have n characters, as in ["123", "231", "312"].</summary>
    public static List<Piece>? PackedRows(Source source, Piece list)
    {
        if (!source[list].Contains('"'))
        {
            return null;
        }

        List<Piece> fields = [];
        CodeTokens.Split(source, list, fields);
        return fields.Count > 2 && 2 * fields.Count(field => source[field] is ['"', .. var run, '"'] && run.Length == fields.Count) > fields.Count ? fields : null;
    }

    public static List<Piece> CutIntoRows(Source source, Piece list)
    {
        List<Piece> fields = [];
        CodeTokens.Split(source, list, fields);
        if (fields.FindIndex(field => field.Length == 0) is >= 0 and int gap)
        {
            throw source.ErrorAt(fields[gap].Start, "this cell is empty.", gap + 1);
        }

        int root = Grid.ExactRoot(fields.Count);
        int width = WidthOfEveryLine(source, fields);
        bool linesAreRows = width >= 2 && fields.Count % ((long)width * width) == 0;
        if (linesAreRows && root > width)
        {
            throw source.ErrorAt(list.Start, $"these {fields.Count} cells may be one square of order {root} or stacked squares of order {width}. Put brackets round each row.");
        }

        int order = linesAreRows ? width : root;
        return order < 2
            ? throw source.ErrorAt(list.Start, $"this list has {fields.Count} cells, which do not make a square.")
            : [.. Enumerable.Range(0, fields.Count / order).Select(row => new Piece(fields[row * order].Start, fields[((row + 1) * order) - 1].End))];
    }

    /// <summary>0 when the lines differ.</summary>
    private static int WidthOfEveryLine(Source source, List<Piece> fields)
    {
        int width = 0;
        for (int next = 0; next < fields.Count;)
        {
            int lineEnd = source.EndOfLine(fields[next].Start);
            int first = next;
            while (next < fields.Count && fields[next].Start < lineEnd)
            {
                next++;
            }

            if (width != 0 && width != next - first)
            {
                return 0;
            }

            width = next - first;
        }

        return width;
    }
}

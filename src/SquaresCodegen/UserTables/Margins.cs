namespace SquaresCodegen.UserTables;

/// <summary>Sees a heading line or an id column in a table that failed. It only adds to the message: no cell is ever skipped.</summary>
internal static class Margins
{
    private enum Look
    {
        Number,
        NumberedWord,
        Word,
    }

    /// <summary>A sentence that blames them, or null.</summary>
    public static string? Find(IReadOnlyList<Entry>[] rows, TableKeys keys)
    {
        if (rows.Any(row => row.Count == 0))
        {
            return null;
        }

        IReadOnlyList<Entry>[] below = [.. rows.Skip(1)];
        bool hasHeadings = AreHeadings(rows[0], below);
        bool hasIds = StartWithIds(hasHeadings ? below : rows);
        string headings = $"{keys.Row(0)} looks like a heading line";
        string ids = $"{keys.Column(0)} looks like an id column";
        return (hasHeadings, hasIds) switch
        {
            (true, true) => Prose.Capitalised($"{headings} and {ids}, but both were taken for cells. Leave them out."),
            (false, false) => null,
            _ => Prose.Capitalised($"{(hasHeadings ? headings : ids)}, but was taken for cells. Leave it out."),
        };
    }

    private static bool AreHeadings(IReadOnlyList<Entry> first, IReadOnlyList<Entry>[] below)
    {
        if (below.Length < 2)
        {
            return false;
        }

        // As in "id, 1, 2, 3" above rows of numbers.
        bool hasWordAboveIds = StartWithIds(below) && below.All(row => LookOf(row[0]) != LookOf(first[0]));
        return hasWordAboveIds || Shapes.Most(first, ForeignTo([.. below.SelectMany(row => row)]));
    }

    /// <summary>Ids all differ. A number among them may be a value too, but then its row has a cell more than there are values.</summary>
    private static bool StartWithIds(IReadOnlyList<Entry>[] rows)
    {
        Entry[] rest = [.. rows.SelectMany(row => row.Skip(1))];
        Func<Entry, bool> isForeign = ForeignTo(rest);
        int values = Shapes.CountDistinct(rest);
        bool IsOneTooMany(IReadOnlyList<Entry> row) => row[0].Integer is not null && values > 1 && row.Count == values + 1;

        bool allDiffer = rows.Length > 1 && Shapes.CountDistinct(rows.Select(row => row[0])) == rows.Length;
        return allDiffer && Shapes.Most(rows, row => isForeign(row[0]) || IsOneTooMany(row));
    }

    /// <summary>A value is foreign if the cells lack it, and either they recur, or most of them have another look.</summary>
    private static Func<Entry, bool> ForeignTo(Entry[] cells)
    {
        var values = new HashSet<object?>(cells.Select(cell => cell.Value));
        bool recur = values.Count > 1 && Shapes.Recur(cells);
        ILookup<Look, Entry> byLook = cells.ToLookup(LookOf);
        bool LooksOdd(Entry cell) => byLook.Any(alike => alike.Key != LookOf(cell) && 2 * alike.Count() > cells.Length);
        return cell => !values.Contains(cell.Value) && (recur || LooksOdd(cell));
    }

    private static Look LookOf(Entry cell) => cell switch
    {
        { Integer: not null } => Look.Number,
        { Value: string and [.., >= '0' and <= '9'] } => Look.NumberedWord,
        _ => Look.Word,
    };
}

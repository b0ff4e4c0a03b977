using SquaresCodegen.Verification;
using Result = (SquaresCodegen.UserTables.UserTable? Table, SquaresCodegen.UserTables.Complaint? Complaint);

namespace SquaresCodegen.UserTables;

/// <summary>Reads nested lists as flat cells, as rows, or as a stack of squares.</summary>
/// <param name="name">How messages call the table.</param>
/// <param name="required">Decides between readings, by shape alone.</param>
internal sealed class ShapeReader(string name, SquareProperties required)
{
    public Result Read(Entry whole)
    {
        if (TextRows.Split([whole]) is not [{ Count: > 0 } items])
        {
            return Refuse(Cause.NoCells, whole, $"{name} has no cells{(whole.IsKnown ? "" : " written out")} to check.");
        }

        if (IsStack(items))
        {
            return ReadStack(items, whole.Keys);
        }

        bool hasRows = whole.Keys is not null
            || items.Any(item => item.Items is not null)
            || (whole.Items is not null && TextRows.AreRows(items, required));
        return hasRows ? ReadRows(name, items, whole.Keys) : ReadFlat(whole, items);
    }

    /// <summary>Strings in lists are names, unless they cannot be, and each list is a square of text.</summary>
    private bool IsStack(IReadOnlyList<Entry> items)
    {
        bool IsSquareOfText(Entry list) => list.Items is { Count: > 1 } rows
            && rows.All(row => row.Value is string)
            && Shapes.UsualLength(TextRows.Split(rows)!) == rows.Count;

        return items[0].Items is [var first, ..] firstList
            && (first.Items is not null || (items.All(IsSquareOfText) && !CanBeNames(items, firstList.Count)));
    }

    private bool CanBeNames(IReadOnlyList<Entry> rows, int width) => PropertyRules.OfAnySymbols.HasFlag(required)
        && PropertyRules.ShapeCanHave(required, rows.Count, width, Shapes.CountValues(rows.SelectMany(row => row.Items!)));

    private Result ReadStack(IReadOnlyList<Entry> parts, IReadOnlyList<string>? keys)
    {
        List<(string Key, UserTable Square)> squares = [];
        foreach (Entry part in parts)
        {
            string key = KeyOf(squares.Count, keys);
            string partName = $"square {key} of {name}";
            Result read = part.Items is { } rows ? ReadRows(partName, rows, part.Keys) : Unusable(part, partName, "a list of rows");
            if (read.Table is not { } square)
            {
                return read;
            }

            int order = squares.Count == 0 ? square.Order : squares[0].Square.Order;
            if (square.Order != order || part.Items!.Count != order)
            {
                string shape = Prose.Shape(part.Items!.Count, square.Order);
                return Refuse(Cause.Ragged, part, $"part {key} of {name} is no square of order {order}: it has {shape}.");
            }

            squares.Add((key, square));
        }

        Entry[] cells = [.. squares.SelectMany(each => each.Square.Cells)];
        return (new UserTable(cells, squares[0].Square.Order) { Squares = [.. squares] }, null);
    }

    private static Result ReadRows(string name, IReadOnlyList<Entry> written, IReadOnlyList<string>? keys)
    {
        IReadOnlyList<Entry>[] rows = TextRows.Split(written)!;
        if (Array.IndexOf(rows, null) is >= 0 and int hidden)
        {
            return Unusable(written[hidden], $"row {KeyOf(hidden, keys)} of {name}", "a list of cells");
        }

        if (rows.All(row => row.Count == 0))
        {
            return Refuse(Cause.NoCells, written is [var first, ..] ? first : null, $"{name} has no cells to check.");
        }

        for (int row = 0; row < rows.Length; row++)
        {
            if (IndexOfUnusable(rows[row]) is >= 0 and int column)
            {
                return Unusable(rows[row][column], $"cell ({KeyOf(row, keys)}, {column}) of {name}", "a single value");
            }
        }

        int order = Shapes.UsualLength(rows);
        if (Array.FindIndex(rows, row => row.Count != order) is >= 0 and int odd)
        {
            string usual = $"row {KeyOf(Array.FindIndex(rows, row => row.Count == order), keys)} has {order}";
            string unusual = $"row {KeyOf(odd, keys)} of {name} has {Prose.Count(rows[odd].Count, "cell")}";
            return Refuse(Cause.Ragged, written[odd], $"{unusual}, but {usual}. All rows must be equally long.");
        }

        return (new UserTable([.. rows.SelectMany(row => row)], order) { RowKeys = keys }, null);
    }

    private Result ReadFlat(Entry whole, IReadOnlyList<Entry> cells)
    {
        if (IndexOfUnusable(cells) is >= 0 and int index)
        {
            return Unusable(cells[index], $"item {index} of {name}", "a single value");
        }

        if (Shapes.OrderOfFlat(cells, required) is > 0 and int order)
        {
            return (new UserTable([.. cells], order), null);
        }

        int root = (int)Math.Sqrt(cells.Count);
        string nearest = $"order {root} takes {root * root} and order {root + 1} takes {(root + 1) * (root + 1)}";
        return Refuse(Cause.NoShape, whole, Shapes.NeedsMarkedRows(required)
            ? $"{name} is flat, so it does not show how many cells a row has. Write it as rows."
            : $"{name} has {cells.Count} cells, which make no square: {nearest}. Add or remove cells, or write it as rows.");
    }

    private static int IndexOfUnusable(IReadOnlyList<Entry> cells) =>
        cells.TakeWhile(cell => cell.Value is not null).Count() is var usable && usable < cells.Count ? usable : -1;

    private static Result Unusable(Entry entry, string place, string wanted) => Refuse(Cause.NoValue, entry, entry switch
    {
        { IsKnown: false } => $"{place} is not a constant written out, so the build cannot check it.",
        { Value: null, Items: null } => $"{place} is null, so the table looks unsolved or not yet filled.",
        _ => $"{place} should be {wanted}, but is {(entry.Items is null ? entry.Spelling : "a list")}.",
    });

    private static string KeyOf(int index, IReadOnlyList<string>? keys) => keys?[index] ?? Prose.Number(index);

    private static Result Refuse(Cause cause, Entry? at, string message) => (null, new Complaint(cause, at, message));
}

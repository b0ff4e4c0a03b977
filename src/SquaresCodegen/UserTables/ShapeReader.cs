using SquaresCodegen.Verification;

namespace SquaresCodegen.UserTables;

/// <summary>Reads nested lists as flat cells, as rows, or as a stack of squares.</summary>
/// <param name="name">How messages call the table.</param>
/// <param name="required">Decides between readings, by shape alone.</param>
internal sealed class ShapeReader(string name, SquareProperties required)
{
    public ReadResult Read(Entry whole) => (TextLines.Of(whole) ?? whole.Items) switch
    {
        null when !whole.IsKnown => ReadResult.Refused(Cause.NoCells, whole, $"{name} has no cells written out to check."),
        { } items when !items.All(TextLines.IsEmpty) => whole.Items is null ? ReadText(whole, items) : ReadList(whole, items),
        _ => ReadResult.Refused(Cause.NoCells, whole, $"{name} has no cells to check."),
    };

    /// <summary>One line holds a whole table, as a sudoku's 81 digits do. But in a file of orders, "ABBA" is one person's.</summary>
    private ReadResult ReadText(Entry text, IReadOnlyList<Entry> lines)
    {
        bool asksForOrders = PropertyRules.AskForOrders(required);
        bool isAllOneLine = Equals(lines[0].Value, text.Value);
        if (lines.Count > 1 && RowsOrSquares.AreSquares(lines, required))
        {
            return ReadStack(lines, keys: null, ReadFlatSquare);
        }

        return lines.Count > 1 || (asksForOrders && !isAllOneLine)
            ? new RowReader(name, required).Read(text, lines)
            : ReadFlat(text, TextRows.Split(lines)[0]!);
    }

    private ReadResult ReadList(Entry list, IReadOnlyList<Entry> items)
    {
        bool hasThreeLevels = items[0].Items is [{ Items: not null }, ..];
        if (hasThreeLevels || NamesOrSquares.AreSquares(items, required) || NamesOrRows.AreWholeSquares(items, required))
        {
            return ReadStackOfRows(items, list.Keys);
        }

        if (RowsOrSquares.AreSquares(items, required))
        {
            return ReadStack(TextLines.WithoutEmptyEnd(items), list.Keys, ReadFlatSquare);
        }

        bool hasRows = list.Keys is not null || items.Any(item => item.Items is not null) || NamesOrRows.AreRows(items, required);
        return hasRows ? new RowReader(name, required).Read(list, items) : ReadFlat(list, items);
    }

    private ReadResult ReadStackOfRows(IReadOnlyList<Entry> parts, IReadOnlyList<Entry>? keys)
    {
        // Squares are laid over each other, so their keys must mean the same in all of them.
        var shared = new TableKeys(KeyedLists.SharedKeys(parts), KeyedLists.SharedKeys(parts.SelectMany(part => part.Items ?? [])));
        ReadResult ReadRows(Entry part, string partName) => (part.Items ?? TextLines.Of(part)) is { } rows
            ? new RowReader(partName, required, shared).Read(part, rows)
            : ReadResult.Unusable(part, partName, "a list of rows");
        return ReadStack(parts, keys, ReadRows);
    }

    private static ReadResult ReadFlatSquare(Entry part, string partName) => RowsOrSquares.CellsOf(part) is [_, ..] cells
        ? new ShapeReader(partName, SquareProperties.Latin).ReadFlat(part, cells)
        : ReadResult.Unusable(part, partName, "a list of cells");

    private ReadResult ReadStack(IReadOnlyList<Entry> parts, IReadOnlyList<Entry>? keys, Func<Entry, string, ReadResult> readSquare)
    {
        List<(string Key, UserTable Square)> squares = [];
        foreach (Entry part in parts)
        {
            string key = TableKeys.Name(keys, squares.Count);
            ReadResult read = readSquare(part, $"square {key} of {name}");
            if (read.Table is not { } square)
            {
                return read;
            }

            int order = squares.Count == 0 ? square.Order : squares[0].Square.Order;
            if (square.Order != order || square.Rows.Length != order)
            {
                string shape = Prose.Shape(square.Rows.Length, square.Order);
                return ReadResult.Refused(Cause.Ragged, part, $"part {key} of {name} is no square of order {order}: it has {shape}.");
            }

            squares.Add((key, square));
        }

        Entry[] cells = [.. squares.SelectMany(each => each.Square.Cells)];
        return ReadResult.Of(new UserTable(cells, squares[0].Square.Order) { Squares = [.. squares] });
    }

    private ReadResult ReadFlat(Entry whole, IReadOnlyList<Entry> cells)
    {
        if (ReadResult.IndexOfUnusable(cells) is int index)
        {
            return ReadResult.Unusable(cells[index], $"item {index} of {name}", "a single value").And(Misreadings.OfNulls(cells, required));
        }

        // This is how Unity's inspector holds rows. Any witness would be about the wrong cells.
        if (cells.All(cell => cell.ObjectType is not null) && !Shapes.Recur(cells))
        {
            string message = $"{name} is a flat list of objects that do not recur, as cells would.";
            return ReadResult.Refused(Cause.NoShape, whole, message).And(Misreadings.OfObject(cells[0]));
        }

        return Shapes.OrderOfFlat(cells, required) is > 0 and int order
            ? ReadResult.Of(new UserTable([.. cells], order) { IsFlat = true })
            : ReadResult.Refused(Cause.NoShape, whole, ExplainNoShape(cells.Count)).And(Misreadings.OfFlatCells(cells));
    }

    private string ExplainNoShape(int cells)
    {
        int root = (int)Math.Sqrt(cells);
        string nearest = $"order {root} takes {root * root} and order {root + 1} takes {(root + 1) * (root + 1)}";
        return Shapes.NeedsMarkedRows(required)
            ? $"{name} is flat, so it does not show how many cells a row has. Write it as rows."
            : $"{name} has {cells} cells, which make no square: {nearest}. Add or remove cells, or write it as rows.";
    }
}

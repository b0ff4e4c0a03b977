using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading;

/// <summary>A table from a file, with notes on how it was read.</summary>
internal sealed record ReadTable(Grid Grid, Notation Notation, IReadOnlyList<string> Notes);

/// <summary>
/// Text → rows → a rectangle → cells. Only a square or whole stacked squares are accepted, so a line that is wrongly
/// skipped or kept ends in an error and not in another table.
/// </summary>
internal static class TableReader
{
    public static ReadTable Read(string text, Headings? headings = null)
    {
        var source = new Source(text);
        Frame cells = new BracketLayout(source).FindLists() is { } lists ? FromLists(source, lists, headings) : FromLines(source, headings);
        if (cells.Columns > App.Limits.MaxOrder || (long)cells.Rows * cells.Columns > App.Limits.MaxCells)
        {
            throw RowList.TooLarge(source, cells.StartOf(0));
        }

        return Numbering.Number(cells, source);
    }

    private static Frame FromLists(Source source, List<Piece> lists, Headings? headings)
    {
        var rows = new RowList(source);
        if (lists is [var strings] && FlatList.PackedRows(source, strings) is { } packed)
        {
            source.Notes.Add(LineLayout.PackedNote);
            packed.ForEach(row => rows.Add(row, LineSplitter.SplitPacked));
        }
        else
        {
            (lists is [var flat] ? FlatList.CutIntoRows(source, flat) : lists).ForEach(row => rows.Add(row, CodeTokens.Split));
        }

        (int first, int last) = (source.LineOf(lists[0].Start), source.LineOf(lists[^1].End));
        string lines = first == last ? $"line {first}" : $"lines {first} to {last}";
        source.Notes.Add($"Read {(lists.Count == 1 ? "the flat list" : "the lists")} in brackets on {lines}, and nothing else.");
        return Shape(source, rows.Rows, headings);
    }

    private static Frame FromLines(Source source, Headings? headings)
    {
        (List<Row> rows, bool isPacked) = LineLayout.Read(source);
        if (!rows.Exists(row => row.Values > 0))
        {
            throw source.ErrorAt(rows.Count > 0 ? rows[0].Text.Start : 0, "there is no table here. Cells must be integers or single letters.");
        }

        (int first, int end) = Titles.FindTable(rows, isPacked);
        if (first + 1 < end && rows[first].Cells is [{ Kind: CellKind.Number } order] && order.Value == rows[first + 1].Count && end - first - 1 == order.Value)
        {
            // The order, on a line of its own.
            first++;
        }

        Frame frame;
        try
        {
            frame = Shape(source, rows[first..end], headings, first > 0 ? rows[first - 1] : null);
        }
        catch (BadInputException) when (first > 0 && Titles.IsDamagedRow(rows[first - 1], rows[end - 1]))
        {
            frame = Shape(source, rows[--first..end], headings);
        }

        source.NoteSkipped("a title or headings", [.. rows[..first].Select(row => row.Text.Start)]);
        source.NoteSkipped("text below the table", [.. rows[end..].Select(row => row.Text.Start)]);
        return frame;
    }

    private static Frame Shape(Source source, List<Row> rows, Headings? stated, Row? title = null)
    {
        var whole = Frame.Of(rows);
        Headings headings = stated ?? HeadingFinder.Find(whole);
        Frame cells = whole.Without(headings);
        if (cells.LacksCorner)
        {
            throw whole.ShortFirstRow();
        }

        Numbering.RefuseBadCells(cells);
        if (!cells.IsWholeSquares)
        {
            throw source.ErrorAt(
                whole.StartOf(0),
                $"the table that starts here has {cells.Rows} rows of {cells.Columns} cells, which is neither a square of order 2 or more nor whole stacked squares. "
                    + (title is null ? "" : $"The text on line {source.LineOf(title.Text.Start)} was taken for a title. ")
                    + "If it has headings, say so with --headings.");
        }

        if (whole.EmptyColumns > 0)
        {
            source.Notes.Add($"Skipped {whole.EmptyColumns} empty {(whole.EmptyColumns == 1 ? "column" : "columns")}.");
        }

        source.NoteSkipped("the column headings", headings.HasFlag(Headings.Columns) ? [whole.StartOf(0)] : []);
        if (headings.HasFlag(Headings.Rows))
        {
            source.Notes.Add("Skipped the row headings in the first column.");
        }

        return cells;
    }
}

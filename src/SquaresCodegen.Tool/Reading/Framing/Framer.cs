using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Framing;

/// <summary>Finds the rectangle of cells among records that are rows: first the rows, then the headings, then the columns.</summary>
internal sealed class Framer(Sheet source, ReadOptions options)
{
    public static Frame Find(Sheet sheet, ReadOptions options) => new Framer(sheet, options).Find();

    public static BadInputException NoTable(Sheet sheet) =>
        sheet.ErrorAt(
            sheet.Records is [var first, ..] ? first.Line : 1,
            "there is no table here: no rows of numbers, of letters, or of names that recur in other columns.");

    private Frame Find()
    {
        (List<Record> rows, Record? above) = new Body(source).Rows();
        int width = rows.Count > 0 ? Record.UsualWidth(rows) : throw NoTable(source);
        Frame all = TakeHeadings(new Frame(source.With(source.Records), rows, FilledColumns(rows, width)), above, width);
        width = Math.Max(Record.UsualWidth(all.Records), source.IsDelimited ? all.Header.Count : 0);
        Frame cells = ChooseColumns(all with { Columns = FilledColumns(all.Records, width) }, width);
        RefuseRaggedRows(cells, width);
        if (cells.Order < 2)
        {
            throw options.Columns is null ? NoTable(source) : new BadInputException("--columns must name at least two columns of cells.");
        }

        NoteSkippedLines(cells);
        return WithNotesOnColumns(cells, width);
    }

    private Frame TakeHeadings(Frame all, Record? above, int width)
    {
        Header? words = above is null ? null : HeaderOf(above, source, width);
        bool lacksCorner = all.Rows > 2 && all.Records[0].Count == width - 1 && words?[0] != "";
        Frame Headed(Header header) => all.WithoutTop() with { Header = header };
        if (all.Rows < 2 || all.Order < 2 || source.HasOnlyCells || words is { IsTelling: true })
        {
            return all with { Header = words ?? Header.None };
        }

        if (options.Headings is null && Marks.NamesTheColumns(all))
        {
            return Headed(Header.Of(all.Records[0], source.Vocabulary));
        }

        var header = Header.Of(all.Records[0], source.Vocabulary, lacksCorner);
        return options.Headings is { } stated && stated.HasFlag(Headings.Columns) && !IsHeadedAlready(all, words) ? Headed(header)
            : options.Headings is null && all.Rows > 2 && Marks.HasACorner(all, lacksCorner) ? Headed(header.WithoutCorner())
            : all with { Header = words ?? Header.None };
    }

    /// <summary>With a line of words above it, the first row is a cell row unless it is one too many for whole squares.</summary>
    private bool IsHeadedAlready(Frame all, Header? words)
    {
        Frame cells = options.Headings == Headings.Both ? all.WithoutSide() : all;
        return words is not null && (cells.IsWholeSquares || !cells.WithoutTop().IsWholeSquares);
    }

    /// <summary>Null for a title, whose words do not line up with the columns.</summary>
    private static Header? HeaderOf(Record above, Sheet sheet, int width)
    {
        var aligned = Header.Of(above, sheet.Vocabulary);
        if (above.Count == width - 1 && !(sheet.IsDelimited && ColumnNames.IsNoCell(aligned[0])) && above[0] != Field.Empty)
        {
            return aligned.IsTelling ? Header.Of(above, sheet.Vocabulary, lacksCorner: true) : null;
        }

        // A column of notes may be empty in most rows.
        bool hasSpareHeadings = above.Count > width && aligned.IsTelling && (sheet.IsDelimited || ColumnNames.IsNoCell(aligned[width]));
        bool linesUp = above.Count == width && (sheet.IsDelimited || aligned.IsTelling || width > 3);
        return linesUp || hasSpareHeadings || (sheet.IsDelimited && above.Count == width - 1) ? aligned : null;
    }

    /// <summary>Columns that are empty, or hold nothing but a dash, only keep the others apart.</summary>
    private int[] FilledColumns(List<Record> rows, int width)
    {
        Field dash = source.Vocabulary.Parse("-");
        bool IsDivider(int column) => column > 0 && column < width - 1 && rows.TrueForAll(row => row[column] == dash);
        bool IsFilled(int column) => rows.Exists(row => row[column] != Field.Empty) && !IsDivider(column);
        return [.. Enumerable.Range(0, width).Where(IsFilled)];
    }

    private Frame ChooseColumns(Frame all, int width)
    {
        if (options.Columns is { } asked)
        {
            Frame chosen = all with { Columns = all.Header.Find(asked, width) };
            return options.Headings is null ? new CountingLines(options).SettleTop(chosen) : chosen;
        }

        if (options.Headings is not null || source.HasOnlyCells || all.Order == 0)
        {
            return options.Headings?.HasFlag(Headings.Rows) == true && all.Order > 0 ? all.WithoutSide() : all;
        }

        Frame cells = new CellColumns(all, options).Find() ?? AsWritten(all, width);
        RefuseColumnOfGaps(all, cells, width);
        return cells;
    }

    /// <summary>With nothing to go by, only a square is taken, or what brackets enclose. Anything else would be a guess.</summary>
    private Frame AsWritten(Frame all, int width)
    {
        bool isSquareOfWords = all is { IsSquare: true, Order: > 2 } && all.Rows == source.Records.Count;
        bool repeatsOneRow = all.Rows > 1 && all.Sample.All(row => row.SequenceEqual(all.Row(0)));
        if (isSquareOfWords || repeatsOneRow || source.IsListed)
        {
            return all;
        }

        Frame values = all.Without(all.Columns.Where(column => Frame.Most(all.Down(column), source.Vocabulary.IsWord)));
        RefuseRaggedRows(values, width);
        string cause =
            $"the table that starts here has {values.Shape}. That is no square, and its symbols do not recur as in orders of conditions.";
        return values.Order < 2 || options.Layout == Layout.Grid ? values
            : values.Order > App.Limits.MaxOrder ? throw ReadLimits.TooLarge(all.Records[0].Line)
            : throw source.DoubtAt(all.Records[0], cause, options with { Layout = Layout.Grid }, options with { Layout = Layout.Lines });
    }

    /// <summary>A column of nothing but gaps may be lost cells, unless it has a heading of its own.</summary>
    private void RefuseColumnOfGaps(Frame all, Frame cells, int width)
    {
        int[] steps = [.. all.Header.Series(Enumerable.Range(0, width))
            .Where(series => series.Intersect(cells.Columns).Any()).SelectMany(series => series)];
        foreach (int column in Enumerable.Range(0, width).Where(column => all.Down(column).All(source.Vocabulary.IsGap)))
        {
            string heading = all.Header[column];
            bool isAmongTheCells = cells.Order > 0 && column > cells.Columns[0] && column < cells.Columns[^1];
            if (steps.Contains(column) || (heading == "" ? all.Columns.Contains(column) : isAmongTheCells && !ColumnNames.IsNoCell(heading)))
            {
                throw source.ErrorAt(
                    cells.Records[0], column, $"column {all.Header.Describe(column)} is empty or not filled in, all the way down.");
            }
        }
    }

    /// <summary>A row may end in a note, but only where columns are marked or headed, and a note is no cell.</summary>
    private static void RefuseRaggedRows(Frame cells, int width)
    {
        Sheet sheet = cells.Sheet;
        int needed = cells.Order == 0 ? 0 : cells.Columns.Max() + 1;
        bool mayHaveNotes = sheet.IsDelimited || cells.Header.Count > needed;
        int usual = Record.UsualWidth(cells.Records);
        int end = Math.Max(needed, usual);
        HashSet<Field>? symbols = null;
        bool IsSymbol(Field field) => (symbols ??= [.. cells.SampledCells]).Contains(field);
        bool IsNote(Field field) => sheet.Vocabulary.KindOf(field) is FieldKind.Word or FieldKind.Empty && !IsSymbol(field);
        bool HoldsNotes(int column) => cells.Down(column).Any(field => sheet.Vocabulary.IsWord(field) && IsNote(field));
        bool IsInASeries(int column) => cells.Header.Series(Enumerable.Range(0, width)).Any(series => series.Contains(column));
        bool IsHeadedAsOther(int column) => cells.Header[column].Length > 0 && !IsInASeries(column);
        bool EndsInNotes(Record row) =>
            Enumerable.Range(end, row.Count - end).All(column =>
                IsNote(row[column]) || IsHeadedAsOther(column) || (sheet.IsBroken(row[column]) && HoldsNotes(column)));
        bool IsShort(Record row) => row.Count < (mayHaveNotes ? needed : width);
        bool IsLong(Record row) => row.Count > end && !(mayHaveNotes && EndsInNotes(row));
        if (cells.Order > 0 && cells.Records.Find(row => IsShort(row) || IsLong(row)) is { } ragged)
        {
            throw sheet.ErrorAt(
                ragged,
                Math.Min(ragged.Count, end),
                $"this row has {Prose.Count(ragged.Count, "cell")}, but {(end == usual ? "most rows have" : "the table needs")} {end}.");
        }
    }

    private void NoteSkippedLines(Frame cells)
    {
        int rowsAbove = 0;
        foreach (Record record in source.Records)
        {
            if (rowsAbove < cells.Rows && record == cells.Records[rowsAbove])
            {
                rowsAbove++;
                continue;
            }

            string what = cells.Header.IsOn(record) ? "the column headings"
                : rowsAbove == 0 ? "a title"
                : rowsAbove < cells.Rows ? "text between the rows"
                : "text below the table";
            cells.Sheet.Notes.Skip(what, record.Line);
        }
    }

    private Frame WithNotesOnColumns(Frame cells, int width)
    {
        int[] skipped = [.. FilledColumns(cells.Records, cells.Records.Max(row => row.Count)).Except(cells.Columns)];
        if (options.Columns is null && Array.Find([.. skipped.Cast<int?>()], column => EndsInACell(cells, column!.Value)) is { } joined)
        {
            throw source.ErrorAt(
                cells.Records[0], joined, "this field seems to hold both a label and a cell. Put a separator between them.");
        }

        int empty = width - cells.Order - skipped.Count(column => column < width);
        if (empty > 0)
        {
            cells.Sheet.Notes.Add($"Skipped {Prose.Count(empty, "empty column")}.");
        }

        if (skipped.Length > 0)
        {
            string names = Notes.ShortList(skipped.Select(cells.Header.Describe), skipped.Length, most: 10);
            cells.Sheet.Notes.Add(
                skipped.Length == 1 ? $"Skipped column {names}, which holds no cells." : $"Skipped columns {names}, which hold no cells.");
        }

        int? person = skipped.Cast<int?>().FirstOrDefault(column => ColumnNames.IsPerson(cells.Header[column!.Value]));
        return cells with { LabelColumn = person ?? (skipped is [var first, ..] && first < cells.Columns[0] ? first : null) };
    }

    /// <summary>In "P1 A,B,C", the first field ends with the very symbol that its row lacks.</summary>
    private static bool EndsInACell(Frame cells, int column)
    {
        Vocabulary vocabulary = cells.Sheet.Vocabulary;
        HashSet<Field>? symbols = null;
        return Enumerable.Range(0, cells.Rows).All(row => vocabulary.TextOf(cells.Records[row][column]).Split(' ', ':') is [_, .., var last]
            && vocabulary.Parse(last) is var symbol
            && (symbols ??= [.. cells.SampledCells]).Contains(symbol)
            && !cells.Row(row).Contains(symbol));
    }
}

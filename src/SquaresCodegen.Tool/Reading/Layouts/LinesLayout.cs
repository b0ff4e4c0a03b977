using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>Where on its line a square stands: in some columns, as fields or as runs of characters.</summary>
internal sealed record LineForm(int[] Columns, int Order, bool IsPacked)
{
    /// <summary>What a note calls the lines that hold no square.</summary>
    public const string Text = "titles or other text";

    public int CellCount => Order * Order;

    public string Note => $"Read each line as a square of order {Order}.";

    /// <summary>Then a further field is a further cell, while after a single run it is a remark.</summary>
    public bool EndsTheLine(int width) => Columns is [_, .., var last] && last == width - 1;

    public BadInputException WrongLength(int line, int cells) =>
        new($"line {line}: this square has {Prose.Count(cells, "cell")}, but one of order {Order} has {CellCount}.");
}

/// <summary>One square to a line, as sudokus are kept. Each line has n² cells, and every n of them are the same n symbols again.</summary>
internal static class LinesLayout
{
    private const int RecordsToSample = 8;
    private const int LongestRow = 36;

    public static Table? Claim(Sheet sheet, ReadOptions options)
    {
        List<LineForm> forms = FindForms(sheet, options);
        if (forms.Count > 1)
        {
            throw sheet.DoubtAt(sheet.Records[0], "more than one column holds squares.", forms.Select(form => options.With(form.Columns)));
        }

        if (options.Layout == Layout.Lines)
        {
            const string Cause = "this line is no square: its cells do not number 4, 9, 16 and so on.";
            return forms is [var asked] ? Read(sheet, asked, options) : throw sheet.ErrorAt(sheet.Records[^1].Line, Cause);
        }

        return forms is [var form]
            ? sheet.Records.Count == (form.Columns.Length > 1 ? form.Columns.Length : form.CellCount)
                ? throw RowOrSquare(sheet, options)
                : Read(sheet, form, options)
            : OfDistinctNumbers(sheet, options);
    }

    /// <summary>The forms whose lines run through the same few symbols again and again.</summary>
    public static List<LineForm> FindForms(Sheet sheet, ReadOptions options)
    {
        List<LineForm> possible = PossibleForms(sheet, options);
        List<LineForm> evident = possible.FindAll(form => IsEvident(sheet, form));
        return evident.Count == 0 && options.Layout == Layout.Lines ? [.. possible.Take(1)]
            : evident.Count > 0 && evident[0].Columns.Length > 1 ? evident[..1]
            : evident;
    }

    /// <summary>Nine different numbers on a line are a row, unless their sums are asked about, as for magic squares.</summary>
    private static Table? OfDistinctNumbers(Sheet sheet, ReadOptions options)
    {
        bool AreDistinct(Record cells) =>
            cells.Fields.Where(sheet.Vocabulary.IsValue).Distinct().Count() == cells.Count && !sheet.Vocabulary.CountsUp(cells.Fields);
        bool mayBeMeant = options.AsksForSums || options.Required == SquareProperties.None;
        if (!mayBeMeant || PossibleForms(sheet, options).Find(form => form.Order > 2 && HoldsSquares(sheet, form, AreDistinct)) is not { } form)
        {
            return null;
        }

        Record[] lines = [.. sheet.Records.Select(record => CellsOf(sheet, record, form)).Where(cells => cells.Count == form.CellCount)];
        bool haveOneSet = lines.Take(RecordsToSample).All(line => !line.Fields.Except(lines[^1].Fields).Any());
        bool makeSquaresAsRows = lines.Length >= form.CellCount
            && (lines.Length % form.CellCount <= 1 || lines.Length % Record.UsualWidth(sheet.Records) == 0);
        bool repeatDownwards = lines.Length > form.CellCount + 1 && lines[^form.CellCount..].DistinctBy(line => line[0]).Count() < form.CellCount;
        var header = Header.OfFirstWide(sheet, form.Columns[^1] + 1);
        bool isHeadedAsRows = !form.IsPacked && (ColumnNames.IsPosition(header[form.Columns[0]]) || (header.IsTelling && !options.AsksForSums));
        return lines.Length switch
        {
            _ when isHeadedAsRows => null,
            1 => Read(sheet, form, options),
            _ when !haveOneSet && !options.OfEachSquare => null,
            _ when makeSquaresAsRows => repeatDownwards && options.AsksForSums ? throw RowOrSquare(sheet, options) : null,
            _ => options.AsksForSums ? Read(sheet, form, options) : throw RowOrSquare(sheet, options),
        };
    }

    private static Doubt RowOrSquare(Sheet sheet, ReadOptions options) => sheet.DoubtAt(
        sheet.Records[0],
        "each line may be a row or a whole square.",
        options with { Layout = Layout.Grid },
        options with { Layout = Layout.Lines });

    /// <summary>One run, a run to each row, or a field to each cell. The last two may follow a label.</summary>
    private static List<LineForm> PossibleForms(Sheet sheet, ReadOptions options)
    {
        List<Record> sample = Sample(sheet);
        int width = Record.UsualWidth(sample);
        int[] columns = Header.OfFirstWide(sheet, width).Find(options.Columns, width);
        int LengthIn(int column) =>
            sample.CountBy(record => sheet.Vocabulary.TextOf(record[column]).Length).MaxBy(each => (each.Value, Grid.ExactRoot(each.Key))).Key;

        IEnumerable<LineForm> runs =
            columns.Take(LongestRow).Select(column => new LineForm([column], Grid.ExactRoot(LengthIn(column)), IsPacked: true));
        int[][] spans = options.Columns is null && width > 2 ? [columns, columns[1..]] : [columns];
        IEnumerable<LineForm> rows = spans
            .Where(span => span.Length <= LongestRow && span.All(column => LengthIn(column) == span.Length))
            .Select(span => new LineForm(span, span.Length, IsPacked: true));
        IEnumerable<LineForm> fields = spans.Select(span => new LineForm(span, Grid.ExactRoot(span.Length), IsPacked: false));
        return [.. rows.Concat(fields).Concat(runs).Where(form => form.Order > 1)];
    }

    /// <summary>The records that are squares, whole or damaged, with their cells. The others are noted.</summary>
    public static IEnumerable<(Record Record, Record Cells)> SquaresIn(Sheet sheet, LineForm form, Notes notes)
    {
        List<Record> cut = sheet.Records.ConvertAll(record => CellsOf(sheet, record, form));
        Record model = cut.FindLast(cells => cells.Count == form.CellCount) ?? sheet.Records[^1];
        bool isAtTheTop = true;
        foreach ((Record record, Record cells) in sheet.Records.Zip(cut))
        {
            if (sheet.IsBroken(record[form.Columns[0]]))
            {
                throw sheet.ErrorAt(record, form.Columns[0], $"this square is not filled in: it holds {sheet.Quote(record[form.Columns[0]])}.");
            }

            bool isHeading = isAtTheTop
                && record != sheet.Records[^1]
                && (cells.Count <= form.Order || NumbersTheColumns(sheet, cells, model));
            if (isHeading || IsText(sheet, cells, model))
            {
                notes.Skip(LineForm.Text, record.Line);
                continue;
            }

            isAtTheTop = false;
            yield return (record, cells);
        }
    }

    private static Table Read(Sheet sheet, LineForm form, ReadOptions options)
    {
        Sheet result = sheet.With([], form.Note);
        int width = Record.UsualWidth(sheet.Records);
        List<Record> squares = [];
        foreach ((Record record, Record cells) in SquaresIn(sheet, form, result.Notes))
        {
            int count = cells.Count + (form.EndsTheLine(width) ? Math.Max(0, record.Count - width) : 0);
            squares.Add(count == form.CellCount ? cells : throw form.WrongLength(record.Line, count));
        }

        if (squares.Count == 0)
        {
            throw Framer.NoTable(sheet);
        }

        int n = form.Order;
        Frame stack = Frame.Gather(result, squares.Count * n, n, (row, column) => (squares[row / n], (row % n * n) + column));
        return Numbering.Number(stack with { IsStack = true }, options);
    }

    /// <summary>Text is mostly neither a square's symbols, nor numbers, nor the blanks of an unsolved one.</summary>
    private static bool IsText(Sheet sheet, Record cells, Record model)
    {
        bool MayBeACell(Field field) =>
            sheet.Vocabulary.KindOf(field) is FieldKind.Number or FieldKind.Missing || model.Fields.Contains(field);
        IEnumerable<string> ValuesOf(Record record) => record.Fields.Select(field => sheet.Vocabulary.TextOf(field).ToUpperInvariant());
        bool isSameInAnotherCase = cells.Count == model.Count && !ValuesOf(cells).Except(ValuesOf(model)).Any();
        return 2 * cells.Fields.Count(MayBeACell) < cells.Count && !isSameInAnotherCase;
    }

    private static bool NumbersTheColumns(Sheet sheet, Record cells, Record model) =>
        sheet.Vocabulary.CountsUp(cells.Fields) && model.Fields.Distinct().Count() < cells.Count;

    private static bool IsEvident(Sheet sheet, LineForm form)
    {
        bool isTooLongForARow = form is { IsPacked: true, Columns.Length: 1, CellCount: > LongestRow };
        bool mayBeANumber = form is { IsPacked: true, CellCount: 4 } && Record.UsualWidth(Sample(sheet)) > form.Columns.Length;

        // One more for the blank of an unsolved sudoku, and one for a typo.
        bool HasFewSymbols(Record cells) => cells.Fields.Distinct().Count() <= form.Order + 2;
        return !mayBeANumber
            && HoldsSquares(sheet, form, cells =>
                HasFewSymbols(cells) && (isTooLongForARow || RepeatsItsSymbols(sheet, [.. cells.Fields.Chunk(form.Order)])));
    }

    private static bool HoldsSquares(Sheet sheet, LineForm form, Func<Record, bool> looksRight)
    {
        List<Record> sample = Sample(sheet);
        Record[] lines = [.. sample.Select(record => CellsOf(sheet, record, form)).Where(cells => cells.Count == form.CellCount)];
        bool firstMayBeHeadings = lines.Length > 1 && !looksRight(lines[0]);
        return 2 * lines.Length >= sample.Count - 1 && Frame.Most(lines.Skip(firstMayBeHeadings ? 1 : 0), looksRight);
    }

    /// <summary>The last lines, without those that are far shorter than the longest, as titles between squares are.</summary>
    private static List<Record> Sample(Sheet sheet)
    {
        int Length(Record record) =>
            record.Count > LongestRow ? record.Count : record.Fields.Sum(field => sheet.Vocabulary.TextOf(field).Length);
        List<Record> last = [.. sheet.Records.TakeLast(RecordsToSample)];
        int longest = last.Max(Length);
        return longest > LongestRow ? last.FindAll(record => 2 * Length(record) >= longest) : last;
    }

    private static bool RepeatsItsSymbols(Sheet sheet, Field[][] rows)
    {
        bool isUnsolved = rows.Length > 2 && rows.Any(row => row.Any(field => sheet.Vocabulary.KindOf(field) == FieldKind.Missing));
        bool areOrders = Frame.Most(rows, row => row.Distinct().Count() == row.Length)
            && Frame.Most(rows[1..], row => 2 * row.Intersect(rows[0]).Count() > row.Length);
        bool symbolsMove = Enumerable.Range(0, rows.Length).All(column => rows.Any(row => row[column] != rows[0][column]));
        bool isSpacedOut = rows.Sum(row => row.Count(field => field == Field.Empty)) > 1;
        return !isSpacedOut && (isUnsolved || (areOrders && symbolsMove));
    }

    private static Record CellsOf(Sheet sheet, Record record, LineForm form)
    {
        if (!form.IsPacked)
        {
            return form.Columns.Length == record.Count && form.Columns[0] == 0
                ? record
                : new Record(record.Line, [.. form.Columns.Select(column => record[column])]);
        }

        (char Character, int At)[] characters =
        [
            .. from column in form.Columns
               from each in sheet.Vocabulary.TextOf(record[column]).Index()
               select (each.Item, record.CharacterOf(column) + each.Index),
        ];
        Field[] cells = [.. characters.Select(each => sheet.Vocabulary.Parse([each.Character]))];
        int[] places = record.CharacterOf(0) == 0 ? [] : [.. characters.Select(each => each.At)];
        return new Record(record.Line, cells, places);
    }
}

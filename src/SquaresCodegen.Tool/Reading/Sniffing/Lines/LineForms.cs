using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Sniffing.Lines;

/// <summary>The forms in which the lines of a sheet could each hold a square, judged by its last lines.</summary>
internal sealed class LineForms
{
    /// <summary>Enough to outvote a footer and a damaged line.</summary>
    private const int LinesToSample = 8;

    /// <summary>A line may hold two symbols more than its order: the blank of an unsolved sudoku, and a typo.</summary>
    private const int SpareSymbols = 2;

    private readonly Sheet _sheet;
    private readonly ReadOptions _options;
    private readonly List<Record> _sample;
    private readonly int _width;

    public LineForms(Sheet sheet, ReadOptions options)
    {
        (_sheet, _options) = (sheet, options);
        _sample = WithoutTitles([.. sheet.Records.TakeLast(LinesToSample)]);
        _width = Record.UsualWidth(_sample);
    }

    /// <summary>A run to each row, a field to each cell, or one run. The first two may follow a label.</summary>
    public List<LineForm> Possible => field ??= FindPossible();

    /// <summary>The forms whose lines run through the same few symbols again and again. If lines were asked for, any will do.</summary>
    public List<LineForm> Likely()
    {
        List<LineForm> evident = Possible.FindAll(IsEvident);
        return evident switch
        {
            [] when _options.Layout == Layout.Lines => [.. Possible.Take(1)],
            [{ IsOneRun: false } spanning, ..] => [spanning],
            _ => evident,
        };
    }

    /// <summary>About half of the lines have a square's length, and most of those look right.</summary>
    public bool HoldsSquares(LineForm form, Func<Record, bool> looksRight)
    {
        Record[] squares = [.. _sample.Select(line => form.CellsOf(line, _sheet)).Where(cells => cells.Count == form.CellCount)];
        bool firstMayBeHeadings = squares.Length > 1 && !looksRight(squares[0]);
        return 2 * squares.Length >= _sample.Count - 1 && squares.Skip(firstMayBeHeadings ? 1 : 0).Most(looksRight);
    }

    /// <summary>Where the lines are long, those that are far shorter are titles between the squares.</summary>
    private List<Record> WithoutTitles(List<Record> lines)
    {
        int Length(Record line) => line.Count > Cut.LongestPackedRow ? line.Count : line.Fields.Sum(LengthOf);
        int longest = lines.Max(Length);
        return longest > Cut.LongestPackedRow ? lines.FindAll(line => 2 * Length(line) >= longest) : lines;
    }

    private List<LineForm> FindPossible()
    {
        if (ColumnChoice.Of(_options.Columns, Header.OfFirstWide(_sheet, _width), _width).Columns is not { } columns)
        {
            return [];
        }

        bool mayHaveALabel = _options.Columns is null && _width > 2;
        int[][] spans = mayHaveALabel ? [columns, columns[1..]] : [columns];
        IEnumerable<LineForm> runsOfRows = spans
            .Where(span => span.Length <= Cut.LongestPackedRow && span.All(column => UsualLength(column) == span.Length))
            .Select(span => new LineForm(span, span.Length, IsPacked: true));
        IEnumerable<LineForm> fields = spans.Select(span => new LineForm(span, Grid.ExactRoot(span.Length), IsPacked: false));
        IEnumerable<LineForm> singleRuns = columns
            .Take(Cut.LongestPackedRow)
            .Select(column => new LineForm([column], Grid.ExactRoot(UsualLength(column)), IsPacked: true));
        IEnumerable<LineForm> forms = runsOfRows.Concat(fields).Concat(singleRuns);
        return [.. forms.Where(form => form.Order > 1 && !CutsDecimals(form))];
    }

    /// <summary>A decimal such as 0.5 is one name. In a table of names, every line has it.</summary>
    private bool CutsDecimals(LineForm form)
    {
        bool IsADecimal(Field field) => FieldText.HasADecimalPoint(_sheet.Vocabulary.TextOf(field));
        bool HasADecimal(Record line) => form.Columns.Any(column => IsADecimal(line[column]));
        return form.IsPacked && _sample.AtLeastHalf(HasADecimal);
    }

    /// <summary>In a tie, it is the length that makes a square.</summary>
    private int UsualLength(int column) =>
        _sample.CountBy(line => LengthOf(line[column])).MaxBy(length => (length.Value, Grid.ExactRoot(length.Key))).Key;

    private int LengthOf(Field field) => _sheet.Vocabulary.TextOf(field).Length;

    private bool IsEvident(LineForm form)
    {
        // Four digits beside other fields are a year or an id, sooner than a square of order 2.
        bool mayBeANumber = form is { IsPacked: true, Order: 2 } && _width > form.Columns.Length;
        bool HasFewSymbols(Record cells) => cells.Fields.CountDistinct() <= form.Order + SpareSymbols;
        bool LooksRight(Record cells) => HasFewSymbols(cells) && (form.IsTooLongForARow || LookLikeRows([.. cells.Fields.Chunk(form.Order)]));
        return !mayBeANumber && HoldsSquares(form, LooksRight);
    }

    /// <summary>The parts of a line are orders of the same symbols, or the rows of a puzzle that is not solved.</summary>
    private bool LookLikeRows(Field[][] rows)
    {
        Field[] cells = [.. rows.SelectMany(row => row)];
        bool isSpacedOut = cells.Count(cell => cell == Field.Empty) > 1;
        bool hasBlanks = cells.Any(cell => _sheet.Vocabulary.KindOf(cell) == FieldKind.Missing);

        // Cut into characters, names such as 0.5+10 would pass for rows with blanks. No puzzle has a plus in every row.
        bool HasAPlus(Field[] row) => row.Any(cell => _sheet.Vocabulary.TextOf(cell) is [JoinedName.Joiner]);
        bool isUnsolved = rows.Length > 2 && hasBlanks && !rows.All(HasAPlus);

        bool SharesMostSymbols(Field[] row) => 2 * row.Intersect(rows[0]).Count() > row.Length;
        bool Varies(int column) => rows.Any(row => row[column] != rows[0][column]);
        bool areOrders = rows.Most(row => row.RepeatsNothing())
            && rows[1..].Most(SharesMostSymbols)
            && Enumerable.Range(0, rows.Length).All(Varies);
        return !isSpacedOut && (isUnsolved || areOrders);
    }
}

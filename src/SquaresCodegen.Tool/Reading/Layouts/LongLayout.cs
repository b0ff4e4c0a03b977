using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>One cell to a line, as in a field book. Each line is put in its place, and each place needs one value.</summary>
internal sealed class LongLayout
{
    private const int MostColumnsToList = 20;

    private readonly LongSelection _selection;
    private readonly Frame _lines;
    private readonly ReadOptions _options;
    private readonly Dictionary<(RowId Row, Field Column), Record> _lineAt = [];

    private LongLayout(LongSelection selection, ReadOptions options) => (_selection, _lines, _options) = (selection, selection.Frame, options);

    private Sheet Sheet => _lines.Sheet;

    private Field[] Columns => field ??= InOrder(_lines.Down(_selection.ColumnKey));

    private RowId[] Rows => field ??= RowsInOrder();

    public static Answer Read(LongSelection selection, ReadOptions options)
    {
        var layout = new LongLayout(selection, options);
        return layout.PlaceEveryLine() ?? layout.FindEmptyPlace() ?? layout.MakeTable();
    }

    private Misfit? PlaceEveryLine() => _lines.Records.Select(Place).FirstOrDefault(misfit => misfit is not null);

    private Misfit? Place(Record line)
    {
        int[] keys = [_selection.RowKey, _selection.ColumnKey];
        if (keys.Where(key => Sheet.Vocabulary.IsGap(line[key])).FirstOrNull() is { } gap)
        {
            return Sheet.MisfitAt(line, gap, "this field is not filled in, so the line has no place.");
        }

        (RowId row, Field column) = (_selection.RowOf(line), line[_selection.ColumnKey]);
        if (_lineAt.TryAdd((row, column), line) || IsHarmlessRepeat(line, _lineAt[(row, column)]))
        {
            return null;
        }

        string earlier = $"{Sheet.LineNoun} {_lineAt[(row, column)].Line}";
        return Sheet.MisfitAt(line.Line, $"{NameOf(row)}, {NameOfColumn(column)} is given twice, here and on {earlier}.{AdviceOnStartingAgain()}");
    }

    /// <summary>If the first lines fill every place once, and as many follow, they are the first of several tables.</summary>
    private string AdviceOnStartingAgain()
    {
        int places = _lineAt.Count;
        bool areTheFirstLines = _lineAt.Values.Max(line => line.Line) == _lines.Records[places - 1].Line;
        bool fillEveryPlace = places == (long)Rows.Length * Columns.Length;
        if (!areTheFirstLines || !fillEveryPlace || _lines.Rows < 2 * places)
        {
            return "";
        }

        string first = $"{_lines.Header.Line ?? _lines.FirstLine}-{_lines.Records[places - 1].Line}";
        return $" If these are several tables, check one at a time, starting with --lines {first}.";
    }

    /// <summary>A list of trials repeats a block's condition on each of its lines. Unless the user named the keys, it may be two people.</summary>
    private bool IsHarmlessRepeat(Record line, Record earlier) =>
        _options.Columns is not null && _lines.Columns.All(value => line[value] == earlier[value]);

    private Misfit? FindEmptyPlace()
    {
        IEnumerable<Misfit> misfits =
            from row in Rows
            from column in Columns
            where !_lineAt.ContainsKey((row, column))
            let line = _lines.Records.First(line => _selection.RowOf(line) == row).Line
            select Sheet.MisfitAt(line, $"{NameOf(row)}, which is on this {Sheet.LineNoun}, has no cell for {NameOfColumn(column)}.");
        return misfits.FirstOrDefault();
    }

    /// <summary>Several columns of values give a stack, as the two factors of a Graeco-Latin design do.</summary>
    private Answer MakeTable()
    {
        Notation places = Notation.Plain with
        {
            Row = row => NameOf(Rows[row]),
            Column = column => NameOfColumn(Columns[column]),
            Cell = (row, column) => $"{Sheet.LineNoun} {LineAt(row, column).Line}",
            Square = Places.NameOfSquare,
        };
        Answer stack = Overlay.Stack([.. _lines.Columns.Select(TableOfValuesIn)], places);
        if (stack is not Table table)
        {
            return stack;
        }

        return table.Noting(Notes()) with
        {
            HasParticipants = ColumnNames.IsPerson(_lines.Header[_selection.RowKey]),
            HeadingOf = column => FieldText.Harmless(Sheet.Vocabulary.TextOf(Columns[column]), 20),
        };
    }

    private Answer TableOfValuesIn(int value)
    {
        var cells = Frame.Gather(Sheet, Rows.Length, Columns.Length, (row, column) => (LineAt(row, column), value));
        return Numbering.Number(cells, Places.ByCount(_options));
    }

    private IEnumerable<string> Notes()
    {
        Header header = _lines.Header;
        string keys = $"rows from column {header.Describe(_selection.RowKey)}, columns from {header.Describe(_selection.ColumnKey)}";
        yield return $"Read one cell a line: {keys} and values from {Prose.List(_lines.Columns.Select(header.Describe))}.";

        if (_selection.SquareKey is { } key && _lines.Down(key).CountDistinct() is > 1 and int parts)
        {
            yield return $"Column {header.Describe(key)} parts the rows into {parts} sets, which were read one below the other.";
        }

        if (!Columns.All(Sheet.Vocabulary.IsValue))
        {
            string more = Columns.Length > MostColumnsToList ? ", and so on" : "";
            yield return $"Took the columns in the order {Prose.List(Columns.Take(MostColumnsToList).Select(Sheet.Quote))}{more}.";
        }

        if (_lines.Rows > _lineAt.Count)
        {
            yield return $"Counted each cell once, though {Prose.Count(_lines.Rows - _lineAt.Count, Sheet.LineNoun)} gave one again.";
        }
    }

    private Record LineAt(int row, int column) => _lineAt[(Rows[row], Columns[column])];

    private RowId[] RowsInOrder()
    {
        ILookup<Field, Field> rowsBySquare = _lines.Records.Select(_selection.RowOf).ToLookup(row => row.Square, row => row.Key);
        return
        [
            .. from square in InOrder(rowsBySquare.Select(rows => rows.Key))
               from key in InOrder(rowsBySquare[square])
               select new RowId(square, key),
        ];
    }

    /// <summary>By their numbers if all have one, and otherwise as they first appear.</summary>
    private Field[] InOrder(IEnumerable<Field> keys)
    {
        Field[] distinct = [.. keys.Distinct()];
        bool areRoman = distinct.All(key => ColumnNames.IsRomanNumeral(Sheet.Vocabulary.TextOf(key)));
        decimal? RankOf(Field key) => ColumnNames.RankOf(key, Sheet.Vocabulary, areRoman);
        return distinct.All(key => RankOf(key) is not null) ? [.. distinct.OrderBy(RankOf)] : distinct;
    }

    private string NameOf(RowId row)
    {
        string name = NameOfKey(_selection.RowKey, row.Key, "row");
        return _selection.SquareKey is { } key && _lines.Down(key).Any(square => square != row.Square)
            ? $"{name} of {NameOfKey(key, row.Square, "square")}"
            : name;
    }

    private string NameOfColumn(Field key) => NameOfKey(_selection.ColumnKey, key, "column");

    private string NameOfKey(int column, Field key, string noun)
    {
        string heading = _lines.Header[column] == "" ? noun : _lines.Header[column];
        return FieldText.Harmless($"{heading} {Sheet.Vocabulary.TextOf(key)}", FieldText.LongestName);
    }
}

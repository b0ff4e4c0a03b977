using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>Puts the lines of a long-form table in their places, and refuses a place that has none or two.</summary>
internal sealed class FieldBook
{
    private readonly Frame _lines;
    private readonly int _rowKey;
    private readonly int _columnKey;
    private readonly int? _squareKey;
    private readonly Dictionary<(Field Square, Field Row, Field Column), Record> _cells = [];
    private readonly (Field Square, Field Row)[] _rows;
    private readonly Field[] _columns;

    public FieldBook(Frame lines, int rowKey, int columnKey, int[] squareKeys)
    {
        (_lines, _rowKey, _columnKey) = (lines, rowKey, columnKey);
        bool keysRestart = lines.Down(rowKey).Zip(lines.Down(columnKey)).Distinct().Count() < lines.Rows;
        _squareKey = squareKeys
            .Where(_ => keysRestart)
            .Except([rowKey, columnKey])
            .Cast<int?>()
            .MaxBy(key => lines.Down(key!.Value).Distinct().Count());
        foreach (Record line in lines.Records)
        {
            Place(line);
        }

        _columns = InOrder(lines.Down(columnKey));
        _rows =
        [
            .. from square in InOrder(_cells.Keys.Select(key => key.Square))
               from row in InOrder(_cells.Keys.Where(key => key.Square == square).Select(key => key.Row))
               select (square, row),
        ];
    }

    private Sheet Sheet => _lines.Sheet;

    /// <summary>Several columns of values give a stack, as the two factors of a Graeco-Latin design do.</summary>
    public Table Read(int[] values, ReadOptions options)
    {
        Header header = _lines.Header;
        string keys = $"rows from column {header.Describe(_rowKey)}, columns from {header.Describe(_columnKey)}";
        Sheet.Notes.Add($"Read one cell a line: {keys} and values from {Prose.List(values.Select(header.Describe))}.");
        if (!_columns.All(Sheet.Vocabulary.IsValue))
        {
            string more = _columns.Length > 20 ? ", and so on" : "";
            Sheet.Notes.Add($"Took the columns in the order {Prose.List(_columns.Take(20).Select(Sheet.Quote))}{more}.");
        }

        Frame FrameOf(int value) =>
            Frame.Gather(Sheet.With([]), _rows.Length, _columns.Length, (row, column) => (LineAt(row, column), value));
        Table[] tables = [.. values.Select(value => Numbering.Number(FrameOf(value), options))];
        Notation places = tables[0].Notation with
        {
            Row = row => NameOfRow(_rows[row]),
            Column = column => NameOf(_columnKey, _columns[column], "column"),
            Cell = (row, column) => $"{Sheet.LineNoun} {LineAt(row, column).Line}",
        };
        return Overlay.Stack(tables, places) with
        {
            HasParticipants = ColumnNames.IsPerson(header[_rowKey]),
            HeadingOf = column => FieldText.Harmless(Sheet.Vocabulary.TextOf(_columns[column]), 20),
        };
    }

    private void Place(Record line)
    {
        foreach (int key in (int[])[_rowKey, _columnKey])
        {
            if (Sheet.Vocabulary.IsGap(line[key]))
            {
                throw Sheet.ErrorAt(line, key, "this field is not filled in, so the line has no place.");
            }
        }

        (Field Square, Field Row, Field Column) place =
            (_squareKey is { } square ? line[square] : Field.Empty, line[_rowKey], line[_columnKey]);
        if (!_cells.TryAdd(place, line))
        {
            string name = $"{NameOfRow((place.Square, place.Row))}, {NameOf(_columnKey, place.Column, "column")}";
            throw Sheet.ErrorAt(line.Line, $"{name} is given twice, here and on {Sheet.LineNoun} {_cells[place].Line}.");
        }
    }

    private Record LineAt(int row, int column)
    {
        (Field square, Field key) = _rows[row];
        return _cells.GetValueOrDefault((square, key, _columns[column])) ?? throw Sheet.ErrorAt(
            _cells.First(cell => (cell.Key.Square, cell.Key.Row) == _rows[row]).Value.Line,
            $"{NameOfRow(_rows[row])}, which is on this {Sheet.LineNoun}, has no cell for {NameOf(_columnKey, _columns[column], "column")}.");
    }

    /// <summary>By their numbers if all have one, and otherwise as they first appear.</summary>
    private Field[] InOrder(IEnumerable<Field> keys)
    {
        Field[] distinct = [.. keys.Distinct()];
        bool areRoman = distinct.All(key => ColumnNames.IsRomanNumeral(Sheet.Vocabulary.TextOf(key)));
        decimal? RankOf(Field key) => ColumnNames.RankOf(key, Sheet.Vocabulary, areRoman);
        return distinct.All(key => RankOf(key) is not null) ? [.. distinct.OrderBy(RankOf)] : distinct;
    }

    private string NameOfRow((Field Square, Field Row) row)
    {
        bool hasSquares = _squareKey is { } key && _lines.Down(key).Any(square => square != row.Square);
        return NameOf(_rowKey, row.Row, "row") + (hasSquares ? $" of {NameOf(_squareKey!.Value, row.Square, "square")}" : "");
    }

    private string NameOf(int column, Field key, string noun) =>
        FieldText.Harmless($"{(_lines.Header[column] is { Length: > 0 } heading ? heading : noun)} {Sheet.Vocabulary.TextOf(key)}", 40);
}

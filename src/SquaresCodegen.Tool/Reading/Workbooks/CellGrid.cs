using System.Runtime.InteropServices;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>
/// The cells of a sheet by their addresses, while it is read. Rows count from 1, and columns from 0. Only cells that
/// hold something count towards its size.
/// </summary>
internal sealed class CellGrid(string sheetName)
{
    private readonly Dictionary<int, List<Field>> _rows = [];
    private int _width;
    private long _cellsCovered;

    public Vocabulary Vocabulary { get; } = new();

    public int LastRow { get; private set; }

    public Field this[int row, int column]
    {
        get => _rows.TryGetValue(row, out List<Field>? fields) && column < fields.Count ? fields[column] : Field.Empty;
        set => RowReaching(row, column)[column] = value;
    }

    public bool HoldsSomethingIn(int row) => _rows.ContainsKey(row);

    /// <summary>Takes a cell as the file gives it, in any order.</summary>
    public void Add(int row, int column, string? text)
    {
        Field field = string.IsNullOrWhiteSpace(text) ? Field.Empty : Vocabulary.Parse(PlainText.Of(text.Replace('\0', ' ')));
        if (field == Field.Empty)
        {
            return;
        }

        List<Field> fields = RowReaching(row, column);
        if (fields[column] != Field.Empty && fields[column] != field)
        {
            throw Damaged($"gives {CellAddress.Of(row, column)} two values");
        }

        fields[column] = field;
    }

    /// <summary>Each address, row by row. Real areas do not overlap, so the limit on a sheet's size bounds all such walks together.</summary>
    public IEnumerable<(int Row, int Column)> Walk(Area area)
    {
        RefuseSpan(area.Bottom, area.Right + 1);
        (int height, int width) = (area.Bottom - area.Top + 1, area.Right - area.Left + 1);
        _cellsCovered += (long)height * width;
        if (_cellsCovered > ReadLimits.Fields)
        {
            throw Damaged("has merged cells or array formulas that overlap");
        }

        return
            from row in Enumerable.Range(area.Top, height)
            from column in Enumerable.Range(area.Left, width)
            select (row, column);
    }

    public Sheet ToSheet() => new(Vocabulary)
    {
        IsDelimited = true,
        IsInAWorkbook = true,
        Notes = new Notes { LineNoun = "row" },
        Records = [.. _rows.Keys.Order().Select(RecordOf).Where(record => record.Count > 0)],
    };

    public void RefuseSpan(int rows, int columns)
    {
        if ((long)rows * columns > ReadLimits.Fields)
        {
            throw new BadInputException(
                $"The sheet {FieldText.Quoted(sheetName)} spans {Prose.Grouped(rows)} rows and {Prose.Grouped(columns)} columns, "
                    + $"more than the limit of {Prose.Grouped(ReadLimits.Fields)} cells. Clear the cells that lie far out.");
        }
    }

    public DamagedWorkbookException Damaged(string fault) => new($"the sheet {FieldText.Quoted(sheetName)} {fault}");

    private Record RecordOf(int row) => new(row, CollectionsMarshal.AsSpan(_rows[row]));

    private List<Field> RowReaching(int row, int column)
    {
        LastRow = Math.Max(LastRow, row);
        _width = Math.Max(_width, column + 1);
        RefuseSpan(Math.Max(LastRow, 1), _width);
        if (!_rows.TryGetValue(row, out List<Field>? fields))
        {
            fields = _rows[row] = [];
        }

        while (fields.Count <= column)
        {
            fields.Add(Field.Empty);
        }

        return fields;
    }
}

using System.Runtime.InteropServices;
using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks.Tabs;

/// <summary>
/// The cells of a sheet by their addresses, while it is read. Rows count from 1, and columns from 0. Only cells that
/// hold something count towards its size.
/// </summary>
internal sealed class CellGrid(string sheetName)
{
    private readonly Dictionary<int, List<Field>> _rows = [];
    private int _width;
    private long _cellsWalked;

    public Vocabulary Vocabulary { get; } = new();

    public int LastRow { get; private set; }

    public Field this[int row, int column]
    {
        get => _rows.TryGetValue(row, out List<Field>? fields) && column < fields.Count ? fields[column] : Field.Empty;
        set => RowReaching(row, column)[column] = value;
    }

    public bool HoldsSomethingIn(int row) =>
        _rows.TryGetValue(row, out List<Field>? fields) && fields.Exists(field => field != Field.Empty);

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

    /// <summary>A file may keep the values that a merged cell covers on its right, though no one sees them.</summary>
    public void ClearRightOfTheFirstColumn(Area merge)
    {
        Area covered = Clip(merge with { Left = merge.Left + 1 });
        foreach ((int row, int column) in Walk(covered).Where(cell => this[cell.Row, cell.Column] != Field.Empty))
        {
            this[row, column] = Field.Empty;
        }
    }

    /// <summary>Without what lies below or to the right of every cell.</summary>
    public Area Clip(Area area) => area with { Bottom = Math.Min(area.Bottom, LastRow), Right = Math.Min(area.Right, _width - 1) };

    /// <summary>Each address, row by row. It refuses a sheet whose areas would take too long to walk.</summary>
    public IEnumerable<(int Row, int Column)> Walk(Area area)
    {
        CountAsWalked(area);
        return
            from row in Enumerable.Range(area.Top, area.Width == 0 ? 0 : area.Height)
            from column in Enumerable.Range(area.Left, area.Width)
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

    /// <summary>Real areas do not overlap, so the limit on a sheet's size bounds all their walks together.</summary>
    private void CountAsWalked(Area area)
    {
        RefuseSpan(area.Bottom, area.Right + 1);
        _cellsWalked += (long)area.Height * area.Width;
        if (_cellsWalked > ReadLimits.Fields)
        {
            throw Damaged("has merged cells or array formulas that overlap");
        }
    }

    private Record RecordOf(int row) => new(row, CollectionsMarshal.AsSpan(_rows[row]));

    private List<Field> RowReaching(int row, int column)
    {
        LastRow = Math.Max(LastRow, row);
        _width = Math.Max(_width, column + 1);
        RefuseSpan(Math.Max(LastRow, 1), _width);
        if (!_rows.TryGetValue(row, out List<Field>? fields))
        {
            fields = _rows[row] = new List<Field>(capacity: _width);
        }

        while (fields.Count <= column)
        {
            fields.Add(Field.Empty);
        }

        return fields;
    }
}

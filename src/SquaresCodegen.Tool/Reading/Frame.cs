namespace SquaresCodegen.Tool.Reading;

/// <summary>A rectangle of cells within the rows that were read, which can still say where each cell was written.</summary>
internal sealed class Frame
{
    private readonly List<Row> _rows;
    private readonly int[] _columns;

    /// <summary>A row of headings may lack the corner cell, and so sit one place to the left.</summary>
    private readonly Row? _cornerless;

    private Frame(List<Row> rows, int[] columns, Row? cornerless) => (_rows, _columns, _cornerless) = (rows, columns, cornerless);

    public int Rows => _rows.Count;

    public int Columns => _columns.Length;

    public int EmptyColumns { get; private init; }

    public bool LacksCorner => _cornerless is not null;

    public bool IsWholeSquares => Columns >= 2 && Rows >= Columns && Rows % Columns == 0;

    public Cell this[int row, int column] => IndexOf(row, column) is >= 0 and int index ? _rows[row].Cells[index] : default;

    /// <summary>Refuses a ragged row, and leaves out columns that are empty from top to bottom.</summary>
    public static Frame Of(List<Row> rows)
    {
        int width = rows.CountBy(row => row.Count).MaxBy(each => (each.Value, each.Key == rows.Count, each.Key)).Key;
        Row? cornerless = rows.Count > 2 && rows[0].Count == width - 1 ? rows[0] : null;
        if (rows.Find(row => row.Count != width && row != cornerless) is { } ragged)
        {
            throw Ragged(ragged, width);
        }

        int[] filled = [.. Enumerable.Range(0, width).Where(column => rows.Exists(row => row != cornerless && row.Cells[column].Kind != CellKind.Empty)
            || (cornerless is not null && column > 0 && cornerless.Cells[column - 1].Kind != CellKind.Empty))];
        return new Frame(rows, filled, cornerless) { EmptyColumns = width - filled.Length };
    }

    public Frame Without(Headings headings)
    {
        (int top, int left) = (headings.HasFlag(Headings.Columns) ? 1 : 0, headings.HasFlag(Headings.Rows) ? 1 : 0);
        return new Frame(_rows[Math.Min(top, Rows)..], _columns[Math.Min(left, Columns)..], top == 0 ? _cornerless : null);
    }

    public int StartOf(int row) => _rows[row].Text.Start;

    public string Quote(int row, int column) => _rows[row].Quote(IndexOf(row, column));

    public BadInputException ErrorAt(int row, int column, string cause) => _rows[row].ErrorAt(Math.Max(0, IndexOf(row, column)), cause);

    public BadInputException ShortFirstRow() => Ragged(_rows[0], _rows[1].Count);

    private static BadInputException Ragged(Row row, int width) =>
        row.ErrorAt(Math.Min(row.Count, width), $"this row has {row.Count} {(row.Count == 1 ? "cell" : "cells")}, but most rows have {width}.");

    private int IndexOf(int row, int column) => _columns[column] - (_rows[row] == _cornerless ? 1 : 0);
}

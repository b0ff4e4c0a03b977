using System.Globalization;

namespace SquaresCodegen.Tool.Writing;

/// <summary>What a format puts round its cells, and how it keeps a label as text.</summary>
internal sealed record RowStyle(string Before, string Between, string After, Func<Label, string> Escape)
{
    public bool IsAligned { get; init; } = true;

    /// <summary>Whether participants get numbers and headings. In a list, a row's index is its number.</summary>
    public bool NumbersRows { get; init; } = true;

    public string? BetweenBlocks { get; init; }

    public string? BetweenBands { get; init; }

    public string? AfterLast { get; init; }
}

/// <summary>Writes a table one row to a line.</summary>
internal sealed class RowWriter
{
    private readonly ShownTable _table;
    private readonly TextWriter _writer;
    private readonly RowStyle _style;
    private readonly string[]? _labels;
    private readonly string[]? _headings;
    private readonly string _padding;

    public RowWriter(ShownTable table, TextWriter writer, RowStyle style)
    {
        (_table, _writer, _style) = (table, writer, style);
        _labels = table.Labels is null ? null : Array.ConvertAll(table.Labels, label => style.Escape(label));
        _headings = table.HasParticipants && style.NumbersRows ? [.. table.Headings] : null;
        int width = Math.Max(_labels?.Max(label => label.Length) ?? table.CellWidth, _headings?[^1].Length ?? 0);
        Widths = [.. _headings?.Take(1).Select(heading => heading.Length) ?? [], .. Enumerable.Repeat(width, table.Grid.Order)];
        _padding = new string(' ', style.IsAligned ? Widths.Max() : 0);
    }

    /// <summary>Of each column, with that of the participants' numbers first if there is one.</summary>
    public int[] Widths { get; }

    private int FirstCell => _headings is null ? 0 : 1;

    public void WriteAll()
    {
        if (_headings is not null)
        {
            WriteHeadings();
        }

        WriteRows();
    }

    /// <summary>They are blank when there are no participants.</summary>
    public void WriteHeadings()
    {
        for (int column = 0; column < Widths.Length; column++)
        {
            WriteField(column, _headings?[column]);
        }

        _writer.WriteLine(_style.After);
    }

    public void WriteRows()
    {
        Span<char> digits = stackalloc char[10];
        Grid grid = _table.Grid;
        for (int row = 0; row < grid.Rows; row++)
        {
            if (row > 0 && row % _table.Block.Height == 0 && _style.BetweenBands is { } rule)
            {
                _writer.WriteLine(rule);
            }

            if (_headings is not null)
            {
                WriteField(0, Prose.Number(row + 1));
            }

            for (int column = 0; column < grid.Order; column++)
            {
                grid[row, column].TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
                WriteField(FirstCell + column, _labels is null ? digits[..length] : _labels[grid[row, column] - _table.Request.Start]);
            }

            _writer.WriteLine(row == grid.Rows - 1 ? _style.AfterLast ?? _style.After : _style.After);
        }
    }

    private void WriteField(int column, ReadOnlySpan<char> text)
    {
        bool isSetApart = _style.BetweenBlocks is not null && (column - FirstCell) % _table.Block.Width == 0;
        _writer.Write(column == 0 ? _style.Before : isSetApart ? _style.BetweenBlocks : _style.Between);
        _writer.Write(_padding.AsSpan(0, Math.Clamp(Widths[column] - text.Length, 0, _padding.Length)));
        _writer.Write(text);
    }
}

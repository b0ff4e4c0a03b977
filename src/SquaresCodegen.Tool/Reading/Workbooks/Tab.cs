using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks;

/// <summary>One sheet of a workbook. Only cells that hold something count towards its size.</summary>
internal sealed class Tab(string name, bool isHidden)
{
    private readonly List<Field> _row = [];
    private int _widest;

    public string Name => name;

    public bool IsHidden => isHidden;

    public Sheet Sheet { get; } = new(new Vocabulary()) { IsDelimited = true, IsInAWorkbook = true, Notes = new Notes { LineNoun = "row" } };

    /// <summary>A hidden sheet is read only if it is named.</summary>
    public bool IsWanted(ReadOptions options) =>
        options.Sheet is null ? !isHidden : name.Equals(options.Sheet, StringComparison.OrdinalIgnoreCase);

    /// <param name="row">Counted from 1.</param>
    /// <param name="cells">Each with its column, counted from 0.</param>
    public void AddRow(int row, IEnumerable<(int Column, string? Text)> cells)
    {
        _row.Clear();
        foreach ((int column, string? text) in cells.Where(cell => !string.IsNullOrWhiteSpace(cell.Text)))
        {
            RefuseSpan(row, _widest = Math.Max(_widest, column + 1));
            _row.AddRange(Enumerable.Repeat(Field.Empty, Math.Max(0, column + 1 - _row.Count)));
            _row[column] = Sheet.Vocabulary.Parse(PlainText.Of(text!.Replace('\0', ' ')));
        }

        if (new Record(row, [.. _row]) is { Count: > 0 } record)
        {
            Sheet.Records.Add(Sheet.Counted(record));
        }
    }

    public void RefuseSpan(int rows, int columns)
    {
        if ((long)rows * columns > ReadLimits.Fields)
        {
            throw new BadInputException(
                $"The sheet {FieldText.Quoted(name)} spans {Prose.Grouped(rows)} rows and {Prose.Grouped(columns)} columns, "
                    + $"more than the limit of {Prose.Grouped(ReadLimits.Fields)} cells. Clear the cells that lie far out.");
        }
    }
}

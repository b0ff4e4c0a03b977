using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Workbooks.Tabs;

/// <summary>The rows and columns that a sheet does not show. They are read all the same, so the user must be told.</summary>
internal sealed class HiddenLines
{
    private readonly HashSet<int> _rows = [];
    private readonly List<(int First, int Last)> _columns = [];

    /// <param name="row">Counted from 1.</param>
    public void AddRow(int row) => _rows.Add(row);

    /// <summary>Counted from 0, with both ends.</summary>
    public void AddColumns(int first, int last) => _columns.Add((first, last));

    /// <summary>Names those that hold something, in the rows that were to be read.</summary>
    public IEnumerable<string> Describe(Sheet sheet, LineRange? lines)
    {
        List<Record> read = sheet.Records.FindAll(record => lines?.Contains(record.Line) ?? true);
        int width = read.Select(record => record.Count).DefaultIfEmpty().Max();
        bool IsFilled(int column) => read.Exists(record => record[column] != Field.Empty);

        string[] rows = [.. read.Where(record => _rows.Contains(record.Line)).Select(record => $"{record.Line}")];
        string[] columns = [.. HiddenColumns(width).Where(IsFilled).Select(CellAddress.LettersOf)];
        return [.. Say("Row", rows), .. Say("Column", columns)];
    }

    private IEnumerable<int> HiddenColumns(int width)
    {
        bool[] isHidden = new bool[width];
        foreach ((int first, int last) in _columns)
        {
            int start = Math.Clamp(first, 0, width);
            int end = Math.Clamp(last + 1, start, width);
            isHidden.AsSpan(start..end).Fill(true);
        }

        return Enumerable.Range(0, width).Where(column => isHidden[column]);
    }

    private static string[] Say(string noun, string[] names) => names switch
    {
        [] => [],
        [var only] => [$"{noun} {only} is hidden, but is counted as if it were shown."],
        _ => [$"{noun}s {Notes.ShortList(names, names.Length)} are hidden, but are counted as if they were shown."],
    };
}

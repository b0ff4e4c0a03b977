using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>Row: a line is a row if all its fields but one look like cells. Below the table, any line as long as a row is one.</summary>
internal sealed class RowRule
{
    private readonly Sheet _sheet;
    private readonly Vocabulary _vocabulary;
    private readonly UsualRow _usual;

    private RowRule(Sheet sheet) => (_sheet, _vocabulary, _usual) = (sheet, sheet.Vocabulary, new UsualRow(sheet));

    /// <summary>The rows, and the line just above them, which may hold the headings.</summary>
    public static (List<Record> Rows, Record? LineAbove) Find(Sheet sheet) => new RowRule(sheet).Find();

    /// <summary>Whether there seems to be a table, readable or not.</summary>
    public static bool FindsCells(Sheet sheet) => new UsualRow(sheet).HasCells;

    public static bool FindsMostlyCells(Sheet sheet) =>
        sheet.Records.Count > 1 && sheet.Records.SelectMany(record => record.Fields).Most(new UsualRow(sheet).IsCell);

    private (List<Record> Rows, Record? LineAbove) Find()
    {
        List<Record> lines = _sheet.Records.FindAll(line => !HoldsOnlyBrokenNotes(line));
        int first = lines.FindIndex(line => HoldsCells(line) && !StatesTheOrder(line));
        if (first < 0)
        {
            return ([], null);
        }

        int lastWithCells = lines.FindLastIndex(HoldsCells);
        bool IsRow(int index) => HoldsCells(lines[index]) || (index > lastWithCells && lines[index].Count == _usual.Width);

        int end = EndsWithTotals(lines) ? lines.Count - 1 : lines.Count;
        List<Record> rows = [.. Enumerable.Range(first, end - first).Where(IsRow).Select(index => lines[index])];
        return (rows, first > 0 ? lines[first - 1] : null);
    }

    private bool HoldsCells(Record line)
    {
        if (_sheet.IsListed || (line.HasOnlyNaturalNumbers && _usual.HasNumbers))
        {
            return true;
        }

        if (!_usual.HasCells)
        {
            return line.Count >= Math.Max(2, _usual.Width - 1);
        }

        int[] filled = [.. Enumerable.Range(0, line.Count).Where(column => line[column] != Field.Empty)];
        int[] others = Array.FindAll(filled, column => !_usual.CouldBeACell(line, column));
        int cells = filled.Length - others.Length;
        int strays = others.Count(_usual.HasCellsIn);
        return others.Length == 0 || IsCellsButForOne(line, cells, strays) || IsHalfNames(line, cells) || HasNoWord(line, cells);
    }

    /// <summary>A row may lack one cell, or have one that is mistyped. A much longer line is a sentence, unless it has no stray.</summary>
    private bool IsCellsButForOne(Record line, int cells, int strays)
    {
        int mostStrays = line.Count <= _usual.Width + 1 ? 1 : 0;
        return strays <= mostStrays && cells >= Math.Max(2, _usual.CellCount - 1);
    }

    /// <summary>Names mark a row even where half of them are misspelt.</summary>
    private bool IsHalfNames(Record line, int cells) =>
        Math.Abs(line.Count - _usual.Width) <= 1 && 2 * cells >= _usual.CellCount && line.Fields.Any(_usual.IsName);

    /// <summary>As in a row of numbers that has fractions in it.</summary>
    private bool HasNoWord(Record line, int cells) =>
        cells > 0 && line.Count >= _usual.Width - 1 && !line.Fields.Any(field => _vocabulary.TextOf(field).Any(char.IsLetter));

    /// <summary>A column of formulas is often filled down further than the table goes.</summary>
    private bool HoldsOnlyBrokenNotes(Record line)
    {
        bool IsBrokenNote(int column) => _sheet.IsBroken(line[column]) && !_usual.HasCellsIn(column);
        return _usual.HasCells
            && !line.HasOnlyNaturalNumbers
            && Enumerable.Range(0, line.Count).All(column => line[column] == Field.Empty || IsBrokenNote(column));
    }

    private bool StatesTheOrder(Record line) => !_sheet.IsListed && Asides.StatesTheOrder([.. line.Fields.Select(_vocabulary.TextOf)], _usual.Width);

    private bool EndsWithTotals(List<Record> lines) => lines is [.., var above, var last] && Asides.AreTotals(last, above, _vocabulary);
}

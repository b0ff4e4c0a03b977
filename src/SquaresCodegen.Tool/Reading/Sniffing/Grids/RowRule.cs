using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>Row: a line is a row if all its fields but one look like cells. Below the table, any line as long as a row is one.</summary>
internal sealed class RowRule
{
    private readonly Sheet _sheet;
    private readonly Vocabulary _vocabulary;
    private readonly UsualRow _usual;

    // All that could be rows or headings.
    private readonly List<Record> _lines;

    public RowRule(Sheet sheet)
    {
        (_sheet, _vocabulary, _usual) = (sheet, sheet.Vocabulary, new UsualRow(sheet));
        _lines = sheet.Records.FindAll(line => !HoldsOnlyBrokenNotes(line));
        if (_lines is [.., var above, var last] && Asides.AreTotals(last, above, _vocabulary))
        {
            _lines.RemoveAt(_lines.Count - 1);
        }
    }

    /// <summary>Whether there seems to be a table, readable or not.</summary>
    public static bool FindsCells(Sheet sheet) => new UsualRow(sheet).HasCells;

    public static bool FindsMostlyCells(Sheet sheet) =>
        sheet.Records.Count > 1 && sheet.Records.SelectMany(record => record.Fields).Most(new UsualRow(sheet).IsCell);

    public List<Record> FindRows()
    {
        int first = _lines.FindIndex(line => HoldsCells(line) && !StatesTheOrder(line));
        if (first < 0)
        {
            return [];
        }

        int lastWithCells = _lines.FindLastIndex(HoldsCells);
        bool IsRow(int index) => HoldsCells(_lines[index]) || (index > lastWithCells && _lines[index].Count == _usual.Width);
        return [.. Enumerable.Range(first, _lines.Count - first).Where(IsRow).Select(index => _lines[index])];
    }

    /// <summary>The line that may hold the headings.</summary>
    public Record? LineAbove(Record firstRow) => _lines.TakeWhile(line => line != firstRow).LastOrDefault();

    /// <summary>Once the columns are known, a line with a symbol in each is a row too, though it lacks the scores that others have.</summary>
    public List<Record> WithRowsThatFill(Frame cells, List<Record> rows)
    {
        if (cells.Order < 2 || rows.Count == _lines.Count)
        {
            return rows;
        }

        HashSet<Field> symbols = [.. cells.SampledCells().Where(cell => !_vocabulary.IsGap(cell))];
        bool Fills(Record line) => cells.Columns.All(column => symbols.Contains(line[column]));
        HashSet<Record> known = [.. rows];
        return _lines.FindAll(line => known.Contains(line) || Fills(line));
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
        bool IsBrokenNote(int column) => _vocabulary.IsBroken(line[column]) && !_usual.HasCellsIn(column);
        return _usual.HasCells
            && !line.HasOnlyNaturalNumbers
            && Enumerable.Range(0, line.Count).All(column => line[column] == Field.Empty || IsBrokenNote(column));
    }

    private bool StatesTheOrder(Record line) => !_sheet.IsListed && Asides.StatesTheOrder([.. line.Fields.Select(_vocabulary.TextOf)], _usual.Width);
}

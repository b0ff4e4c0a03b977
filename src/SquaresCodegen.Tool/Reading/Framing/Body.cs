using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Framing;

/// <summary>Tells the rows of a sheet from the text above, between and below them.</summary>
internal sealed class Body
{
    private const int RowsToLearnFrom = 16;

    private readonly Sheet _sheet;
    private readonly Vocabulary _vocabulary;
    private readonly HashSet<Field> _names;
    private readonly HashSet<(FieldKind Kind, bool IsUpper)> _sorts;
    private readonly Field[] _letters;
    private readonly bool[] _holdsLabels;
    private readonly int _usualCells;

    /// <summary>The usual row is learnt from the records that hold the most cells between them, and of those from the lower ones.</summary>
    public Body(Sheet sheet)
    {
        (_sheet, _vocabulary, _names) = (sheet, sheet.Vocabulary, Recurrence.Names(sheet));
        IGrouping<int, Record> core = sheet.Records.GroupBy(CountCells).MaxBy(alike => ((long)alike.Key * alike.Count(), alike.Count()))!;
        Record[] lower = [.. core.TakeLast(Math.Clamp(core.Count() / 2, 1, RowsToLearnFrom))];
        Field[] values = [.. lower.SelectMany(record => record.Fields).Where(_vocabulary.IsValue).Distinct()];
        _usualCells = core.Key;
        Width = Record.UsualWidth(HasCells ? [.. core] : sheet.Records);
        _sorts = [.. values.Select(SortOf)];
        _letters = Array.FindAll(values, field => _vocabulary.KindOf(field) == FieldKind.Letter);
        _holdsLabels = [.. Enumerable.Range(0, Width).Select(column => 2 * lower.Count(record => !IsCell(record[column])) >= lower.Length)];
    }

    public int Width { get; }

    /// <summary>False when nothing in the sheet recurs or is a value.</summary>
    public bool HasCells => _usualCells >= 2;

    public static bool IsMostlyCells(Sheet sheet) =>
        sheet.Records.Count > 1 && Frame.Most(sheet.Records.SelectMany(record => record.Fields), new Body(sheet).IsCell);

    /// <summary>The rows, and the line of text just above them, which may hold the headings. Other text is noted.</summary>
    public (List<Record> Rows, Record? Above) Rows()
    {
        List<Record> records = _sheet.Records.FindAll(record => !HoldsOnlyBrokenNotes(record));
        int last = records.FindLastIndex(HoldsCells);
        int headings = records.FindIndex(0, Math.Max(last, 0), record => record.Count >= Width && !HoldsCells(record) && IsTelling(record));
        bool IsUnderHeadings(int index) => headings >= 0 && index > headings && HasAnIdLike(records[index], records[last]);
        bool IsRow(int index) => HoldsCells(records[index]) || IsUnderHeadings(index);
        int first = Enumerable.Range(0, last + 1).FirstOrDefault(index => IsRow(index) && !StatesTheSize(records[index]), -1);
        if (first < 0)
        {
            return ([], null);
        }

        List<Record> rows = [];
        int end = EndsWithTotals(records) ? records.Count - 1 : records.Count;
        for (int index = first; index < end; index++)
        {
            Record record = records[index];
            bool isNearWidth = record.Count == Width || (index < last && record.Count > 2 && Math.Abs(record.Count - Width) == 1);
            bool RepeatsATitle() => records.Take(first).Any(title => title[0] == record[0] && title.Count == record.Count);
            if (IsRow(index) || (isNearWidth && index > last))
            {
                rows.Add(record);
            }
            else if (isNearWidth && !RepeatsATitle())
            {
                throw _sheet.ErrorAt(record, 0, "this line stands among the rows, but holds few of their symbols.");
            }
        }

        return (rows, first > 0 ? records[first - 1] : null);
    }

    /// <summary>A row may have one bad cell, or lack one. Names mark a row even where half of them are misspelt.</summary>
    private bool HoldsCells(Record record)
    {
        if (_sheet.IsListed || (record.HasOnlyNaturalNumbers && _sorts.Contains((FieldKind.Number, false))))
        {
            return true;
        }

        if (!HasCells)
        {
            return record.Count >= Math.Max(2, Width - 1);
        }

        int[] filled = [.. Enumerable.Range(0, record.Count).Where(column => record[column] != Field.Empty)];
        int cells = filled.Count(column => CouldBeACell(record, column));
        int strays = filled.Count(column => column < Width && !_holdsLabels[column] && !CouldBeACell(record, column));
        bool holdsNames = Math.Abs(record.Count - Width) <= 1 && 2 * cells >= _usualCells && record.Fields.Any(_names.Contains);
        bool holdsNoWord = cells > 0 && record.Count >= Width - 1 && !record.Fields.Any(field => _vocabulary.TextOf(field).Any(char.IsLetter));
        bool isCellsButForAStray = strays <= (record.Count <= Width + 1 ? 1 : 0) && cells >= Math.Max(2, _usualCells - 1);
        return cells == filled.Length || holdsNoWord || isCellsButForAStray || holdsNames;
    }

    private bool CouldBeACell(Record record, int column) => _vocabulary.KindOf(record[column]) switch
    {
        FieldKind.Missing => column >= Width || !_holdsLabels[column],
        FieldKind.Word => _names.Contains(record[column]),
        FieldKind.Letter when record.Count < Width - 1 => _letters.Contains(record[column]),
        FieldKind.Letter when _letters.Any(letter => _vocabulary.ValueOf(letter) == _vocabulary.ValueOf(record[column])) => true,
        _ => _sorts.Contains(SortOf(record[column])),
    };

    /// <summary>A column of formulas is often filled down further than the table goes.</summary>
    private bool HoldsOnlyBrokenNotes(Record record) => HasCells && !record.HasOnlyNaturalNumbers && record.Fields.Index().All(each =>
        each.Item == Field.Empty || (_sheet.IsBroken(each.Item) && (each.Index >= Width || _holdsLabels[each.Index])));

    private bool IsTelling(Record record) => Header.Of(record, _vocabulary).IsTelling;

    /// <summary>Then it is a participant, whatever else the line holds.</summary>
    private bool HasAnIdLike(Record record, Record row) => record.Count > 0
        && ColumnNames.SeriesOf(_vocabulary.TextOf(row[0])) is { } ids
        && ColumnNames.SeriesOf(_vocabulary.TextOf(record[0])) == ids
        && !IsTelling(record);

    /// <summary>Programs write the order above a square: "3", "3 3" or "3 x 3".</summary>
    private bool StatesTheSize(Record record) => !_sheet.IsListed && record.Fields.Select(_vocabulary.TextOf).ToArray() switch
    {
        [var order] => order == $"{Width}",
        [_, var order] => order == $"{Width}" && Width > 2,
        [var height, var order, _] when Width > 3 => order == $"{Width}" && height == order,
        [_, "x" or "X" or "×", var order] => order == $"{Width}",
        _ => false,
    };

    /// <summary>A spreadsheet's last line of sums, or the vector that R printed after a matrix.</summary>
    private bool EndsWithTotals(List<Record> records)
    {
        string LabelOf(Record record) => _vocabulary.TextOf(record[0]);
        bool AreSums(Record above, Record last) => ColumnNames.IsTotal(LabelOf(last)) && !above.Fields.Contains(last[0]);
        bool IsVectorOfR(Record above, Record last) => LabelOf(last) == "[1]" && LabelOf(above).EndsWith(",]", StringComparison.Ordinal);
        return records is [.., var above, var last] && (AreSums(above, last) || IsVectorOfR(above, last));
    }

    private int CountCells(Record record) => record.HasOnlyNaturalNumbers ? record.Count : record.Fields.Count(IsCell);

    private bool IsCell(Field field) => _vocabulary.IsValue(field) || _names.Contains(field);

    private (FieldKind, bool) SortOf(Field value) => (_vocabulary.KindOf(value), value.IsText && char.IsUpper(_vocabulary.TextOf(value)[0]));
}

using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>What the rows of a sheet look like: how wide they are, where their labels stand, and what their cells hold.</summary>
internal sealed class UsualRow
{
    /// <summary>Enough to meet every sort of cell.</summary>
    private const int RowsToLearnFrom = 16;

    private readonly Vocabulary _vocabulary;
    private readonly HashSet<Field> _names;
    private readonly HashSet<Sort> _sorts;
    private readonly Field[] _letters;
    private readonly bool[] _holdsLabels;

    /// <summary>It is learnt from the records that hold the most cells between them. Headings may be among the upper ones of those.</summary>
    public UsualRow(Sheet sheet)
    {
        _vocabulary = sheet.Vocabulary;
        _names = Recurrence.Names(sheet);

        IGrouping<int, Record> core = sheet.Records.GroupBy(CountCells).MaxBy(Weight)!;
        CellCount = core.Key;
        Width = Record.UsualWidth(HasCells ? [.. core] : sheet.Records);

        Record[] lower = [.. core.TakeLast(Math.Clamp(core.Count() / 2, 1, RowsToLearnFrom))];
        Field[] values = [.. lower.SelectMany(record => record.Fields).Where(_vocabulary.IsValue).Distinct()];
        _sorts = [.. values.Select(SortOf)];
        _letters = Array.FindAll(values, value => _vocabulary.KindOf(value) == FieldKind.Letter);
        _holdsLabels = [.. Enumerable.Range(0, Width).Select(column => lower.AtLeastHalf(record => !IsCell(record[column])))];
    }

    private enum Sort
    {
        Number,
        Capital,
        SmallLetter,
    }

    public int Width { get; }

    public int CellCount { get; }

    /// <summary>False when nothing in the sheet recurs or is a value.</summary>
    public bool HasCells => CellCount >= 2;

    public bool HasNumbers => _sorts.Contains(Sort.Number);

    public bool IsName(Field field) => _names.Contains(field);

    public bool IsCell(Field field) => _vocabulary.IsValue(field) || IsName(field);

    public bool HasCellsIn(int column) => column < Width && !_holdsLabels[column];

    public bool CouldBeACell(Record record, int column)
    {
        Field field = record[column];
        return _vocabulary.KindOf(field) switch
        {
            FieldKind.Missing => HasCellsIn(column),
            FieldKind.Word => IsName(field),

            // In a short line, a strange letter is more likely the x of "4 x 4" than a typo.
            FieldKind.Letter when record.Count < Width - 1 => _letters.Contains(field),
            FieldKind.Letter => _sorts.Contains(SortOf(field)) || IsKnownInAnotherCase(field),
            _ => HasNumbers,
        };
    }

    private static (long Cells, int Records) Weight(IGrouping<int, Record> alike) => ((long)alike.Key * alike.Count(), alike.Count());

    private bool IsKnownInAnotherCase(Field letter) => _letters.Any(known => _vocabulary.ValueOf(known) == _vocabulary.ValueOf(letter));

    private int CountCells(Record record) => record.HasOnlyNaturalNumbers ? record.Count : record.Fields.Count(IsCell);

    private Sort SortOf(Field value) => _vocabulary.KindOf(value) switch
    {
        FieldKind.Number => Sort.Number,
        _ => char.IsUpper(_vocabulary.TextOf(value)[0]) ? Sort.Capital : Sort.SmallLetter,
    };
}

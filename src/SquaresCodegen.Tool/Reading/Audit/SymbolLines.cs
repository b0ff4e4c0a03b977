using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Tells a line that consists of a table's symbols from text that only mentions some.</summary>
internal sealed class SymbolLines(Selection selection, Table table, RowLabels rowLabels)
{
    private readonly Frame _frame = selection.Frame;
    private readonly Symbols _symbols = new(table, selection.Frame.Vocabulary);

    /// <summary>As many as the rows have before their cells, and one in any case.</summary>
    private int MostLabels => Math.Max(1, _frame.Columns.Min());

    /// <summary>As many as there are headings after the cells, and one in any case.</summary>
    private int MostRemarks => Math.Max(1, _frame.Header.Count - _frame.Columns.Max() - 1);

    /// <summary>Such a line has its labels, then symbols, and then perhaps remarks, as in "P05, pen, gaze, felt ill".</summary>
    public bool Includes(LeftoverLine line)
    {
        Field[] fields = [.. line.Words.Fields.Where(field => !_frame.Vocabulary.IsGap(field))];
        Field[] labels = [.. fields.TakeWhile(field => !HoldsSymbols(field))];
        Field[] symbols = [.. fields[labels.Length..].TakeWhile(HoldsSymbols)];
        int remarks = fields.Length - labels.Length - symbols.Length;

        // "A study of pen and gaze" has too many other words.
        if (symbols.Length == 0 || labels.Length > MostLabels || remarks > MostRemarks)
        {
            return false;
        }

        // "Try 1 2 3" beside a code block is a sentence, but "P5 1 2 3" is not.
        if (line.IsProse && (remarks > 0 || !labels.All(rowLabels.AreLike)))
        {
            return false;
        }

        bool areSeveral = symbols.Length > 1 || CellsIn(symbols) >= table.Grid.Order;
        if (areSeveral)
        {
            return true;
        }

        // "pen = control" is a legend.
        return remarks == 0 && IsARowOfOneCell(line, labels, symbols[0]);
    }

    public int CellsIn(IEnumerable<Field> fields) => fields.Where(HoldsSymbols).Sum(field => PartsOf(field).Length);

    /// <summary>A word and one symbol is also how a title looks, or a setting. So there must be more to say for a row.</summary>
    private bool IsARowOfOneCell(LeftoverLine line, Field[] labels, Field symbol)
    {
        // "B" alone. In prose it may number a page.
        if (labels is not [var label, ..])
        {
            return !line.IsProse;
        }

        // "P5: B" among P1 to P4.
        bool isLikeARows = rowLabels.AreLike(label);
        if (isLikeARows && rowLabels.LabelOf(label).Number is not null)
        {
            return true;
        }

        // "Page 1" in a file of commas.
        if (line.IsAPhrase)
        {
            return false;
        }

        // Below the rows, "Eve 3" after Ann and Bob is one, and so is "pilot,pen". Above them, where titles are, it takes both signs.
        bool isANameInAColumn = _frame.Sheet.IsDelimited && _frame.Vocabulary.KindOf(symbol) != FieldKind.Number;
        return line.Side == Side.Above ? isLikeARows && isANameInAColumn : isLikeARows || isANameInAColumn;
    }

    private bool HoldsSymbols(Field field) => PartsOf(field).All(_symbols.Contains);

    private Field[] PartsOf(Field field) => selection.Cut?.PartsOf(field, _frame.Sheet) ?? [field];
}

using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Tells a line that consists of a table's symbols from text that only mentions some.</summary>
internal sealed class SymbolLines(Frame frame, int order, RowLabels rowLabels)
{
    /// <summary>As many as the rows have before their cells, and one in any case.</summary>
    private int MostLabels => Math.Max(1, frame.Columns.Min());

    /// <summary>Such a line has its labels, then symbols, and then perhaps remarks, as in "P05, pen, gaze, felt ill".</summary>
    public bool Includes(LeftoverLine line, CountedField[] fields)
    {
        Field[] labels = [.. fields.TakeWhile(each => each.Cells == 0).Select(each => each.Field)];
        CountedField[] symbols = [.. fields[labels.Length..].TakeWhile(each => each.Cells > 0)];
        int remarks = fields.Length - labels.Length - symbols.Length;

        // "A study of pen and gaze" has too many other words.
        if (symbols.Length == 0 || labels.Length > MostLabels || remarks > MostRemarks(line, labels))
        {
            return false;
        }

        // "Try 1 2 3" beside a code block is a sentence, but "P5 1 2 3" is not.
        if (line.IsProse && !labels.All(rowLabels.AreLike))
        {
            return false;
        }

        // "Conditions: pen, gaze, touch", all in one field above the rows, is a title.
        bool isOneFieldAbove = line is { Side: Side.Above, IsAPhrase: true, IsProse: false };
        if (isOneFieldAbove && labels is [var first, ..] && !IsAnId(first))
        {
            return false;
        }

        // The 12 of "Puzzle 12" is one number, though it can be cut into two symbols.
        bool areSeveral = symbols.Length > 1 || symbols[0].Cells >= order;
        if (areSeveral)
        {
            return true;
        }

        // "pen = control" is a legend.
        return remarks == 0 && IsARowOfOneCell(line, labels, symbols[0].Field);
    }

    /// <summary>After the label, as many symbols in turn as a row has. One number again and again is a count or a mean.</summary>
    public bool HaveAWholeOrder(CountedField[] fields)
    {
        if (!AreEnoughForARow(fields))
        {
            return false;
        }

        bool IsANumber(Field field) => FieldText.LooksLikeNumber(frame.Vocabulary.TextOf(field));
        static bool RepeatsOneField(List<CountedField> run) => run.Count > 1 && run.CountDistinct() == 1;
        bool IsOneFigure(List<CountedField> run) => RepeatsOneField(run) && IsANumber(run[0].Field);
        List<CountedField> afterTheLabel = [.. fields.Skip(1)];
        static bool AreBothSymbols(CountedField before, CountedField after) => before.Cells > 0 && after.Cells > 0;
        List<List<CountedField>> runs = afterTheLabel.Blocks(AreBothSymbols);
        return runs.Exists(run => AreEnoughForARow(run) && !IsOneFigure(run));
    }

    private bool AreEnoughForARow(IEnumerable<CountedField> fields) => fields.Sum(each => each.Cells) >= order;

    private bool IsAnId(Field label) => rowLabels.AreLike(label) && rowLabels.LabelOf(label).Number is not null;

    /// <summary>A word and one symbol is also how a title looks, or a setting. So there must be more to say for a row.</summary>
    private bool IsARowOfOneCell(LeftoverLine line, Field[] labels, Field symbol)
    {
        // "B" alone. In prose it may number a page.
        if (labels is not [var label, ..])
        {
            return !line.IsProse;
        }

        // "P5: B" among P1 to P4.
        if (IsAnId(label))
        {
            return true;
        }

        // "Page 1" in a file of commas, and "Baseline,pen" beside rows that have no labels.
        if (line.IsAPhrase || !rowLabels.AreThere)
        {
            return false;
        }

        // "Eve,pen" and "Ann: B" have a name in a cell's place, where a setting such as "Seed,3" has a number.
        bool isLikeARows = rowLabels.AreLike(label);
        bool isSetOff = line.HasSeparators || (isLikeARows && frame.Vocabulary.TextOf(label).EndsWith(':'));
        bool isANameInACellsPlace = isSetOff && frame.Vocabulary.KindOf(symbol) != FieldKind.Number;

        // "Eve 3" after Ann and Bob has a row's label, and "x7f,young,B" has as many labels as a row.
        bool isLabelledAsARow = isLikeARows || labels.Length > 1;

        // Above the rows, where titles stand, it takes both.
        return line.Side == Side.Above ? isLabelledAsARow && isANameInACellsPlace : isLabelledAsARow || isANameInACellsPlace;
    }

    private int MostRemarks(LeftoverLine line, Field[] labels)
    {
        bool hasARowsLabel = labels is [var label, ..] && rowLabels.AreLike(label);
        bool mayBeATitle = line.Side == Side.Above && labels.Length > 0 && !hasARowsLabel && !line.HasSeparators;
        if (line.IsProse || mayBeATitle)
        {
            // "Level 2, 3 stars".
            return 0;
        }

        // "Eve: B A and then she left".
        int headingsAfterTheCells = frame.Header.Count - frame.Columns.Max() - 1;
        return hasARowsLabel && line.Side != Side.Above ? int.MaxValue : Math.Max(1, headingsAfterTheCells);
    }
}

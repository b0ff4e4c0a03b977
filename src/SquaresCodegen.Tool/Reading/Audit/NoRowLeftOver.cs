using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>
/// No row is left over: a line that was set aside may not consist of the table's symbols, carry a new id, or fill a row's place.
/// It is then a ragged row, however short. Headings, a stated size and totals are exempt.
/// </summary>
internal sealed class NoRowLeftOver
{
    private const string Advice = "If it is no row, delete it, or give the table's lines with --lines.";

    private readonly Leftovers _leftovers;
    private readonly Frame _frame;
    private readonly Symbols _symbols;
    private readonly RowLabels _labels;
    private readonly ExemptLines _exempt;
    private readonly int _order;

    private NoRowLeftOver(Leftovers leftovers, Table table, int lineCount)
    {
        (_leftovers, _frame, _order) = (leftovers, leftovers.Frame, table.Grid.Order);
        _symbols = new Symbols(table, _frame.Vocabulary);
        _labels = new RowLabels(leftovers.Selection);
        _exempt = new ExemptLines(_frame, table.Grid, lineCount);
    }

    /// <param name="leftovers">What the table left out.</param>
    /// <param name="table">The table, or the start of a long list.</param>
    /// <param name="lineCount">How many lines the whole of a long list has.</param>
    public static Misfit? Find(Leftovers leftovers, Table table, int? lineCount = null) =>
        new NoRowLeftOver(leftovers, table, lineCount ?? leftovers.Frame.Rows).Find();

    private Misfit? Find()
    {
        IEnumerable<LeftoverLine> lines = _leftovers.Lines.Concat(_leftovers.Margin);
        LeftoverLine? row = lines.Where(line => !_exempt.Includes(line)).FirstOrDefault(IsARow);
        return row is null ? null : _frame.Sheet.MisfitAt(row.Record.Line, $"{Describe(row)} {Advice}");
    }

    private bool IsARow(LeftoverLine line) => ConsistsOfSymbols(line) || CarriesANewId(line) || FillsARowsPlace(line);

    /// <summary>Labels, then symbols, and then perhaps a remark. In prose, the label must be like a row's, and no remark may follow.</summary>
    private bool ConsistsOfSymbols(LeftoverLine line)
    {
        Field[] fields = [.. line.Words.Fields.Where(field => !_frame.Vocabulary.IsGap(field))];
        Field[] labels = [.. fields.TakeWhile(field => !HoldsSymbols(field))];
        Field[] symbols = [.. fields[labels.Length..].TakeWhile(HoldsSymbols)];
        int remarks = fields.Length - labels.Length - symbols.Length;

        bool hasRoomForTheLabels = labels.Length <= Math.Max(1, _frame.Columns.Min());
        bool isASentence = line.IsProse ? remarks > 0 || !labels.All(_labels.AreLike) : remarks > Math.Max(1, ColumnsAfterTheCells);
        if (symbols.Length == 0 || !hasRoomForTheLabels || isASentence)
        {
            return false;
        }

        bool areSeveral = symbols.Length > 1 || PartsOf(symbols[0]).Length >= _order;
        return areSeveral || (remarks == 0 && IsALoneCell(line, labels, symbols[0]));
    }

    private int ColumnsAfterTheCells => _frame.Header.Count - _frame.Columns.Max() - 1;

    /// <summary>One symbol after a word is also how titles and settings look, as "Plan B" or "Seed,3". So there must be more to say for a row.</summary>
    private bool IsALoneCell(LeftoverLine line, Field[] labels, Field symbol)
    {
        if (labels is not [var label, ..])
        {
            return !line.IsProse;
        }

        bool isAlike = _labels.AreLike(label);
        if (isAlike && _labels.LabelOf(label).Number is not null)
        {
            return true;
        }

        if (line.IsAPhrase)
        {
            return false;
        }

        bool isANameInItsColumn = _frame.Sheet.IsDelimited && _frame.Vocabulary.KindOf(symbol) != FieldKind.Number;
        return line.Side == Side.Above ? isAlike && isANameInItsColumn : isAlike || isANameInItsColumn;
    }

    /// <summary>A phrase may start with a number, and prose with any id. Headings may be numbered as the rows are.</summary>
    private bool CarriesANewId(LeftoverLine line)
    {
        bool isASentence = line.IsAPhrase && (line.IsProse || !_labels.LabelOf(line.Words[0]).HasAPrefix);
        bool isHeadings = _frame.Header.IsOn(line.Record) && _frame.Header.IsTelling;
        return !isASentence && !isHeadings && _labels.HasANewId(line);
    }

    /// <summary>It stands between two rows and is about as wide. A title that heads each square does so too.</summary>
    private bool FillsARowsPlace(LeftoverLine line)
    {
        Record record = line.Record;
        if (line.Side != Side.Among || line.IsProse || _leftovers.Selection is LinesSelection)
        {
            return false;
        }

        // Any title has one word or two.
        int width = _frame.Records[0].Count;
        bool isAboutAsWide = record.Count == width || (record.Count > 2 && Math.Abs(record.Count - width) == 1);
        bool IsSuchATitle(LeftoverLine title) => title.Record[0] == record[0] && title.Record.Count == record.Count;
        return isAboutAsWide
            && _frame.Columns.Any(column => record[column] != Field.Empty)
            && !_leftovers.Lines.TakeWhile(title => title.Side == Side.Above).Any(IsSuchATitle);
    }

    private bool HoldsSymbols(Field field) => PartsOf(field).All(_symbols.Contains);

    private Field[] PartsOf(Field field) => _leftovers.Selection.Cut?.PartsOf(field, _frame.Sheet) ?? [field];

    private string Describe(LeftoverLine row)
    {
        IEnumerable<Field> afterItsId = row.Words.Fields.Skip(_labels.HasANewId(row) ? 1 : 0);
        int cells = afterItsId.Where(HoldsSymbols).Sum(field => PartsOf(field).Length);
        return cells switch
        {
            0 => "this looks like a row, but holds none of the table's symbols.",
            _ when cells == _order => "this looks like a row, but stands apart from the table.",
            _ => $"this row has {Prose.Count(cells, "cell")}, but the table's rows have {_order}.",
        };
    }
}

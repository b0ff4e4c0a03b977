using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>
/// No row is left over: a line that was set aside may not consist of the table's symbols, carry a new id, or fill a row's place.
/// Such a line is reported as a ragged row. Headings, a stated size and totals are exempt. Where the rows have numbered ids, so is
/// a line with another label, unless it holds a whole order.
/// </summary>
internal sealed class NoRowLeftOver
{
    private const string Advice = "If it is no row, delete it, or give the table's lines with --lines.";

    /// <summary>A line of fewer fields is too like a title to be judged by its width.</summary>
    private const int FewestFieldsToBeNearlyAsWide = 3;

    private readonly Leftovers _leftovers;
    private readonly Frame _frame;
    private readonly int _order;
    private readonly RowLabels _labels;
    private readonly Lazy<RowIds?> _ids;
    private readonly CellCounter _counter;
    private readonly SymbolLines _symbolLines;
    private readonly ExemptLines _exemptLines;

    private NoRowLeftOver(Leftovers leftovers, Table table, int lineCount)
    {
        _leftovers = leftovers;
        _frame = leftovers.Frame;
        _order = table.Grid.Order;
        _labels = new RowLabels(leftovers.Selection);
        _ids = new(() => RowIds.Of(leftovers.Selection));
        _counter = new CellCounter(leftovers.Selection, table);
        _symbolLines = new SymbolLines(_frame, _order, _labels);
        _exemptLines = new ExemptLines(_frame, table.Grid, lineCount);
    }

    private IEnumerable<LeftoverLine> LinesAbove => _leftovers.Lines.TakeWhile(line => line.Side == Side.Above);

    private LeftoverLine[] Headings => field ??= [.. LinesAbove.Where(IsHeadings)];

    private HashSet<Outline> Titles => field ??= [.. LinesAbove.Select(OutlineOf)];

    /// <param name="leftovers">What the table left out.</param>
    /// <param name="table">The table, or the start of a streamed list.</param>
    /// <param name="lineCount">How many lines the whole of a streamed list has.</param>
    public static Answer? Find(Leftovers leftovers, Table table, int? lineCount = null) =>
        new NoRowLeftOver(leftovers, table, lineCount ?? leftovers.Frame.Rows).Find();

    private Answer? Find()
    {
        IEnumerable<LeftoverLine> lines = _leftovers.Lines.Concat(_leftovers.Margin);
        IEnumerable<LeftoverLine> suspects = lines.Where(line => !_exemptLines.Includes(line));
        return suspects.Select(Judge).FirstOrDefault(answer => answer is not null);
    }

    /// <summary>Null for a line that is no row.</summary>
    private Answer? Judge(LeftoverLine line)
    {
        CountedField[] fields = _counter.Count(line);
        bool consistsOfSymbols = _symbolLines.Includes(line, fields);
        bool looksLikeARow = consistsOfSymbols || CarriesANewId(line) || FillsARowsPlace(line);
        bool holdsAnOrder = MayBeASentence(line)
            ? consistsOfSymbols && _symbolLines.HaveAWholeOrder(fields)
            : _symbolLines.HaveAWholeOrder(fields) || FillsTheCells(line);

        if (!looksLikeARow && !holdsAnOrder)
        {
            return null;
        }

        if (_ids.Value is not { } ids || ids.HasAnId(line.Words))
        {
            return looksLikeARow ? Refuse(line) : null;
        }

        if (HasNoLabel(line, fields, ids))
        {
            return Refuse(line);
        }

        return holdsAnOrder ? AskAbout(line, fields[0].Field) : null;
    }

    /// <summary>A row that lost its id starts with a cell. So may a key, such as "A,pen", but then in the column of the ids.</summary>
    private bool HasNoLabel(LeftoverLine line, CountedField[] fields, RowIds ids)
    {
        bool hasOnlyCells = fields.Length <= _order && fields.All(field => field.Cells > 0);
        return hasOnlyCells || (!ids.HasAnotherLabel(line.Words) && fields[0].Cells > 0);
    }

    /// <summary>It has something in every column of cells, and all but a typo are symbols.</summary>
    private bool FillsTheCells(LeftoverLine line)
    {
        Field[] CellsIn(Field field) => _leftovers.Selection is RunsSelection runs ? runs.RowCut.PartsOf(field, _frame.Sheet) : [field];
        Field[] cells = [.. _frame.Columns.SelectMany(column => CellsIn(line.Record[column]))];
        bool fillsEveryColumn = cells.Length == _order && !cells.Contains(Field.Empty);
        if (!fillsEveryColumn || _frame.Header.IsOn(line.Record))
        {
            return false;
        }

        return cells.RepeatsNothing() && cells.Count(_counter.IsASymbol) >= _order - 1;
    }

    /// <summary>A sentence may name every condition too.</summary>
    private bool MayBeASentence(LeftoverLine line)
    {
        bool isAboveTheHeadings = line.Record.Line < _frame.Header.Line;
        bool isLaidOutAsARow = line.HasSeparators || IsAboutAsWide(line.Record);
        return line.IsProse || isAboveTheHeadings || !isLaidOutAsARow;
    }

    private Misfit Refuse(LeftoverLine line) => _frame.Sheet.MisfitAt(line.Record.Line, $"{Describe(line)} {Advice}");

    private Ambiguity AskAbout(LeftoverLine line, Field label)
    {
        ReadOptions[] ways = _leftovers.OptionsWithoutAndWith(line);
        string cause = $"{_frame.Sheet.Quote(label)} is no id like the other rows', but an order follows it, so this may be a note or a row.";
        string remedy = ways.Length == 0 ? " Delete it, or give it such an id." : "";
        return new Ambiguity(_frame.Sheet.At(line.Record.Line, cause + remedy), ways);
    }

    private bool CarriesANewId(LeftoverLine line)
    {
        // "0 = control" starts with a number by chance, unlike "5 withdrew" after 4. In prose, so may "P5 will get A first".
        bool isSurelyAnId = _labels.LabelOf(line.Words[0]).HasAPrefix || _labels.StartsWithTheNextId(line);
        bool isASentence = line.IsAPhrase && (line.IsProse || !isSurelyAnId);

        // "V1, V2, V3" may stand above rows that are named alike.
        bool isHeadings = _frame.Header.IsOn(line.Record) && _frame.Header.LooksLikeHeadings;
        return !isASentence && !isHeadings && _labels.HasANewId(line);
    }

    /// <summary>It stands where a row could, is about as wide, and has something where the rows have cells.</summary>
    private bool FillsARowsPlace(LeftoverLine line)
    {
        bool hasCells = line.Record.HasSomethingIn(_frame.Columns);
        bool hasARowsShape = IsAboutAsWide(line.Record) && hasCells;
        if (!hasARowsShape || line.IsProse || _leftovers.Selection is LinesSelection)
        {
            return false;
        }

        return line.Side switch
        {
            Side.Above => IsLabelledUnderHeadings(line),
            Side.Among => !RepeatsATitle(line),
            _ => false,
        };
    }

    private bool IsAboutAsWide(Record line)
    {
        int difference = Math.Abs(line.Count - _frame.Records[0].Count);
        return difference == 0 || (difference == 1 && line.Count >= FewestFieldsToBeNearlyAsWide);
    }

    /// <summary>As "Ann,withdrew" is under "name,order", even if the selection took it for the headings.</summary>
    private bool IsLabelledUnderHeadings(LeftoverLine line)
    {
        bool isLabelled = line.HasSeparators && line.Record[0] != Field.Empty && _labels.AreLike(line.Record[0]);
        return isLabelled && !IsHeadings(line) && Headings is [var first, ..] && first.Record.Line < line.Record.Line;
    }

    private bool IsHeadings(LeftoverLine line) =>
        line.Record.Count >= _frame.Records[0].Count && Header.Of(line.Record, _frame.Vocabulary).LooksLikeHeadings;

    /// <summary>As "Square 2 of 3" does between the squares of a stack.</summary>
    private bool RepeatsATitle(LeftoverLine line) => Titles.Contains(OutlineOf(line));

    private static Outline OutlineOf(LeftoverLine line) => new(line.Record[0], line.Record.Count);

    private string Describe(LeftoverLine row)
    {
        int cells = _counter.Count(row).Skip(_labels.HasANewId(row) ? 1 : 0).Sum(field => field.Cells);
        return cells switch
        {
            0 => "this looks like a row, but holds none of the table's symbols.",
            _ when cells == _order => "this looks like a row, but stands apart from the table.",
            _ => $"this row has {Prose.Count(cells, "cell")}, but the table's rows have {_order}.",
        };
    }

    private readonly record struct Outline(Field First, int Width);
}

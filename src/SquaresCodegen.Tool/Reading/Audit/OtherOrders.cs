using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Searches what a table left out for further orders: in sets of columns, in single fields, in other lines and in other lists.</summary>
internal sealed class OtherOrders(Leftovers leftovers, Table table)
{
    /// <summary>Chance does not make so many rows orderings of one set. Orders that are found are then checked whole.</summary>
    private const int RowsToSearch = 64;

    /// <summary>Unheaded columns are tried if evenly spaced, as task, device and score take turns.</summary>
    private const int WidestSpacing = 16;

    /// <summary>Of such a set, unless it is as wide as the table.</summary>
    private const int MostUnmarkedColumns = 12;

    private readonly int _order = table.Grid.Order;

    /// <summary>The table's own symbols, as it writes them.</summary>
    private string[] Conditions => field ??= [.. FirstCells.Distinct().Select(table.TextOf)];

    private IEnumerable<int> FirstCells => table.Grid.Cells.Take(RowsToSearch * _order);

    public IEnumerable<Selection> Find()
    {
        Frame others = leftovers.Frame.With(leftovers.ColumnsToAudit);
        IEnumerable<Selection> beside = leftovers.Selection is LongSelection longForm ? InLongForm(longForm, others) : InColumns(others);
        IEnumerable<Selection> inOtherLines = leftovers.Blocks().SelectMany(InBlock);
        IEnumerable<Selection> inOtherLists = leftovers.Sheet.OtherLists.SelectMany(InList);
        return beside.Concat(inOtherLines).Concat(inOtherLists);
    }

    /// <summary>Other lines are a table of their own, whatever their headings. Its shape shows it, even if it is full of faults.</summary>
    private List<Selection> InBlock(Frame block)
    {
        List<Selection> orders = InColumns(block, trustsHeadings: false);
        int columnsOfOrders = orders.Sum(each => each.Frame.Order);
        bool ExplainsMore(Selection whole) => whole.Frame.Order > columnsOfOrders && HoldsNoDates(whole);
        return SecondTable.In(block, _order) is { } second && ExplainsMore(second) ? [second] : orders;
    }

    private IEnumerable<Selection> InList(Frame list)
    {
        bool isAListOfRows = list.Header.Count == 0 && list.Order > 1;
        if (!isAListOfRows)
        {
            return InColumns(list);
        }

        return AreOrders(RowsIn(list), isMarked: true) ? [new GridSelection(list)] : [];
    }

    /// <summary>A series of headings is tried as a whole, and unheaded columns in any even spacing. The rest may hold a row to a field.</summary>
    private List<Selection> InColumns(Frame all, bool trustsHeadings = true)
    {
        Frame frame = WithoutIdsAndNotes(all);
        Frame[] series = [.. FactorHeadings.Series(frame)];
        Frame single = frame.Without(series.SelectMany(each => each.Columns));
        bool IsUnheaded(int column) => FactorHeadings.IsUnheaded(column, frame);
        Frame unheaded = trustsHeadings ? single.With(single.Columns.Where(IsUnheaded)) : single;
        Frame[] sets = [.. series.Where(IsAFactor), .. SetsAmong(unheaded)];
        Frame rest = frame.Without(sets.SelectMany(set => set.Columns));
        IEnumerable<Selection> inFields = rest.Columns.SelectMany(column => InFields(frame.With([column])).Take(1));
        return [.. sets.Select(set => new GridSelection(set)).Concat(inFields).Where(HoldsNoDates)];
    }

    private static Frame WithoutIdsAndNotes(Frame frame) =>
        frame.With(frame.Columns.Where(column => FactorHeadings.MayHeadOrders(frame.Header[column])));

    private static bool HoldsNoDates(Selection orders)
    {
        Vocabulary vocabulary = orders.Frame.Vocabulary;
        IEnumerable<Field> cells = RowsOf(orders.Frame).SelectMany(row => row);
        IEnumerable<Field> filled = cells.Where(cell => !vocabulary.IsGap(cell));
        return !filled.Select(vocabulary.TextOf).All(Dates.IsDateOrTime);
    }

    /// <summary>Numbers under pos_A and pos_B, or under pos_K1 and pos_K2, say something of those conditions.</summary>
    private bool IsAFactor(Frame series)
    {
        Orderings rows = RowsIn(series);

        // A bare number in a heading counts the columns.
        IEnumerable<string> names = Conditions.Where(name => name.Any(char.IsLetter));
        bool NamesACondition(string heading) => names.Any(name => heading.EndsWith(name, StringComparison.Ordinal));
        bool areOfConditions = rows.HoldNumbers && series.Columns.All(column => NamesACondition(series.Header[column]));
        return !areOfConditions && AreOrders(rows, isMarked: true);
    }

    /// <summary>A column belongs to one set at most, which is the widest that it fits.</summary>
    private IEnumerable<Frame> SetsAmong(Frame frame)
    {
        HashSet<int> free = [.. frame.Columns];
        foreach (Frame set in EvenlySpaced([.. free]).Select(frame.With))
        {
            bool isWorthTrying = Orderings.MayStartWith(RowsOf(set), set.Vocabulary) && free.IsSupersetOf(set.Columns);
            if (isWorthTrying && AreOrders(RowsIn(set), isMarked: IsLikeTheTable(set)))
            {
                free.ExceptWith(set.Columns);
                yield return set;
            }
        }
    }

    /// <summary>It has no headings to say otherwise, and is as wide.</summary>
    private bool IsLikeTheTable(Frame set) => set.Order == _order && HasNoHeadings(set);

    private static bool HasNoHeadings(Frame set) => set.Columns.All(column => FactorHeadings.IsUnheaded(column, set));

    private IEnumerable<int[]> EvenlySpaced(HashSet<int> columns) =>
        from width in Enumerable.Range(2, MostUnmarkedColumns - 1).Union([_order]).OrderDescending()
        where width <= columns.Count
        from spacing in Enumerable.Range(1, WidestSpacing)
        from first in columns.Order()
        let set = Enumerable.Range(0, width).Select(step => first + (step * spacing))
        where set.All(columns.Contains)
        select set.ToArray();

    /// <summary>A field that is the same for everyone may be a date or a remark, unless it looks just like an order.</summary>
    private IEnumerable<Selection> InFields(Frame column)
    {
        Field[] fields = [.. column.Down(column.Columns[0]).Take(RowsToSearch)];
        bool isHeadedAsOrders = ColumnNames.MentionsAnOrder(column.Header[column.Columns[0]]);
        foreach (Cut cut in Cut.OfOrders)
        {
            var rows = new Orderings(Array.ConvertAll(fields, field => cut.PartsOf(field, column.Sheet)), column.Vocabulary);
            bool isMarked = isHeadedAsOrders || LookLikeTheTablesOrders(rows, cut);

            // Any word has characters, and rooms 12 and 21 have the same ones.
            bool mayBeWords = cut == Cut.IntoCharacters && !isMarked && (rows.Width <= 2 || !rows.AreExact());
            if (!mayBeWords && AreOrders(rows, isMarked))
            {
                yield return new RunsSelection(column, cut);
            }
        }
    }

    /// <summary>As many names as a row has, with a mark between them. Two may be "right-handed", unless the table is written so too.</summary>
    private bool LookLikeTheTablesOrders(Orderings rows, Cut cut)
    {
        bool areJoined = cut != Cut.AtBlanks && cut != Cut.IntoCharacters && _order > 2;
        return rows.Width == _order && !rows.HoldNumbers && (areJoined || cut == leftovers.Selection.Cut);
    }

    /// <summary>A column that is the same for everyone may count the trials or name the day, unless it holds other names.</summary>
    private IEnumerable<Selection> InLongForm(LongSelection longForm, Frame others)
    {
        int[] columns = WithoutIdsAndNotes(others).Columns;
        if (columns.Length == 0)
        {
            yield break;
        }

        Frame lines = longForm.Frame;
        Record[][] linesByRow =
        [
            .. lines.Records
                .GroupBy(longForm.RowOf)
                .Take(RowsToSearch)
                .Select(row => row.OrderBy(line => line[longForm.ColumnKey].Code).ToArray()),
        ];
        foreach (int column in columns)
        {
            var rows = new Orderings([.. linesByRow.Select(row => Array.ConvertAll(row, line => line[column]))], lines.Vocabulary);
            bool isMarked = !rows.HoldNumbers && !ColumnNames.IsColumnKey(lines.Header[column]);
            LongSelection other = longForm with { Frame = lines.With([column]) };
            if (AreOrders(rows, isMarked) && HoldsNoDates(other))
            {
                yield return other;
            }
        }
    }

    /// <summary>Where the file marks the cells as a set, even one order for everyone counts. Elsewhere chance must be ruled out.</summary>
    private bool AreOrders(Orderings rows, bool isMarked)
    {
        bool mayBeScores = !isMarked && rows.HoldNumbers;
        if (mayBeScores)
        {
            return rows.AreExact() && rows.Vary();
        }

        bool areWholeOrders = rows.AreNearlyExact() && (isMarked || rows.Vary());
        return areWholeOrders || rows.AreIncomplete(_order, Conditions.Length);
    }

    private static Orderings RowsIn(Frame frame) => new([.. RowsOf(frame)], frame.Vocabulary);

    private static IEnumerable<Field[]> RowsOf(Frame frame) => Enumerable.Range(0, Math.Min(frame.Rows, RowsToSearch)).Select(frame.Row);
}

using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Searches what a table left out for further orders: in sets of columns, in single fields, in other lines and in other lists.</summary>
internal sealed class OtherOrders(Leftovers leftovers, Table table)
{
    /// <summary>Chance does not make so many rows orderings of one set. Orders that are found are then checked whole.</summary>
    private const int RowsToSearch = 64;

    /// <summary>Columns that nothing marks as a set are tried if evenly spaced, as task, device and score take turns.</summary>
    private const int WidestSpacing = 16;

    /// <summary>Of such a set, unless it is as wide as the table.</summary>
    private const int MostUnmarkedColumns = 12;

    private readonly int _order = table.Grid.Order;
    private readonly Lazy<int> _symbolCount = new(() => table.Grid.Cells.Take(RowsToSearch * table.Grid.Order).CountDistinct());

    public IEnumerable<Selection> Find()
    {
        Frame others = WithoutIdsAndNotes(leftovers.Frame.With(leftovers.ColumnsToAudit));
        IEnumerable<Selection> beside = leftovers.Selection is LongSelection longForm ? InLongForm(longForm, others.Columns) : InColumns(others);
        IEnumerable<Selection> aboveOrBelow = leftovers.Blocks().SelectMany(block => InColumns(WithoutIdsAndNotes(block)));
        return beside.Concat(aboveOrBelow).Concat(leftovers.Sheet.OtherLists.SelectMany(InList));
    }

    private static Frame WithoutIdsAndNotes(Frame frame)
    {
        static bool MayHoldOrders(string heading) => !ColumnNames.IsNoCell(heading) || ColumnNames.IsOrder(heading);
        return frame.With(frame.Columns.Where(column => MayHoldOrders(frame.Header[column])));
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

    /// <summary>A family of headings is tried as a whole, and other columns in any even spacing. The rest may hold a row to a field.</summary>
    private List<Selection> InColumns(Frame frame)
    {
        Frame[] families = [.. frame.Header.Families(frame.Columns).Select(frame.With)];
        Frame unmarked = frame.Without(families.SelectMany(family => family.Columns));
        Frame[] sets = [.. families.Where(family => AreOrders(RowsIn(family), isMarked: true)), .. SetsAmong(unmarked)];

        Frame rest = frame.Without(sets.SelectMany(set => set.Columns));
        IEnumerable<Selection> inFields = rest.Columns.SelectMany(column => InFields(frame.With([column])).Take(1));
        return [.. sets.Select(set => new GridSelection(set)), .. inFields];
    }

    /// <summary>A column belongs to one set at most, which is the widest that it fits.</summary>
    private IEnumerable<Frame> SetsAmong(Frame frame)
    {
        HashSet<int> free = [.. frame.Columns];
        foreach (Frame set in EvenlySpaced([.. free]).Select(frame.With))
        {
            bool isWorthTrying = Orderings.MayStartWith(RowsOf(set), set.Vocabulary) && free.IsSupersetOf(set.Columns);
            if (isWorthTrying && AreOrders(RowsIn(set), isMarked: IsHeadedAsASet(set)))
            {
                free.ExceptWith(set.Columns);
                yield return set;
            }
        }
    }

    /// <summary>The headings differ in their last letter alone, as devA and devB do. Or there are none, and the set is as wide as the table.</summary>
    private bool IsHeadedAsASet(Frame set)
    {
        string[] headings = Array.ConvertAll(set.Columns, column => set.Header[column]);
        return headings.All(heading => heading == "")
            ? set.Order == _order
            : headings.All(heading => heading.Length > 1) && headings.Select(heading => heading[..^1]).CountDistinct() == 1;
    }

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
    private IEnumerable<Selection> InLongForm(LongSelection longForm, int[] columns)
    {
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
            if (AreOrders(rows, isMarked: !rows.HoldNumbers && !ColumnNames.IsColumnKey(lines.Header[column])))
            {
                yield return longForm with { Frame = lines.With([column]) };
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

        return (rows.AreNearlyExact() && (isMarked || rows.Vary())) || rows.AreIncomplete(_order, _symbolCount.Value);
    }

    private static Orderings RowsIn(Frame frame) => new([.. RowsOf(frame)], frame.Vocabulary);

    private static IEnumerable<Field[]> RowsOf(Frame frame) => Enumerable.Range(0, Math.Min(frame.Rows, RowsToSearch)).Select(frame.Row);
}

using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Parts.Lists;

/// <summary>Walks a tree of lists, and gathers all that could be a table.</summary>
internal sealed class ListCandidates(Vocabulary vocabulary)
{
    public Findings Within(ListNode node) => node switch
    {
        { IsObject: true } => WithinObject(node),
        { IsRow: true } => new Findings(node.HoldsARow ? [OfFlatList(node)] : []),
        _ when node.Children.TrueForAll(child => child.IsObject) => WithinListOfObjects(node.Children),
        _ when node.Children.TrueForAll(child => child.IsRow) => WithinListOfRows(node),
        _ => WithinDeeperList(node).AndStray(StrayItems.NestedAmongRows(node)),
    };

    /// <summary>Every list beside a row is a row too, however short, so that none is dropped.</summary>
    private static Findings WithinListOfRows(ListNode node)
    {
        if (!node.HasARowInside)
        {
            return new Findings([]);
        }

        Candidate table = OfRows(node.Children) with { Key = node.Key };
        return new Findings([table]) { Stray = StrayItems.AmongRows(node) };
    }

    private Findings WithinDeeperList(ListNode node)
    {
        if (HoldsPairs(node))
        {
            List<Record> bothSquares = [.. Halves(node, half: 0), .. Halves(node, half: 1)];
            return new Findings([new Candidate(node.Start, bothSquares)]);
        }

        var parts = Findings.Join(node.Children.Select(Within));
        Candidate? stack = parts.Candidates.Count > 1 ? Candidate.StackOf(parts.Candidates) : null;
        return stack is null ? parts : parts with { Candidates = [stack] };
    }

    private Findings WithinObject(ListNode node)
    {
        Field cellsKey = vocabulary.Parse("cells");
        if (node.Children.Find(child => child.Key == cellsKey) is { Children: [{ IsRow: true }, ..] } cells)
        {
            IEnumerable<Candidate> others = node.Children.Except([cells]).SelectMany(other => Within(other).Candidates);
            return Within(cells).AndBeside(others) with { AreUnderCells = true };
        }

        var found = Findings.Join(node.Children.GroupBy(child => child.Statement).Select(WithinStatement));
        List<Candidate> lists = found.Candidates;
        if (!lists.TrueForAll(HasARowsKey) || !AreRows(lists))
        {
            return found;
        }

        found = found.AndStray(StrayItems.ObjectWithoutARow(node.Children, lists[0]));
        bool areItsOwnLists = !lists.Select(each => each.Flat).Except(node.Children).Any();
        return areItsOwnLists ? AsKeyedRows(node, found) : found with { Candidates = [AsRows(lists)] };
    }

    /// <summary>A list under a key such as "period1" is a column.</summary>
    private bool HasARowsKey(Candidate list) => list.Flat?.Key is { } key && !ColumnNames.IsPosition(vocabulary.TextOf(key));

    /// <summary>Without brackets round them, rows may follow a title that has brackets of its own.</summary>
    private Findings WithinStatement(IEnumerable<ListNode> lists)
    {
        bool IsPartOfATitle(ListNode list) => list.IsRow && !list.HoldsARow && !list.Items.Fields.Any(vocabulary.IsValue);
        List<ListNode> rows = [.. lists.SkipWhile(IsPartOfATitle)];
        bool areOneTable = rows.Count > 1 && MayBeRowsOfATable(rows);
        return areOneTable ? new Findings([OfRows(rows)]) : Findings.Join(rows.Select(Within));
    }

    /// <summary>As in { "P1": [...], "P2": [...] }. A key that is numbered like those has a row too, however short.</summary>
    private Findings AsKeyedRows(ListNode node, Findings found)
    {
        Candidate first = found.Candidates[0];
        string? SeriesOf(Field? key) => key is { } name ? ColumnNames.SeriesOf(vocabulary.TextOf(name)) : null;
        bool IsNumberedAlike(Field? key) => SeriesOf(key) is { } series && series == SeriesOf(first.Key);
        bool IsASymbol(Field item) => first.Rows[0].Fields.Contains(item);
        bool HoldsASymbol(ListNode list) => list.Items.Count > 0 && IsASymbol(list.Items[0]);
        bool MayBeAShortRow(ListNode list) => IsNumberedAlike(list.Key) || HoldsASymbol(list);
        bool IsARow(ListNode list) => list.IsRow && (list.HoldsARow || MayBeAShortRow(list));

        List<ListNode> rows = node.Children.FindAll(IsARow);
        var table = new Candidate(first.Start, rows.ConvertAll(row => row.Items)) { Key = node.Key };
        Misfit? stray = StrayItems.UnderAKey(node, key => IsNumberedAlike(key)) ?? StrayItems.AmongNumberedKeys(rows, vocabulary);
        return found.AndStray(stray) with { Candidates = [table] };
    }

    /// <summary>Each object holds a row or a square, or is itself a record whose keys are the headings.</summary>
    private Findings WithinListOfObjects(List<ListNode> objects)
    {
        var found = Findings.Join(objects.Select(WithinObject));
        List<Candidate> lists = found.Candidates;
        if (lists.Count == 0)
        {
            return found with { Candidates = AsRecords(objects) };
        }

        Misfit? stray = AreRows(lists) ? StrayItems.ObjectWithoutARow(objects, lists[0]) : null;
        return found.AndBeside(AsRecords(objects)).AndStray(stray) with { Candidates = TablesOf(objects, lists) };
    }

    private static List<Candidate> TablesOf(List<ListNode> objects, List<Candidate> lists)
    {
        bool eachHasOneList = lists.Count == objects.Count;
        if (eachHasOneList && (AreRows(lists) ? AsRows(lists) : Candidate.StackOf(lists)) is { } table)
        {
            return [table];
        }

        return RowsByKey(objects) is { Count: > 1 } factors ? factors : lists;
    }

    /// <summary>Where every object has a list of tasks and a list of devices, each key makes a table.</summary>
    private static List<Candidate> RowsByKey(List<ListNode> objects)
    {
        IGrouping<Field?, ListNode>[] byKey = [.. objects.SelectMany(each => each.Children).GroupBy(list => list.Key)];
        bool AreRowsOfAll(IEnumerable<ListNode> lists) => lists.Count() == objects.Count && MayBeRowsOfATable(lists);

        Candidate TableOf(IGrouping<Field?, ListNode> lists) => OfRows([.. lists]) with { Key = lists.Key };
        return objects.Count > 1 && byKey.All(AreRowsOfAll) ? [.. byKey.Select(TableOf)] : [];
    }

    private static List<Candidate> AsRecords(List<ListNode> objects)
    {
        Field[] keys = [.. objects.SelectMany(each => each.ItemKeys).Distinct()];
        if (objects.Count < 2 || keys.Length is 0 or > ReadLimits.FieldsInALine)
        {
            return [];
        }

        Record RecordOf(ListNode each) => new(each.Start.Line, [.. keys.Select(key => each.Items[each.ItemKeys.IndexOf(key)])]);
        Place start = objects[0].Start;
        return [new Candidate(start, [new Record(start.Line, keys), .. objects.Select(RecordOf)]) { HasKeys = true }];
    }

    private static bool MayBeRowsOfATable(IEnumerable<ListNode> lists) =>
        lists.All(list => list.IsRow) && lists.Any(list => list.HoldsARow);

    /// <summary>Flat lists are the rows of one table when they have symbols in common.</summary>
    private static bool AreRows(List<Candidate> lists) =>
        lists is [var first, var second, ..] && lists.TrueForAll(each => each.Flat is not null) && first.SharesSymbolsWith(second);

    private static Candidate AsRows(List<Candidate> lists) =>
        new(lists[0].Start, [.. lists.Select(each => each.Rows[0])]) { Key = lists[0].Key };

    private static Candidate OfFlatList(ListNode list) => new(list.Start, [list.Items]) { Flat = list, Key = list.Key };

    private static Candidate OfRows(List<ListNode> rows) => new(rows[0].Start, [.. InReadingOrder(rows).Select(row => row.Items)]);

    /// <summary>n lists of n lists of two are a Graeco-Latin square. With n = 2, they are as well a stack.</summary>
    private static bool HoldsPairs(ListNode node)
    {
        int order = node.Children.Count;
        bool IsRowOfPairs(ListNode row) => row.Children.Count == order && row.Children.TrueForAll(pair => pair.Items.Count == 2);
        return order > 2 && node.Children.TrueForAll(IsRowOfPairs);
    }

    private static IEnumerable<Record> Halves(ListNode square, int half) =>
        square.Children.Select(row => new Record(row.Start.Line, [.. row.Children.Select(pair => pair.Items[half])]));

    /// <summary>Sage prints matrices side by side, so that a line holds one row of each, with no comma between.</summary>
    private static List<ListNode> InReadingOrder(List<ListNode> rows)
    {
        int order = Math.Max(1, rows[0].Items.Count);
        ListNode[][] lines = [.. rows.GroupBy(row => row.Start.Line).Select(line => line.ToArray())];
        bool isSideBySide = lines[0] is [_, { FollowsComma: false }, ..] && lines.Length > 1 && lines.Length % order == 0;
        if (!isSideBySide)
        {
            return rows;
        }

        return
        [
            .. from band in lines.Chunk(order)
               from row in band.SelectMany(line => line.Index()).OrderBy(row => row.Index)
               select row.Item,
        ];
    }
}

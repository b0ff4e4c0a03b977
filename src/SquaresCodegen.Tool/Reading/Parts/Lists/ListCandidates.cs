using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Parts.Lists;

/// <summary>Walks a tree of lists, and gathers all that could be a table.</summary>
internal sealed class ListCandidates
{
    private readonly Vocabulary _vocabulary;

    public ListCandidates(ListNode root, Vocabulary vocabulary)
    {
        _vocabulary = vocabulary;
        All = Within(root);
    }

    public List<Candidate> All { get; }

    /// <summary>What stands beside a candidate in the same objects. It is not the table, but the audit must see it.</summary>
    public List<Candidate> Beside { get; } = [];

    /// <summary>The first item that stands among rows, and is none.</summary>
    public Place? Stray { get; private set; }

    /// <summary>Whether the key "cells" names the table, as <c>show</c> writes it.</summary>
    public bool AreUnderCells { get; private set; }

    private List<Candidate> Within(ListNode node) => node switch
    {
        { IsObject: true } => WithinObject(node),
        { IsRow: true } => HoldsARow(node) ? [OfFlatList(node)] : [],
        _ when node.Children.TrueForAll(child => child.IsObject) => WithinListOfObjects(node.Children),
        _ when node.Children.TrueForAll(child => child.IsRow) => WithinListOfRows(node),
        _ => WithinDeeperList(node),
    };

    /// <summary>Every list beside a row is a row too, however short, so that none is dropped.</summary>
    private List<Candidate> WithinListOfRows(ListNode node)
    {
        if (!node.Children.Exists(HoldsARow))
        {
            return [];
        }

        if (node.Items.Count > 0)
        {
            Stray ??= new Place(node.Items.Line, node.Items.CharacterOf(0));
        }

        return [OfRows(node.Children) with { Key = node.Key }];
    }

    private List<Candidate> WithinDeeperList(ListNode node)
    {
        if (node.Children.Exists(HoldsARow) && !node.Children.Exists(child => child.IsObject))
        {
            Stray ??= node.Children.First(child => !child.IsRow).Start;
        }

        if (HoldsPairs(node))
        {
            return [new Candidate(node.Start, [.. Halves(node, 0), .. Halves(node, 1)])];
        }

        List<Candidate> parts = [.. node.Children.SelectMany(Within)];
        return parts.Count > 1 && Candidate.StackOf(parts) is { } stack ? [stack] : parts;
    }

    private List<Candidate> WithinObject(ListNode node)
    {
        Field cellsKey = _vocabulary.Parse("cells");
        if (node.Children.Find(child => child.Key == cellsKey) is { Children: [{ IsRow: true }, ..] } cells)
        {
            AreUnderCells = true;
            Beside.AddRange(node.Children.Except([cells]).SelectMany(other => new ListCandidates(other, _vocabulary).All));
            return Within(cells);
        }

        List<Candidate> found = [.. node.Children.GroupBy(child => child.Statement).SelectMany(WithinStatement)];
        bool areKeyedRows = found.TrueForAll(each => each.Flat?.Key is { } key && !ColumnNames.IsPosition(_vocabulary.TextOf(key)));
        if (!areKeyedRows || !AreRows(found))
        {
            return found;
        }

        FlagObjectWithoutARow(node.Children, found[0]);
        bool areItsOwnLists = !found.Select(each => each.Flat).Except(node.Children).Any();
        return [areItsOwnLists ? KeyedRows(node, found) : AsRows(found)];
    }

    /// <summary>Without brackets round them, rows may follow a title that has brackets of its own.</summary>
    private IEnumerable<Candidate> WithinStatement(IEnumerable<ListNode> lists)
    {
        bool IsPartOfATitle(ListNode list) => list.IsRow && !HoldsARow(list) && !list.Items.Fields.Any(_vocabulary.IsValue);
        List<ListNode> rows = [.. lists.SkipWhile(IsPartOfATitle)];
        bool areOneTable = rows.Count > 1 && rows.TrueForAll(row => row.IsRow) && rows.Exists(HoldsARow);
        return areOneTable ? [OfRows(rows)] : rows.SelectMany(Within);
    }

    /// <summary>As in { "P1": [...], "P2": [...] }. A key that is numbered like those has a row too, however short.</summary>
    private Candidate KeyedRows(ListNode node, List<Candidate> rows)
    {
        string? SeriesOf(Field? key) => key is { } name ? ColumnNames.SeriesOf(_vocabulary.TextOf(name)) : null;
        bool IsNumberedAlike(Field? key) => SeriesOf(key) is { } series && series == SeriesOf(rows[0].Key);
        if (node.ItemKeys.FindIndex(key => IsNumberedAlike(key)) is >= 0 and int item)
        {
            Stray ??= new Place(node.Lines.FindLast(line => line.FirstItem <= item).Line, node.Items.CharacterOf(item));
        }

        bool HoldsASymbol(ListNode list) => list.Items.Count > 0 && rows[0].Rows[0].Fields.Contains(list.Items[0]);
        bool IsARow(ListNode list) => list.IsRow && (HoldsARow(list) || IsNumberedAlike(list.Key) || HoldsASymbol(list));
        return new Candidate(rows[0].Start, [.. node.Children.Where(IsARow).Select(list => list.Items)]) { Key = node.Key };
    }

    /// <summary>Each object holds a row or a square, or is itself a record whose keys are the headings.</summary>
    private List<Candidate> WithinListOfObjects(List<ListNode> objects)
    {
        List<Candidate> found = [.. objects.SelectMany(WithinObject)];
        if (found.Count == 0)
        {
            return AsRecords(objects);
        }

        Beside.AddRange(AsRecords(objects));
        bool areRows = AreRows(found);
        if (areRows)
        {
            FlagObjectWithoutARow(objects, found[0]);
        }

        if (found.Count == objects.Count && (areRows ? AsRows(found) : Candidate.StackOf(found)) is { } table)
        {
            return [table];
        }

        return RowsByKey(objects) is { Count: > 1 } factors ? factors : found;
    }

    /// <summary>As in { "id": 5, "order": null }. An object with other keys altogether is no record of a person.</summary>
    private void FlagObjectWithoutARow(List<ListNode> siblings, Candidate row)
    {
        if (siblings.Find(sibling => sibling.Children.Contains(row.Flat!)) is not { } model)
        {
            return;
        }

        HashSet<Field?> keys = [.. KeysOf(model)];
        bool IsLikeTheModel(ListNode other) => KeysOf(other).Any(keys.Contains) || !KeysOf(other).Any();
        Stray ??= siblings.Find(other => other.IsObject && !other.Children.Exists(HoldsARow) && IsLikeTheModel(other))?.Start;
    }

    private static IEnumerable<Field?> KeysOf(ListNode node) => node.Children.Select(child => child.Key).Concat(node.ItemKeys.Cast<Field?>());

    /// <summary>Where every object has a list of tasks and a list of devices, each key makes a table.</summary>
    private static List<Candidate> RowsByKey(List<ListNode> objects)
    {
        IGrouping<Field?, ListNode>[] byKey = [.. objects.SelectMany(each => each.Children).GroupBy(list => list.Key)];
        bool areRowsOfAll = byKey.All(lists => lists.Count() == objects.Count && lists.All(list => list.IsRow) && lists.Any(HoldsARow));
        return areRowsOfAll && objects.Count > 1 ? [.. byKey.Select(lists => OfRows([.. lists]) with { Key = lists.Key })] : [];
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

    private static bool HoldsARow(ListNode list) => list is { IsRow: true, Items.Count: >= 2 };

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

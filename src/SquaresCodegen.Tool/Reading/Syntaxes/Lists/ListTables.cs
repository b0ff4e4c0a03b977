using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Syntaxes.Lists;

/// <summary>Finds the table in a tree of lists, and passes over the code or the other keys around it.</summary>
internal sealed class ListTables(Sheet sheet)
{
    public static void Read(ListNode root, Sheet sheet)
    {
        var finder = new ListTables(sheet);
        Candidate table = finder.Choose(finder.Within(root));
        sheet.Records.AddRange(table.Flat is { } flat ? FlatList.CutIntoRows(flat, sheet) : table.Rows);
        (sheet.IsListed, sheet.IsDelimited) = (!table.HasKeys, table.HasKeys);
        (int first, int last) = (sheet.Records[0].Line, sheet.Records.Max(record => record.Line));
        string lines = first == last ? $"line {first}" : $"lines {first} to {last}";
        sheet.Notes.Add($"Read {(table.Flat is null ? "the lists" : "the flat list")} in brackets on {lines}, and nothing else.");
    }

    /// <summary>Lists of lists go before flat lists, and numbers or letters before other words.</summary>
    private Candidate Choose(List<Candidate> candidates)
    {
        bool HoldsCells(Candidate each) => HasValues(each.Rows[0]) || (each.Flat is { } flat && FlatList.HoldsRows(flat, sheet));
        int Rank(Candidate each) => (each.Flat is null ? 2 : 0) + (HoldsCells(each) ? 1 : 0);
        return candidates.GroupBy(Rank).MaxBy(alike => alike.Key)?.ToList() switch
        {
            null => throw sheet.ErrorAt(1, "there is no table here: no list holds two cells."),
            [var only] => only,
            [{ HasKeys: true } first, ..] => throw first.Start.Error(
                "objects are not read as cells. Give each row as a list of plain values, as in [\"pen\", \"gaze\"], "
                    + "or one list of objects that each have a row, a column and a value."),
            var several => Merged(several) ?? throw several[1].Start.Error("a second list starts here. Keep one table in the file."),
        };
    }

    private List<Candidate> Within(ListNode node) => node switch
    {
        { IsObject: true } => WithinObject(node),
        { IsRow: true } => node.Items.Count >= 2 ? [new Candidate(node.Start, [node.Items]) { Flat = node }] : [],
        _ when node.Children.All(child => child.IsObject) => WithinListOfObjects(node.Children),
        _ => WithinList(node),
    };

    private List<Candidate> WithinList(ListNode node)
    {
        if (node.Children.TrueForAll(child => child.IsRow))
        {
            if (!node.Children.Exists(child => child.Items.Count >= 2))
            {
                return [];
            }

            // Every item beside a row is a row too, however odd, so that none is dropped.
            return node.Items.Count > 0 ? throw NoRow(new Place(node.Items.Line, node.Items.CharacterOf(0))) : [OfRows(node.Children)];
        }

        if (node.Children.Exists(child => child is { IsRow: true, Items.Count: >= 2 })
            && node.Children.Find(child => !child.IsRow) is { } odd
            && node.Children.All(child => !child.IsObject))
        {
            throw NoRow(odd.Start);
        }

        if (HoldsPairs(node))
        {
            return [new Candidate(node.Start, [.. Halves(node, 0), .. Halves(node, 1)])];
        }

        List<Candidate> parts = [.. node.Children.SelectMany(Within)];
        return parts.Count > 1 && Merged(parts) is { } stack ? [stack] : parts;
    }

    /// <summary>n lists of n lists of two are a Graeco-Latin square. With n = 2, they are as well a stack.</summary>
    private static bool HoldsPairs(ListNode node) =>
        node.Children.Count > 2
            && node.Children.TrueForAll(row =>
                row.Children.Count == node.Children.Count && row.Children.TrueForAll(pair => pair.Items.Count == 2));

    private static IEnumerable<Record> Halves(ListNode square, int half) =>
        square.Children.Select(row => new Record(row.Start.Line, [.. row.Children.Select(pair => pair.Items[half])]));

    private List<Candidate> WithinObject(ListNode node)
    {
        if (node.Children.Find(child => child.Key == sheet.Vocabulary.Parse("cells")) is { Children: [{ IsRow: true }, ..] } cells)
        {
            sheet.HasOnlyCells = true;
            return Within(cells);
        }

        List<Candidate> found = [];
        foreach (List<ListNode> statement in node.Children.GroupBy(child => child.Statement).Select(children => children.ToList()))
        {
            // Without brackets round them, rows may follow a title that has brackets of its own.
            List<ListNode> rows = [.. statement.SkipWhile(child => child.IsRow && child.Items.Count < 2 && !HasValues(child.Items))];
            bool areOneTable = rows.Count > 1 && rows.TrueForAll(child => child.IsRow) && rows.Exists(child => child.Items.Count >= 2);
            found.AddRange(areOneTable ? [OfRows(rows)] : rows.SelectMany(Within));
        }

        bool areKeyedRows = found.Count > 1
            && found.TrueForAll(each => each.Flat?.Key is { } key && !ColumnNames.IsPosition(sheet.Vocabulary.TextOf(key)));
        return areKeyedRows && AsRows(found) is { } table ? [table] : found;
    }

    /// <summary>Each object holds a row or a square, or is itself a record whose keys are the headings.</summary>
    private List<Candidate> WithinListOfObjects(List<ListNode> objects)
    {
        List<Candidate> found = [.. objects.SelectMany(WithinObject)];
        if (found.Count > 0)
        {
            return found.Count == objects.Count && (AsRows(found) ?? Merged(found)) is { } table ? [table] : found;
        }

        Field[] keys = [.. objects.SelectMany(each => each.ItemKeys).Distinct()];
        Record RecordOf(ListNode each) => new(each.Start.Line, [.. keys.Select(key => each.Items[each.ItemKeys.IndexOf(key)])]);
        return objects.Count < 2 || keys.Length is < 2 or > ReadLimits.FieldsInALine
            ? []
            : [new Candidate(objects[0].Start, [new Record(objects[0].Start.Line, keys), .. objects.Select(RecordOf)]) { HasKeys = true }];
    }

    /// <summary>Flat lists are the rows of one table when they have symbols in common.</summary>
    private static Candidate? AsRows(List<Candidate> lists) =>
        lists is [var first, var second, ..]
            && lists.TrueForAll(each => each.Flat is not null)
            && first.Rows[0].Fields.Intersect(second.Rows[0].Fields).Any()
            ? new Candidate(first.Start, [.. lists.Select(each => each.Rows[0])])
            : null;

    /// <summary>Several tables are one stack when all are squares of one order.</summary>
    private static Candidate? Merged(List<Candidate> tables)
    {
        int order = tables[0].Rows.Max(row => row.Count);
        return tables.TrueForAll(each => each.Flat is null && !each.HasKeys && each.Rows.Count % order == 0)
            ? new Candidate(tables[0].Start, [.. tables.SelectMany(each => each.Rows)])
            : null;
    }

    private static Candidate OfRows(List<ListNode> rows) => new(rows[0].Start, [.. InReadingOrder(rows).Select(row => row.Items)]);

    /// <summary>Sage prints matrices side by side, so that a line holds one row of each, with no comma between.</summary>
    private static IEnumerable<ListNode> InReadingOrder(List<ListNode> rows)
    {
        int order = Math.Max(1, rows[0].Items.Count);
        ListNode[][] lines = [.. rows.GroupBy(row => row.Start.Line).Select(line => line.ToArray())];
        bool isSideBySide = lines[0] is [_, { FollowsComma: false }, ..] && lines.Length > 1 && lines.Length % order == 0;
        return isSideBySide
            ? lines.Chunk(order).SelectMany(band => band.SelectMany(line => line.Index()).OrderBy(row => row.Index).Select(row => row.Item))
            : rows;
    }

    private bool HasValues(Record record) => record.Fields.Any(sheet.Vocabulary.IsValue);

    private static BadInputException NoRow(Place place) => place.Error("this item stands among the rows, but is not a list of cells.");

    private sealed record Candidate(Place Start, List<Record> Rows)
    {
        /// <summary>The list, when there is only one and it has yet to be cut into rows.</summary>
        public ListNode? Flat { get; init; }

        /// <summary>Whether the first record holds the keys of the others.</summary>
        public bool HasKeys { get; init; }
    }
}

using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Parts.Lists;

/// <summary>Cuts one flat list into records: by its lines if they make whole squares, otherwise by the root of its length.</summary>
internal static class FlatList
{
    /// <summary>The cells of a square of order 4. Names that are all of one length are shorter.</summary>
    private const int ShortestTextThatIsNoName = 16;

    /// <summary>Whether each string is a row or a square, as in ["123", "231", "312"], and not a cell.</summary>
    public static bool HoldsRows(ListNode list, Vocabulary vocabulary)
    {
        int count = list.Items.Count;
        if (!list.HasQuotedItems || count > ReadLimits.Lines)
        {
            return false;
        }

        (int length, int alike) = list.Items.Fields.CountBy(item => vocabulary.TextOf(item).Length).MaxBy(each => each.Value);
        bool makeASquare = count > 2 && length == count;
        bool makeNoTableAsCells = Grid.ExactRoot(count) == 0 && (list.Lines.Count == 1 || WidthOfEveryLine(list) < 2);
        bool cannotBeCells = length >= ShortestTextThatIsNoName || (length >= 2 && makeNoTableAsCells);
        return 2 * alike > count && (makeASquare || cannotBeCells);
    }

    /// <summary>No rows, where there is a fault.</summary>
    public static (List<Record> Rows, Misfit? Fault) CutIntoRows(ListNode list, Vocabulary vocabulary)
    {
        Record items = list.Items;
        if (Enumerable.Range(0, items.Count).Where(index => items[index] == Field.Empty).FirstOrNull() is { } gap)
        {
            return ([], new Place(LineOf(list, gap), items.CharacterOf(gap)).Misfit("this cell is empty."));
        }

        if (HoldsRows(list, vocabulary))
        {
            return (RowsOf(list, width: 1), null);
        }

        int count = items.Count;
        (int root, int width) = (Grid.ExactRoot(count), WidthOfEveryLine(list));
        bool linesMakeSquares = width >= 2 && count % ((long)width * width) == 0;
        if (linesMakeSquares && root > width)
        {
            string readings = $"these {count} cells may be one square of order {root} or stacked squares of order {width}.";
            return ([], list.Start.Misfit($"{readings} Put brackets round each row."));
        }

        bool linesAreRows = linesMakeSquares || (root == 0 && width >= 2 && width < count);
        int order = linesAreRows ? width : root;
        return order >= 2 ? (RowsOf(list, order), null) : ([], list.Start.Misfit($"this list has {count} cells, which do not make a square."));
    }

    private static List<Record> RowsOf(ListNode list, int width)
    {
        Record items = list.Items;
        Record RowOf(int[] indexes)
        {
            int[] characters = items.KnowsCharacters ? Array.ConvertAll(indexes, items.CharacterOf) : [];
            return new Record(LineOf(list, indexes[0]), Array.ConvertAll(indexes, index => items[index]), characters);
        }

        return [.. Enumerable.Range(0, items.Count).Chunk(width).Select(RowOf)];
    }

    /// <summary>0 when the lines differ.</summary>
    private static int WidthOfEveryLine(ListNode list)
    {
        int width = list.Items.Count / Math.Max(1, list.Lines.Count);
        bool dividesEvenly = width * list.Lines.Count == list.Items.Count;
        bool StartsARow(int line) => list.Lines[line].FirstItem == line * width;
        return dividesEvenly && Enumerable.Range(0, list.Lines.Count).All(StartsARow) ? width : 0;
    }

    private static int LineOf(ListNode list, int item)
    {
        var byFirstItem = Comparer<(int Line, int FirstItem)>.Create((one, other) => one.FirstItem.CompareTo(other.FirstItem));
        int found = list.Lines.BinarySearch((0, item), byFirstItem);
        return list.Lines.Count == 0 ? list.Start.Line : list.Lines[found >= 0 ? found : ~found - 1].Line;
    }
}

using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Framing;

/// <summary>Symbols come back in other rows and other columns, while headings, ids and notes do not.</summary>
internal static class Recurrence
{
    /// <summary>The words that are symbols. Labels that head both the columns and the rows of other cells are not.</summary>
    public static HashSet<Field> Names(Sheet sheet)
    {
        HashSet<Field> names = Moving(sheet.Records, sheet.Vocabulary);
        int top = names.Count == 0 ? -1 : sheet.Records.FindIndex(record => record.Fields.Any(names.Contains));
        bool IsLabelled(Record record) => !record.Fields.SkipWhile(field => field == Field.Empty).Skip(1).Any(names.Contains);
        return top < 0 || sheet.Records.Skip(top + 1).All(IsLabelled) ? [] : names;
    }

    /// <summary>The words that stand in more than one record and more than one column.</summary>
    private static HashSet<Field> Moving(List<Record> records, Vocabulary vocabulary)
    {
        var first = new (int Record, int Column)?[vocabulary.Count];
        var elsewhere = new (bool InRecord, bool InColumn)[first.Length];
        foreach ((int index, Record record) in records.Index().Where(each => !each.Item.HasOnlyNaturalNumbers))
        {
            for (int column = 0; column < record.Count; column++)
            {
                if (vocabulary.WithoutCase(record[column]) is { IsText: true, TextIndex: var text })
                {
                    (int Record, int Column) seen = first[text] ??= (index, column);
                    elsewhere[text].InRecord |= seen.Record != index;
                    elsewhere[text].InColumn |= seen.Column != column;
                }
            }
        }

        IEnumerable<Field> words =
            Enumerable.Range(0, first.Length).Select(Field.OfText).Where(field => vocabulary.KindOf(field) == FieldKind.Word);
        return [.. words.Where(word => elsewhere[vocabulary.WithoutCase(word).TextIndex] is (true, true))];
    }

    /// <summary>Sets of columns that draw on the same symbols. At least half of each column is found in the others.</summary>
    public static List<int[]> Groups(Frame frame)
    {
        Field[][] rows = [.. frame.Sample.Select(row => Array.ConvertAll(row, frame.Sheet.Vocabulary.WithoutCase))];
        Dictionary<Field, int> firstColumn = [];
        HashSet<Field> shared = [];
        foreach ((int column, Field field) in rows.SelectMany(row => row.Index()).Where(each => !frame.Sheet.Vocabulary.IsGap(each.Item)))
        {
            if (!firstColumn.TryAdd(field, column) && firstColumn[field] != column)
            {
                shared.Add(field);
            }
        }

        List<(List<int> Columns, HashSet<Field> Symbols)> groups = [];
        foreach (int column in Enumerable.Range(0, frame.Order)
            .Where(column => 2 * rows.Count(row => shared.Contains(row[column])) >= rows.Length))
        {
            HashSet<Field> symbols = [.. rows.Select(row => row[column]).Where(shared.Contains)];
            (List<int> Columns, HashSet<Field> Symbols) joined = ([frame.Columns[column]], symbols);
            foreach ((List<int> Columns, HashSet<Field> Symbols) group in groups.FindAll(group => group.Symbols.Overlaps(symbols)))
            {
                groups.Remove(group);
                group.Columns.AddRange(joined.Columns);
                group.Symbols.UnionWith(joined.Symbols);
                joined = group;
            }

            groups.Add(joined);
        }

        return [.. groups
            .Where(group => group.Columns.Count > 1)
            .Select(group => group.Columns.Order().ToArray())
            .OrderBy(group => group[0])];
    }
}

using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>Symbols come back in other rows and other columns, while headings, ids and notes do not.</summary>
internal static class Recurrence
{
    /// <summary>The words that are symbols. Labels that head both the columns and the rows of other cells are not.</summary>
    public static HashSet<Field> Names(Sheet sheet)
    {
        HashSet<Field> names = MovingWords(sheet);
        if (names.Count == 0)
        {
            return names;
        }

        bool HasANameAfterItsLabel(Record record) => record.Fields.SkipWhile(field => field == Field.Empty).Skip(1).Any(names.Contains);
        int top = sheet.Records.FindIndex(record => record.Fields.Any(names.Contains));
        return sheet.Records.Skip(top + 1).Any(HasANameAfterItsLabel) ? names : [];
    }

    /// <summary>Sets of columns that draw on the same symbols. At least half of each column is found in the others.</summary>
    public static List<int[]> Groups(Frame frame)
    {
        Field[][] sample = [.. frame.Sample()];
        List<int[]> groups = GroupsIn(sample, frame);

        // In a wide table, a few rows may not be enough to link all the columns that belong together.
        int enoughRows = Math.Min(frame.Rows, 2 * frame.Order);
        bool mayLackLinks = groups.Count > 1 && sample.Length < enoughRows;
        return mayLackLinks ? GroupsIn([.. Enumerable.Range(0, enoughRows).Select(frame.Row)], frame) : groups;
    }

    private static List<int[]> GroupsIn(Field[][] sample, Frame frame)
    {
        var likeness = new Likeness(sample, frame.Vocabulary);
        Field[][] rows = Array.ConvertAll(sample, row => Array.ConvertAll(row, likeness.SymbolOf));
        HashSet<Field> shared = InSeveralColumns(rows);
        shared.RemoveWhere(frame.Vocabulary.IsGap);

        List<Group> groups = [];
        for (int index = 0; index < frame.Order; index++)
        {
            Field[] entries = Array.ConvertAll(rows, row => row[index]);
            if (entries.AtLeastHalf(shared.Contains))
            {
                Merge(new Group([frame.Columns[index]], [.. entries.Where(shared.Contains)]), groups);
            }
        }

        IEnumerable<int[]> columns = groups.Select(group => group.Columns.Order().ToArray());
        return [.. columns.Where(group => group.Length > 1).OrderBy(group => group[0])];
    }

    /// <summary>The words that stand in more than one record and more than one column, or whose likes do.</summary>
    private static HashSet<Field> MovingWords(Sheet sheet)
    {
        Vocabulary vocabulary = sheet.Vocabulary;
        var likeness = new Likeness(sheet.Records.Select(record => record.Fields), vocabulary);
        var firstPlace = new (int Record, int Column)?[vocabulary.Count];
        var isElsewhere = new (bool InRecord, bool InColumn)[vocabulary.Count];
        foreach ((int index, Record record) in sheet.Records.Index().Where(each => !each.Item.HasOnlyNaturalNumbers))
        {
            for (int column = 0; column < record.Count; column++)
            {
                if (likeness.SymbolOf(record[column]) is { IsText: true, TextIndex: var text })
                {
                    (int Record, int Column) first = firstPlace[text] ??= (index, column);
                    isElsewhere[text].InRecord |= first.Record != index;
                    isElsewhere[text].InColumn |= first.Column != column;
                }
            }
        }

        IEnumerable<Field> words = Enumerable.Range(0, firstPlace.Length).Select(Field.OfText).Where(vocabulary.IsWord);
        return [.. words.Where(word => isElsewhere[likeness.SymbolOf(word).TextIndex] is (true, true))];
    }

    private static HashSet<Field> InSeveralColumns(Field[][] rows)
    {
        Dictionary<Field, int> firstColumn = [];
        HashSet<Field> shared = [];
        foreach ((int column, Field field) in rows.SelectMany(row => row.Index()))
        {
            if (!firstColumn.TryAdd(field, column) && firstColumn[field] != column)
            {
                shared.Add(field);
            }
        }

        return shared;
    }

    /// <summary>Adds a group, and makes one of it and all that share a symbol with it.</summary>
    private static void Merge(Group added, List<Group> groups)
    {
        Group merged = added;
        foreach (Group group in groups.FindAll(group => group.Symbols.Overlaps(added.Symbols)))
        {
            groups.Remove(group);
            group.Columns.AddRange(merged.Columns);
            group.Symbols.UnionWith(merged.Symbols);
            merged = group;
        }

        groups.Add(merged);
    }

    private sealed record Group(List<int> Columns, HashSet<Field> Symbols);
}

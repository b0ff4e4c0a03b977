using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.UserTables;

/// <summary>Makes a table of rows that are lists, strings or dictionaries.</summary>
/// <param name="name">How messages call the table.</param>
/// <param name="required">Decides whether the order of rows and cells matters.</param>
/// <param name="ofStack">The keys that all squares share, where this table is one of several.</param>
internal sealed class RowReader(string name, SquareProperties required, TableKeys ofStack = default)
{
    private const SquareProperties SurviveReorderedColumns = Latin | SemiMagic | Natural | PositionBalanced | PairBalanced;
    private const SquareProperties SurviveReorderedRows = SurviveReorderedColumns | Balanced | Blocked | Paired;

    /// <param name="list">The list, dictionary or text that holds the rows.</param>
    /// <param name="items">Its items or lines.</param>
    public ReadResult Read(Entry list, IReadOnlyList<Entry> items)
    {
        IReadOnlyList<Entry> written = list.Keys is null
            ? TextLines.WithoutEmptyEnd(items)
            : KeyedLists.ItemsBy(ofStack.OfRows, list) ?? items;
        var keys = new TableKeys(
            OfRows: list.Keys is null ? null : ofStack.OfRows ?? list.Keys,
            OfColumns: ofStack.OfColumns ?? KeyedLists.SharedKeys(written));

        IReadOnlyList<Entry>?[] split = TextRows.Split(written);
        if (Array.IndexOf(split, null) is >= 0 and int hidden)
        {
            return ReadResult.Unusable(written[hidden], $"{keys.Row(hidden)} of {name}", "a list of cells")
                .And(Misreadings.OfObject(written[hidden], isKeyed: list.Keys is not null));
        }

        IReadOnlyList<Entry> CellsOf(Entry row, int index) => KeyedLists.ItemsBy(keys.OfColumns, row) ?? split[index]!;
        IReadOnlyList<Entry>[] rows = [.. written.Select(CellsOf)];
        if (rows.All(row => row.Count == 0))
        {
            return ReadResult.Refused(Cause.NoCells, written is [var first, ..] ? first : list, $"{name} has no cells to check.");
        }

        return FindUnusableCell(rows, keys)
            ?? FindRaggedRow(written, rows, keys)
            ?? FindMovedKey(written, keys)
            ?? FindLackOfOrder(list, written, keys)
            ?? ReadResult.Of(UserTable.Of(rows) with { Keys = keys, SortedKeys = SortedKeys(list, written) });
    }

    /// <summary>The keys that we sorted, where their order bears on the verdict.</summary>
    private IReadOnlyList<Entry>? SortedKeys(Entry list, IReadOnlyList<Entry> written)
    {
        if (written[0].ItemOrder == ItemOrder.ByKey && (required & ~SurviveReorderedColumns) != None)
        {
            return written[0].Keys;
        }

        return list.ItemOrder == ItemOrder.ByKey && (required & ~SurviveReorderedRows) != None ? list.Keys : null;
    }

    private ReadResult? FindUnusableCell(IReadOnlyList<Entry>[] rows, TableKeys keys)
    {
        for (int row = 0; row < rows.Length; row++)
        {
            if (ReadResult.IndexOfUnusable(rows[row]) is int column)
            {
                return ReadResult.Unusable(rows[row][column], $"cell {keys.Cell(row, column)} of {name}", "a single value")
                    .And(Misreadings.OfNulls(rows.SelectMany(cells => cells), required));
            }
        }

        return null;
    }

    private ReadResult? FindRaggedRow(IReadOnlyList<Entry> written, IReadOnlyList<Entry>[] rows, TableKeys keys)
    {
        if (rows.All(row => row.Count == rows[0].Count))
        {
            return null;
        }

        int empty = written.TakeWhile(row => !TextLines.IsEmpty(row)).Count();
        if (empty < written.Count)
        {
            return ReadResult.Refused(Cause.Ragged, written[empty], $"{keys.Row(empty)} of {name} is an empty line. Remove it, or fill it.");
        }

        int order = Shapes.UsualLength(rows);
        int odd = Array.FindIndex(rows, row => row.Count != order);
        string usual = $"{keys.Row(Array.FindIndex(rows, row => row.Count == order))} has {order}";
        string unusual = $"{keys.Row(odd)} of {name} has {Prose.Count(rows[odd].Count, "cell")}";
        return ReadResult.Refused(Cause.Ragged, written[odd], $"{unusual}, but {usual}. All rows must be equally long.").And(Margins.Find(rows, keys));
    }

    private ReadResult? FindMovedKey(IReadOnlyList<Entry> written, TableKeys keys)
    {
        if (keys.OfColumns is not null || KeyedLists.FindMovedKey(written) is not var (row, key))
        {
            return null;
        }

        string moved = $"{keys.Row(row)} of {name} has the key {key.Spelling} in another place than an earlier row";
        return ReadResult.Refused(Cause.Ragged, key, $"{moved}. The rows cannot be matched by key, since their keys differ. Give all rows the same keys.");
    }

    /// <summary>The verdict must not depend on hash codes, which change from run to run.</summary>
    private ReadResult? FindLackOfOrder(Entry list, IReadOnlyList<Entry> written, TableKeys keys)
    {
        SquareProperties forRows = list.ItemOrder == ItemOrder.Arbitrary ? required & ~SurviveReorderedRows : None;
        SquareProperties survive = keys.OfColumns is null ? PairBalanced | Natural : SurviveReorderedColumns;
        SquareProperties forColumns = written.Any(row => row.ItemOrder == ItemOrder.Arbitrary) ? required & ~survive : None;
        if ((forRows | forColumns) == None)
        {
            return null;
        }

        string unordered = forRows == None ? "cells" : "rows";
        string properties = Prose.List(PropertyRules.Split(forRows | forColumns));
        return ReadResult.Refused(
            Cause.NoShape,
            list,
            $"{name} cannot be checked for {properties}: its {unordered} are in a dictionary that keeps no order, and whose keys cannot be sorted. "
                + "Put them in a list, in the order that you mean.");
    }
}

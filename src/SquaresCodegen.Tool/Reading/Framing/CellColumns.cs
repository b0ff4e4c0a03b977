using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Framing;

/// <summary>Tells the columns of cells from those of ids, groups and notes.</summary>
/// <param name="all">Every column that is not empty.</param>
/// <param name="options">What was asked.</param>
internal sealed class CellColumns(Frame all, ReadOptions options)
{
    private readonly Vocabulary _vocabulary = all.Sheet.Vocabulary;
    private readonly Dictionary<int, FieldKind> _kinds = UsualKinds(all);

    /// <summary>Null where neither headings, nor whole squares, nor symbols that recur speak for a table.</summary>
    public Frame? Find()
    {
        bool mayBeATitle = !all.Sheet.IsDelimited && all.IsSquare && !all.Header.Series(all.Columns).Any();
        Frame unnamed = all.Without(all.Columns.Where(column => IsNamedAsOther(column, mayBeATitle) || all.Down(column).All(_vocabulary.IsGap)));
        if (BySeries(unnamed) is { } headed)
        {
            return headed;
        }

        bool IsWords(int column) => _kinds[column] == FieldKind.Word;
        bool hasNames = unnamed.Columns.Any(IsWords) && Recurrence.Groups(unnamed).Exists(group => group.Any(IsWords));
        Frame values = hasNames ? unnamed : unnamed.Without(unnamed.Columns.Where(IsWords));
        values = new CountingLines(options).Settle(values.Without(values.Columns.Where(column => IsAloneOfItsKind(column, values))));
        return !hasNames && values.IsWholeSquares ? values : ByRecurrence(values);
    }

    /// <summary>The words of a typed title, such as "Square of order four", may happen to stand above the columns.</summary>
    private bool IsNamedAsOther(int column, bool mayBeATitle)
    {
        bool isUnderTheCorner = column == 0 && all.Header is { Count: > 0 } header && header[0] == "";
        return ColumnNames.IsNoCell(all.Header[column])
            ? !mayBeATitle || all.CountsUp(all.Down(column))
            : isUnderTheCorner && all.Down(0).Distinct().Count() == all.Rows;
    }

    /// <summary>Headings such as t1, t2, t3 mark the cells. A column under another heading joins them if it completes the orders.</summary>
    private Frame? BySeries(Frame frame)
    {
        List<int[]> series = [.. frame.Header.Series(frame.Columns)];
        List<int[]> groups = series.Count == 0 ? [] : Recurrence.Groups(frame);
        int[] Linked(int[] columns) => [.. groups.Where(group => group.Intersect(columns).Any()).SelectMany(group => group)];
        int[] Widened(int[] columns)
        {
            int[] others = [.. Linked(columns).Except(columns).Where(column => !frame.CountsUp(frame.Down(column)))];
            int[] wider = [.. columns.Concat(others).Order()];
            return others.Any(column => frame.Header[column] == "") || With(wider).HasRowsWithoutRepeats ? wider : columns;
        }

        List<int[]> Prefer(List<int[]> sets, Predicate<int[]> holds) => sets.Exists(holds) ? sets.FindAll(holds) : sets;
        series = Prefer(series, columns => Linked(columns).Length > 0);
        series = Prefer(series, columns => ColumnNames.IsStep(frame.Header[columns[0]]));
        return OneOf([.. series.Select(Widened).DistinctBy(columns => columns[0])]);
    }

    private Frame? ByRecurrence(Frame frame)
    {
        if (OneOf(Recurrence.Groups(frame)) is not { Columns: var columns })
        {
            return null;
        }

        Frame cells = frame with { Columns = columns };
        if (cells.Order > 2 && Array.Find<int?>([columns[0], columns[^1]], column => IsOneTooMany(column!.Value, cells)) is { } surplus)
        {
            return surplus == columns[^1] && cells.CountsUp(cells.Down(surplus)) && cells.Rows > cells.Without([surplus]).SymbolCount
                ? cells.Without([surplus])
                : throw TwoReadings(surplus, cells.Without([surplus]).Columns, columns);
        }

        int[] doubtful = [.. frame.Columns.Except(columns).Where(column => MayBeCells(column, cells))];
        return doubtful.Length == 0 ? cells : throw TwoReadings(doubtful[0], columns, [.. columns.Union(doubtful).Order()]);
    }

    /// <summary>It makes the rows repeat a symbol. It may number groups or people, or be a condition that comes twice.</summary>
    private static bool IsOneTooMany(int column, Frame cells)
    {
        bool Repeats(Field[] row) => row.Count(field => field == row[Array.IndexOf(cells.Columns, column)]) > 1;
        return (cells.CountsUp(cells.Down(column)) ? cells.Sample.Any(Repeats) : cells.Sample.All(Repeats))
            && cells.Without([column]).Sample.All(Frame.RepeatsNothing);
    }

    /// <summary>A column whose entries repeat but never move may be a group, or a condition that everyone has at that point.</summary>
    private bool MayBeCells(int column, Frame cells)
    {
        Field[] entries = [.. cells.Down(column).Distinct()];
        string first = _vocabulary.TextOf(entries[0]);
        bool isPartOfALabel = first == "[1]" || ColumnNames.IsNoCell(first) || entries.Contains(Field.Empty);
        bool isAmongTheCells = column > cells.Columns[0] && column < cells.Columns[^1] && all.Header[column] == "";
        return cells.Columns.Any(each => _kinds[each] == _kinds[column]) && !isPartOfALabel && (entries.Length < cells.Rows || isAmongTheCells);
    }

    /// <summary>A column of letters beside numbers, or of numbers beside letters.</summary>
    private bool IsAloneOfItsKind(int column, Frame values) => values.Order > 2
        && _kinds[column] != FieldKind.Word
        && values.Columns.All(other => other == column || _kinds[other] != _kinds[column])
        && values.Down(column).Skip(1).All(field => _vocabulary.KindOf(field) == _kinds[column])
        && values.WithoutTop().Without([column]).SampledCells.All(field => _vocabulary.KindOf(field) != _kinds[column]);

    private Frame? OneOf(List<int[]> sets) => sets switch
    {
        [] => null,
        [var only] => With(only),
        _ => throw all.Sheet.DoubtAt(all.Records[0], "more than one set of columns may hold the cells.", sets.Select(options.With)),
    };

    private Doubt TwoReadings(int column, int[] without, int[] with) => all.Sheet.DoubtAt(
        all.Records[0], $"column {all.Header.Describe(column)} may or may not hold cells.", options.With(without), options.With(with));

    private Frame With(int[] columns) => all with { Columns = columns };

    /// <summary>A column is of words if most of what it holds are.</summary>
    private static Dictionary<int, FieldKind> UsualKinds(Frame frame)
    {
        Field[][] rows = [.. frame.Sample];
        FieldKind KindAt(int index)
        {
            int Count(FieldKind kind) => rows.Count(row => frame.Sheet.Vocabulary.KindOf(row[index]) == kind);
            (int numbers, int letters) = (Count(FieldKind.Number), Count(FieldKind.Letter));
            return Count(FieldKind.Word) > numbers + letters ? FieldKind.Word : letters > numbers ? FieldKind.Letter : FieldKind.Number;
        }

        return Enumerable.Range(0, frame.Order).ToDictionary(index => frame.Columns[index], KindAt);
    }
}

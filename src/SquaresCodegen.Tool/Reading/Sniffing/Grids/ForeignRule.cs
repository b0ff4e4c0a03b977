using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>Foreign: a column is skipped if it cannot be cells, as words beside numbers or ids that do not recur.</summary>
internal sealed class ForeignRule
{
    private readonly ReadOptions _options;
    private readonly Vocabulary _vocabulary;
    private readonly Dictionary<int, FieldKind> _usualKinds = [];

    private ForeignRule(Frame frame, ReadOptions options)
    {
        (_options, _vocabulary) = (options, frame.Vocabulary);
        Field[][] rows = [.. frame.Sample()];
        for (int index = 0; index < frame.Order; index++)
        {
            _usualKinds[frame.Columns[index]] = UsualKind(rows, index);
        }
    }

    /// <summary>Null where neither whole squares nor symbols that recur speak for a table.</summary>
    public static Draft? FindCells(Frame frame, ReadOptions options) => new ForeignRule(frame, options).FindCells(frame);

    private Draft? FindCells(Frame frame)
    {
        bool hasNames = frame.Columns.Any(IsOfWords) && Recurrence.Groups(frame).Exists(group => group.Any(IsOfWords));
        Frame symbols = hasNames ? frame : frame.Without(frame.Columns.Where(IsOfWords));
        Frame alike = symbols.Without(symbols.Columns.Where(column => IsAloneOfItsKind(column, symbols)));

        Draft counted = new CountRule(_options).Settle(new Draft(alike));
        bool areSquaresWithoutNames = !hasNames && counted.Frame.IsWholeSquares;
        bool isSettled = counted.Doubt is not null || areSquaresWithoutNames || AreTheTuplesAskedFor(counted.Frame);
        return isSettled ? counted : KeepWhatRecurs(counted);
    }

    /// <summary>In a design of two factors, whole cells need not recur.</summary>
    private bool AreTheTuplesAskedFor(Frame frame)
    {
        bool IsATuple(Field field) => TupleName.Parse(_vocabulary.TextOf(field)) is not null;
        bool HoldsTuples(int column) => frame.Down(column).Most(IsATuple);
        return PropertyRules.NeedFactors(_options.Required) && frame.Columns.All(HoldsTuples);
    }

    private Draft? KeepWhatRecurs(Draft draft) => draft
        .WithOneOf(Recurrence.Groups(draft.Frame), _options)
        ?.Then(SettleSurplusColumn)
        .Then(DoubtColumnsBesideAFamily)
        .Then(cells => DoubtColumnsThatNeverMove(cells, draft.Frame));

    /// <summary>An outer column that makes the rows repeat a symbol may number groups or people, or be a condition that comes twice.</summary>
    private Draft SettleSurplusColumn(Draft draft)
    {
        Frame cells = draft.Frame;
        int[] outer = cells.Order > 2 ? [cells.Columns[0], cells.Columns[^1]] : [];
        if (outer.Where(column => CausesTheRepeats(column, cells)).FirstOrNull() is not { } surplus)
        {
            return draft;
        }

        Frame without = cells.Without(surplus);
        bool countsPeople = surplus == cells.Columns[^1] && cells.CountsUp(surplus) && cells.Rows > without.SymbolCount();
        return countsPeople ? draft.With(without) : DoubtColumn(draft, surplus, without.Columns, cells.Columns);
    }

    /// <summary>Where visit1, visit3 and visit4 hold orders, a further column of small numbers may be something else.</summary>
    private Draft DoubtColumnsBesideAFamily(Draft draft)
    {
        Frame cells = draft.Frame;
        int[]? family = cells.Header.Families(cells.Columns).FirstOrDefault(columns => cells.With(columns).HoldsOrders());
        return family is null || cells.HasRowsWithoutRepeats()
            ? draft
            : DoubtColumn(draft, cells.Columns.Except(family).First(), family, cells.Columns);
    }

    /// <summary>A column whose entries repeat but never move may be a group, or a condition that everyone has at that point.</summary>
    private Draft DoubtColumnsThatNeverMove(Draft draft, Frame all)
    {
        Frame cells = draft.Frame;
        int[] doubtful = [.. all.Columns.Except(cells.Columns).Where(column => MayBeCells(column, cells))];
        return doubtful is [var first, ..] ? DoubtColumn(draft, first, cells.Columns, [.. cells.Columns.Union(doubtful).Order()]) : draft;
    }

    private Draft DoubtColumn(Draft draft, int column, int[] without, int[] with) =>
        draft.Doubting(Unclear.OneColumn, draft.Frame.Header.Describe(column), _options.With(without), _options.With(with));

    private static bool CausesTheRepeats(int column, Frame cells)
    {
        int index = Array.IndexOf(cells.Columns, column);
        bool RepeatsIt(Field[] row) => row.Count(field => field == row[index]) > 1;
        bool makesRepeats = cells.CountsUp(column) ? cells.Sample().Any(RepeatsIt) : cells.Sample().All(RepeatsIt);
        return makesRepeats && cells.Without(column).Sample().All(row => row.RepeatsNothing());
    }

    private bool MayBeCells(int column, Frame cells)
    {
        Field[] entries = [.. cells.Down(column).Distinct()];
        string first = _vocabulary.TextOf(entries[0]);

        // R starts each printed vector with [1], and people type "Participant 3".
        bool isPartOfALabel = first == "[1]" || ColumnNames.IsNoCell(first) || entries.Contains(Field.Empty);
        bool isOfTheirKind = cells.Columns.Any(each => _usualKinds[each] == _usualKinds[column]);
        bool isAmongThem = column > cells.Columns[0] && column < cells.Columns[^1] && cells.Header[column] == "";
        return isOfTheirKind && !isPartOfALabel && (entries.Length < cells.Rows || isAmongThem);
    }

    /// <summary>A column of letters beside numbers, or of numbers beside letters. The top row may yet be headings.</summary>
    private bool IsAloneOfItsKind(int column, Frame symbols)
    {
        FieldKind kind = _usualKinds[column];
        if (symbols.Order <= 2 || kind == FieldKind.Word || symbols.Columns.Any(other => other != column && _usualKinds[other] == kind))
        {
            return false;
        }

        Frame below = symbols.WithoutTop();
        bool IsOfThatKind(Field field) => _vocabulary.KindOf(field) == kind;
        return below.Down(column).All(IsOfThatKind) && !below.Without(column).SampledCells().Any(IsOfThatKind);
    }

    private bool IsOfWords(int column) => _usualKinds[column] == FieldKind.Word;

    private FieldKind UsualKind(Field[][] rows, int index)
    {
        int Count(FieldKind kind) => rows.Count(row => _vocabulary.KindOf(row[index]) == kind);
        (int numbers, int letters) = (Count(FieldKind.Number), Count(FieldKind.Letter));
        if (Count(FieldKind.Word) > numbers + letters)
        {
            return FieldKind.Word;
        }

        return letters > numbers ? FieldKind.Letter : FieldKind.Number;
    }
}

using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Parts.Lists;

/// <summary>The list in JSON or code that is the table, as a sheet that keeps the other lists for the audit. Or else a fault.</summary>
internal sealed record ListChoice(Sheet? Sheet, Misfit? Fault = null)
{
    public static ListChoice Of(Sheet input, ReadOptions options)
    {
        Findings found = new ListCandidates(input.Vocabulary).Within(input.Lists!);
        if (found.Stray is { } stray)
        {
            return Faulty(stray);
        }

        List<Candidate> best = Likeliest(found.Candidates, input);
        ListChoice Choose(Candidate table, List<Candidate> parts)
        {
            IEnumerable<Candidate> others = found.Candidates.Except(parts).Concat(found.Beside);
            IEnumerable<Frame> otherLists = others.Select(other => FrameOf(other, input));
            Sheet beside = input with { HasOnlyCells = found.AreUnderCells, OtherLists = [.. otherLists] };
            return SheetOf(table, beside);
        }

        return best switch
        {
            [] => Faulty(input.MisfitAt(1, "there is no table here: no list holds two cells.")),
            [var only] => Choose(only, best),
            [{ HasKeys: true } first, ..] => Faulty(first.Start.Misfit(
                "objects are not read as cells. Give each row as a list of plain values, as in [\"pen\", \"gaze\"], "
                + "or one list of objects that each have a row, a column and a value.")),
            [var first, ..] when options.AsksAboutOrders && AreFactors(best, input) => Choose(first, [first]),
            _ when Candidate.StackOf(best) is { } stack => Choose(stack, best),
            _ => Faulty(best[1].Start.Misfit("a second list starts here. Keep one table in the file.")),
        };
    }

    /// <summary>Lists of lists go before flat lists, and numbers or letters before other words.</summary>
    private static List<Candidate> Likeliest(List<Candidate> candidates, Sheet input)
    {
        bool HoldsCells(Candidate each) =>
            each.Rows[0].Fields.Any(input.Vocabulary.IsValue) || (each.Flat is { } flat && FlatList.HoldsRows(flat, input.Vocabulary));
        IEnumerable<Candidate> withCellsToRead = candidates.Where(each => each.Rows[0].Count > 1 || !each.HasKeys);
        return [.. withCellsToRead.GroupBy(each => (each.Flat is null, HoldsCells(each))).MaxBy(alike => alike.Key)?.AsEnumerable() ?? []];
    }

    /// <summary>Orders of different things for the same people. The first is read, and the audit checks the others.</summary>
    private static bool AreFactors(List<Candidate> tables, Sheet input)
    {
        if (!tables.TrueForAll(table => table.IsListOfLists))
        {
            return false;
        }

        Frame[] frames = [.. tables.Select(table => FrameOf(table, input))];
        Frame first = frames[0];
        bool HoldsOrders(Frame frame) => frame.HoldsOrders() || (frame.HasRowsWithoutRepeats() && frame.SymbolCount() == first.SymbolCount());
        bool IsAnotherFactor(Frame frame) => frame.Rows == first.Rows && !frame.SampledCells().Intersect(first.SampledCells()).Any();
        return frames.All(HoldsOrders) && frames.Skip(1).All(IsAnotherFactor);
    }

    private static ListChoice SheetOf(Candidate table, Sheet input)
    {
        (List<Record> rows, Misfit? fault) = table.Flat is { } flat ? FlatList.CutIntoRows(flat, input.Vocabulary) : (table.Rows, null);
        if (fault is not null)
        {
            return Faulty(fault);
        }

        (int first, int last) = (rows[0].Line, rows.Max(row => row.Line));
        string lines = first == last ? $"line {first}" : $"lines {first} to {last}";
        string note = $"Read {(table.Flat is null ? "the lists" : "the flat list")} in brackets on {lines}, and nothing else.";
        return new ListChoice(Holding(table, rows, input) with { Notes = input.Notes.With(note) });
    }

    /// <summary>Each text in a flat list may be a whole order, as "pen-gaze" is.</summary>
    private static Frame FrameOf(Candidate list, Sheet input)
    {
        List<Record> rows = list switch
        {
            { Flat.HasQuotedItems: true } => OneItemToARow(list),
            { HasKeys: true } => list.Rows[1..],
            _ => list.Rows,
        };
        Header header = list.HasKeys ? Header.Of(list.Rows[0], input.Vocabulary) : Header.None;
        int width = Math.Max(Record.UsualWidth(rows), header.Count);
        return new Frame(Holding(list, rows, input), rows, [.. Enumerable.Range(0, width)]) { Header = header };
    }

    private static List<Record> OneItemToARow(Candidate flat)
    {
        IEnumerable<Field> items = flat.Rows[0].Fields.Take(ReadLimits.Lines);
        return [.. items.Select(item => new Record(flat.Start.Line, [item]))];
    }

    private static Sheet Holding(Candidate list, List<Record> rows, Sheet input) => input with
    {
        Records = rows,
        IsListed = !list.HasKeys,
        IsDelimited = list.HasKeys,
        ListName = list.Key is { } key
            ? $"the list {FieldText.Quoted(input.Vocabulary.TextOf(key))}"
            : $"the list at line {list.Start.Line}, character {list.Start.Character}",
    };

    private static ListChoice Faulty(Misfit fault) => new(null, fault);
}

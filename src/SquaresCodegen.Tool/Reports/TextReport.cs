using SquaresCodegen.Tool.Checking;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;
using static SquaresCodegen.SquareProperties;

namespace SquaresCodegen.Tool.Reports;

/// <summary>The report for people: what the file is, what holds, and then what does not and why.</summary>
internal sealed class TextReport(Terminal terminal)
{
    private const int MostNamesToList = 12;

    public void Write(Verdict verdict)
    {
        Question question = verdict.Question;
        Introduce(Describe(verdict), verdict.Table.Notes);
        if (verdict.Each is { } each)
        {
            WriteEach(each, question.Required, verdict.Table.LineNoun);
            return;
        }

        bool isAsked = question.Required != None;
        SquareProperties listed = question.ShowsAll ? verdict.Meaningful : isAsked ? question.Required : Relevance.ToList(verdict);
        SquareProperties explained = question.ShowsAll ? verdict.Meaningful : isAsked ? question.Required : Relevance.ToExplain(verdict);
        WriteHolding(verdict, listed);

        WriteLacking(verdict, explained);

        // A requirement is checked alone. But if it fails, the design may be the reason.
        if ((!isAsked || verdict.Missing != None) && verdict.Design is { } design)
        {
            WriteDesign(design, verdict);
        }
        if (!isAsked && Relevance.IsStack(verdict))
        {
            WriteFailures(verdict.CheckEachSquare(Relevance.OfEachSquare(verdict)), verdict.Table.LineNoun);
        }

        if (verdict.Missing != None)
        {
            bool isOfOneSquare = verdict.Grid.SquareCount > 1 && (verdict.Missing & ~PropertyRules.OfAnyShape) != None;
            Paragraph(
                $"Required but missing: {Names(verdict.Missing)}{(isOfOneSquare ? ". To ask it of every square, add --each." : "")}",
                Tone.Bad);
        }
    }

    public void Write(ListVerdict list, Question question)
    {
        Introduce($"{Prose.Grouped(list.Each.Count)} squares of order {list.Order}", list.Notes);
        if (question.OfEachSquare)
        {
            WriteEach(list.Each, question.Required, "line");
        }
        else
        {
            Paragraph($"Holds in each square: {Names(list.Common)}", Tone.Good);
        }
    }

    private static string Describe(Verdict verdict)
    {
        Grid grid = verdict.Grid;
        string shape = verdict.Grid.SquareCount switch
        {
            1 => $"a square of order {grid.Order}",
            var count when Relevance.IsStack(verdict) => $"{grid.Shape}: {count} stacked squares of order {grid.Order}",
            _ => grid.Shape,
        };
        return verdict.Table.Names switch
        {
            null => shape,
            { Count: <= MostNamesToList } names =>
                $"{shape}, holding {Prose.List(Enumerable.Range(0, names.Count).Select(value => verdict.Notation.Value(value)))}",
            var names => $"{shape}, holding {names.Count} names",
        };
    }

    private void Introduce(string description, IEnumerable<string> notes)
    {
        terminal.Say($"Read {description}.");
        foreach (string note in notes)
        {
            terminal.Say("  " + note);
        }
    }

    private void WriteHolding(Verdict verdict, SquareProperties listed)
    {
        bool listsEachSquare = Relevance.IsStack(verdict) && (verdict.Question.Required == None || verdict.Question.ShowsAll);
        SquareProperties inEach = listsEachSquare
            ? verdict.HoldingInEachSquare(Relevance.IsOrderSheet(verdict) ? Latin : PropertyRules.Listed)
            : None;
        string[] lines =
        [
            .. verdict.Holding(listed) is var whole and not None ? [$"Holds: {Names(whole)}"] : Array.Empty<string>(),
            .. inEach != None ? [$"Holds in each square: {Names(inEach)}"] : Array.Empty<string>(),
        ];
        if (lines.Length > 0)
        {
            Paragraph(string.Join('\n', lines), Tone.Good);
        }
    }

    private void WriteDesign(Design design, Verdict verdict)
    {
        SquareProperties property = design.Kind.Property;
        if (verdict.Holding(property) != None)
        {
            IEnumerable<string> statements = design.Kind.FactorPromises.Select(rule => $"\n  {rule.Statement}");
            string reading = $"With each name parted at its first {JoinedName.Joiner}, the sheet passes --require {property}";
            Paragraph($"{reading}:{string.Concat(statements)}", Tone.Good);
        }
        else if (verdict.Grid.Rows % design.RowsInARound != 0)
        {
            // A witness may offer a number of rows that mends only its own promise.
            Paragraph($"A round of the whole {property} design has {design.RowsInARound} rows.", Tone.Advice);
        }
    }

    private void WriteLacking(Verdict verdict, SquareProperties explained)
    {
        SquareViolation[] witnesses = [.. verdict.Witnesses(explained)];
        if (witnesses.Length == 0)
        {
            return;
        }

        Paragraph("Does not hold:", Tone.Plain);
        int width = witnesses.Max(witness => witness.Property.ToString().Length);
        foreach (SquareViolation witness in witnesses)
        {
            Tone tone = verdict.Missing.HasFlag(witness.Property) ? Tone.Bad : Tone.Plain;
            terminal.Say($"  {witness.Property.ToString().PadRight(width)}  {witness.Clause}", tone);
        }

        SquareProperties lacking = explained & ~verdict.Holding(explained);
        SquareProperties wanted = verdict.Question.Required != None ? verdict.Question.Required : witnesses[0].Property;
        string?[] sentences = [verdict.FindHint(wanted), Advice.For(verdict.Grid, verdict.Notation, wanted, lacking)];
        foreach (string advice in sentences.OfType<string>())
        {
            Paragraph(advice, Tone.Advice);
        }

        if ((lacking & (Balanced | PositionBalanced) & (Relevance.IsOrderSheet(verdict) ? lacking : verdict.Missing)) != None)
        {
            BalanceTables.Of(verdict.Table, withNeighbours: lacking.HasFlag(Balanced)).ForEach(table => Paragraph(table, Tone.Plain));
        }
    }

    private void WriteEach(EachSquare each, SquareProperties required, string lineNoun)
    {
        if (each.Missing != required)
        {
            Paragraph($"Holds in each square: {Names(required & ~each.Missing)}", Tone.Good);
        }

        WriteFailures(each, lineNoun);
        if (each.Missing != None)
        {
            Paragraph($"Required but missing: {Names(each.Missing)}", Tone.Bad);
        }
    }

    private void WriteFailures(EachSquare each, string lineNoun)
    {
        if (each.Failed == 0)
        {
            return;
        }

        string shown = each.Failed > EachSquare.MostToName ? $". The first {EachSquare.MostToName}" : "";
        Paragraph($"Does not hold in {Prose.Grouped(each.Failed)} of {Prose.Grouped(each.Count)} squares{shown}:", Tone.Plain);
        foreach (FailingSquare failure in each.Failures)
        {
            terminal.Say(
                $"  The square on {lineNoun} {failure.Line} is not {failure.Witness.Property}: {failure.Witness.Clause}.", Tone.Bad);
            if (failure.Hint is { } hint)
            {
                terminal.Say($"    {hint}", Tone.Advice);
            }
        }
    }

    private void Paragraph(string text, Tone tone)
    {
        terminal.Say("");
        terminal.Say(text, tone);
    }

    private static string Names(SquareProperties properties) =>
        properties == None ? "nothing" : string.Join(", ", PropertyRules.Split(properties));
}

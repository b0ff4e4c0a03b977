using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Framing;

/// <summary>
/// A first row or column that counts 1, 2, 3, with nothing to mark it. Many Latin squares start so. It is skipped only if
/// it holds what no cell holds, or if the table cannot otherwise have the shape that is asked for.
/// </summary>
internal sealed class CountingLines(ReadOptions options)
{
    /// <summary>From 0, 1 or A.</summary>
    public static bool Count(Frame frame, IEnumerable<Field> line) =>
        frame.CountsUp(line) && frame.Sheet.Vocabulary.TextOf(line.First()).TrimStart('0') is "" or "1" or "A" or "a";

    public static bool MayBeLabels(Frame frame) => frame.CountsUp(frame.Down(frame.Columns[0])) && !NeedsEveryCell(frame, frame.Order - 1);

    public Frame Settle(Frame frame)
    {
        if (frame is not { Order: > 1, Rows: > 1 })
        {
            return frame;
        }

        bool BothCount() => HasCountingTop(frame.WithoutSide()) && Count(frame, frame.WithoutTop().Down(frame.Columns[0]));
        if (frame.IsSquare && BothCount() && !frame.HoldsOrders)
        {
            throw Ask(frame, "row and column", Headings.Both, Headings.None);
        }

        bool topGoesFirst = HasCountingTop(frame) && frame.WithoutTop().IsSquare;
        return SettleTop(!topGoesFirst && frame.Order > 2 && MayBeLabels(frame) && SkipsSide(frame) ? frame.WithoutSide() : frame);
    }

    public Frame SettleTop(Frame frame) => HasCountingTop(frame) && SkipsTop(frame)
        ? frame.WithoutTop() with { Header = Header.Of(frame.Records[0], frame.Sheet.Vocabulary) }
        : frame;

    /// <summary>In JSON and code, a first list is always a row. So is a line that has the first id, as P1 or 1 above 2.</summary>
    private static bool HasCountingTop(Frame frame) =>
        frame is { Rows: > 2, Sheet.IsListed: false, Header.IsTelling: false } && Count(frame, frame.Row(0)) && !HasAnId(frame);

    private static bool HasAnId(Frame frame)
    {
        string[] labels = [.. frame.Down(0).Take(3).Select(frame.Sheet.Vocabulary.TextOf)];
        return frame.Columns[0] > 0 && labels[0] != "0"
            && labels.All(label => ColumnNames.SeriesOf(label) is not null)
            && ColumnNames.AreInTurn(labels);
    }

    private bool SkipsSide(Frame frame)
    {
        IEnumerable<Field> side = frame.Down(frame.Columns[0]);
        bool areIds = IsForeign(side, frame.WithoutSide());
        return (areIds || Count(frame, side)) && Skips(frame, frame.WithoutSide(), areIds, "column", Headings.Rows, Headings.None);
    }

    private bool SkipsTop(Frame frame)
    {
        Headings side = frame.Down(0).Any(field => field != Field.Empty) && frame.Columns[0] > 0 ? Headings.Rows : Headings.None;
        if (frame.Sheet.MarkdownRules is [var rule] && rule == frame.Records[0].Line + 1)
        {
            // Markdown demands a header, so people put the first row there too.
            return CanHave(frame) && options.Required != SquareProperties.None
                ? throw Ask(frame, "row", side | Headings.Columns, side)
                : !CanHave(frame);
        }

        return !NeedsEveryCell(frame, frame.Order)
            && Skips(frame, frame.WithoutTop(), IsForeign(frame.Row(0), frame.WithoutTop()), "row", side | Headings.Columns, side);
    }

    private bool Skips(Frame with, Frame without, bool isForeign, string line, Headings skipping, Headings keeping)
    {
        if (isForeign || CanHave(with))
        {
            return isForeign && !with.IsSquare;
        }

        // A sheet of orders may have any number of rows, but no row is longer than there are conditions.
        bool mayBeASheet = options.AsksAboutOrders && with.SymbolCount >= with.Order;
        if ((mayBeASheet || (options.Required != SquareProperties.None && EndsAsItStarts(with, without))) && CanHave(without))
        {
            throw Ask(with, line, skipping, keeping);
        }

        bool skips = CanHave(without) || (!options.AsksAboutOrders && without.IsWholeSquares && !with.IsWholeSquares);
        if (skips)
        {
            with.Sheet.Notes.Add($"Took the first {line} for headings, since it counts up and the table's shape calls for that.");
        }

        return skips;
    }

    /// <summary>Then the last line may as well be the one too many.</summary>
    private static bool EndsAsItStarts(Frame with, Frame without) => with.Rows > without.Rows
        ? with.Row(0).SequenceEqual(with.Row(with.Rows - 1))
        : with.Down(with.Columns[0]).SequenceEqual(with.Down(with.Columns[^1]));

    /// <summary>With nothing required, whole squares are preferred.</summary>
    private bool CanHave(Frame frame) => options.Required == SquareProperties.None || options.OfEachSquare
        ? frame.IsWholeSquares
        : PropertyRules.ShapeCanHave(options.Required, frame.Rows, frame.Order, frame.SymbolCount)
            && (options.AsksForSums || frame.SymbolCount >= frame.Order || frame.IsSquare);

    private Doubt Ask(Frame frame, string line, Headings skipping, Headings keeping) => frame.Sheet.DoubtAt(
        frame.Records[0],
        $"the first {line} may be headings or cells.",
        options with { Headings = skipping },
        options with { Headings = keeping });

    /// <summary>It holds a value that no cell holds, where the cells' own values recur.</summary>
    private static bool IsForeign(IEnumerable<Field> line, Frame cells)
    {
        Func<Field, int> valueOf = cells.Sheet.Vocabulary.ValueOf;
        return 2 * cells.SymbolCount <= cells.SampledCells.Count()
            && cells.SymbolCount < cells.Order * cells.Order
            && line.Where(cells.Sheet.Vocabulary.IsValue).Select(valueOf).Except(cells.SampledCells.Select(valueOf)).Any();
    }

    /// <summary>Rows that each hold some of the symbols, and use all of them equally often, have no line to spare.</summary>
    private static bool NeedsEveryCell(Frame frame, int orderWithout) => frame.SymbolCount > orderWithout
        && frame.Sample.All(Frame.RepeatsNothing)
        && frame.SampledCells.CountBy(field => field).Select(each => each.Value).Distinct().ToArray() is [> 1];
}

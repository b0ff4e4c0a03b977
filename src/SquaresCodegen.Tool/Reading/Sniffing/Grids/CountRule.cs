using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Sniffing.Grids;

/// <summary>
/// Count: many Latin squares start with 1, 2, 3. So an unmarked first row or column that counts is skipped only if it holds
/// what no cell holds, or if the table cannot otherwise have the shape that is asked for.
/// </summary>
internal sealed class CountRule(ReadOptions options)
{
    private enum Role
    {
        Cells,

        /// <summary>The file shows that the line is headings.</summary>
        Headings,

        /// <summary>Only the shape that is asked for shows it.</summary>
        HeadingsByShape,
        Unclear,
    }

    private bool AsksForSomething => options.Required != SquareProperties.None;

    /// <summary>From 0, 1 or A.</summary>
    public static bool CountsFromTheStart(IEnumerable<Field> line, Vocabulary vocabulary) =>
        vocabulary.CountsUp(line) && vocabulary.TextOf(line.First()).TrimStart('0') is "" or "1" or "A" or "a";

    public static bool SideMayBeLabels(Frame frame) => frame.CountsUp(frame.Columns[0]) && !NeedsEveryCell(frame, frame.Order - 1);

    public Draft Settle(Draft draft)
    {
        Frame frame = draft.Frame;
        if (frame.Order < 2 || frame.Rows < 2)
        {
            return draft;
        }

        if (frame.IsSquare && BothCountFromACorner(frame) && !frame.HoldsOrders())
        {
            return Ask(draft, Unclear.FirstRowAndColumn, skipping: Headings.Both, keeping: Headings.None);
        }

        bool topAloneMakesASquare = HasCountingTop(frame) && frame.WithoutTop().IsSquare;
        return topAloneMakesASquare ? SettleTop(draft) : SettleSide(draft).Then(SettleTop);
    }

    public Draft SettleTop(Draft draft)
    {
        Frame frame = draft.Frame;
        if (!HasCountingTop(frame))
        {
            return draft;
        }

        Frame headed = frame.WithoutTop() with { Header = Header.Of(frame.Records[0], frame.Vocabulary) };
        bool hasRowLabels = frame.Columns[0] > 0 && frame.Down(0).Any(field => field != Field.Empty);
        Headings side = hasRowLabels ? Headings.Rows : Headings.None;
        return RoleOfTop(frame) switch
        {
            Role.Cells => draft,
            Role.Headings => draft.With(headed),
            Role.HeadingsByShape => draft.With(headed) with { Counted = draft.Counted | Headings.Columns },
            _ => Ask(draft, Unclear.FirstRow, skipping: side | Headings.Columns, keeping: side),
        };
    }

    private Draft SettleSide(Draft draft)
    {
        Frame labelled = draft.Frame.WithoutSide();
        return RoleOfSide(draft.Frame) switch
        {
            Role.Cells => draft,
            Role.Headings => draft.With(labelled),
            Role.HeadingsByShape => draft.With(labelled) with { Counted = Headings.Rows },
            _ => Ask(draft, Unclear.FirstColumn, skipping: Headings.Rows, keeping: Headings.None),
        };
    }

    private Role RoleOfTop(Frame frame)
    {
        // Markdown demands a header, so people put the first row there too.
        if (frame.Sheet.MarkdownRules is [var rule] && rule == frame.FirstLine + 1)
        {
            return !HasTheShape(frame) ? Role.Headings : AsksForSomething ? Role.Unclear : Role.Cells;
        }

        if (NeedsEveryCell(frame, frame.Order))
        {
            return Role.Cells;
        }

        return IsForeign(frame.Row(0), frame.WithoutTop()) ? RoleOfForeign(frame) : RoleByShape(frame, frame.WithoutTop());
    }

    private Role RoleOfSide(Frame frame)
    {
        if (frame.Order <= 2 || !SideMayBeLabels(frame))
        {
            return Role.Cells;
        }

        IEnumerable<Field> side = frame.Down(frame.Columns[0]);
        if (IsForeign(side, frame.WithoutSide()))
        {
            return RoleOfForeign(frame);
        }

        return CountsFromTheStart(side, frame.Vocabulary) ? RoleByShape(frame, frame.WithoutSide()) : Role.Cells;
    }

    /// <summary>In a square, the odd value is more likely a typo.</summary>
    private static Role RoleOfForeign(Frame with) => with.IsSquare ? Role.Cells : Role.Headings;

    /// <param name="with">The frame with the counting line.</param>
    /// <param name="without">The same without it.</param>
    private Role RoleByShape(Frame with, Frame without)
    {
        if (HasTheShape(with))
        {
            return Role.Cells;
        }

        if (!HasTheShape(without))
        {
            bool makesWholeSquares = without.IsWholeSquares && !with.IsWholeSquares;
            return makesWholeSquares && !options.AsksAboutOrders ? Role.HeadingsByShape : Role.Cells;
        }

        // A sheet of orders may have any number of rows, but no row is longer than there are conditions.
        bool mayBeASheet = options.AsksAboutOrders && with.SymbolCount() >= with.Order;
        bool lastMayBeTheSurplus = AsksForSomething && EndsAsItStarts(with, without);
        return mayBeASheet || lastMayBeTheSurplus ? Role.Unclear : Role.HeadingsByShape;
    }

    /// <summary>The shape that is asked for. With nothing required, that is whole squares.</summary>
    private bool HasTheShape(Frame frame)
    {
        if (!AsksForSomething || options.OfEachSquare)
        {
            return frame.IsWholeSquares;
        }

        int symbols = frame.SymbolCount();
        bool hasEnoughSymbols = options.AsksForSums || symbols >= frame.Order || frame.IsSquare;
        return hasEnoughSymbols && PropertyRules.ShapeCanHave(options.Required, frame.Rows, frame.Order, symbols);
    }

    private Draft Ask(Draft draft, Unclear about, Headings skipping, Headings keeping) =>
        draft.Doubting(about, options with { Headings = skipping }, options with { Headings = keeping });

    private static bool BothCountFromACorner(Frame frame) =>
        HasCountingTop(frame.WithoutSide()) && CountsFromTheStart(frame.WithoutTop().Down(frame.Columns[0]), frame.Vocabulary);

    /// <summary>In JSON and code, a first list is always a row. So is a line under headings, or one that has the first id.</summary>
    private static bool HasCountingTop(Frame frame)
    {
        bool mayBeHeadings = frame.Rows > 2 && !frame.Sheet.IsListed && !frame.Header.LooksLikeHeadings;
        return mayBeHeadings && CountsFromTheStart(frame.Row(0), frame.Vocabulary) && !HasTheFirstId(frame);
    }

    /// <summary>As P1 above P2 and P3, or P3 above P1. A 0 above 1 and 2 is a corner.</summary>
    private static bool HasTheFirstId(Frame frame)
    {
        string[] labels = [.. frame.Down(0).Take(3).Select(frame.Vocabulary.TextOf)];
        string?[] series = Array.ConvertAll(labels, ColumnNames.SeriesOf);
        bool countUp = !series.Contains(null) && labels[0] != "0" && ColumnNames.AreInTurn(labels);
        bool shareAPrefix = series[0] is { Length: > 0 } prefix && series.Skip(1).Contains(prefix);
        return frame.Columns[0] > 0 && (countUp || shareAPrefix);
    }

    private static bool EndsAsItStarts(Frame with, Frame without) => with.Rows > without.Rows
        ? with.Row(0).SequenceEqual(with.Row(with.Rows - 1))
        : with.Down(with.Columns[0]).SequenceEqual(with.Down(with.Columns[^1]));

    /// <summary>The line holds a value that no cell holds, where the cells' own values recur.</summary>
    private static bool IsForeign(IEnumerable<Field> line, Frame cells)
    {
        Vocabulary vocabulary = cells.Vocabulary;
        int symbols = cells.SymbolCount();
        bool cellsRecur = 2 * symbols <= cells.SampledCells().Count() && symbols < cells.Order * cells.Order;
        IEnumerable<int> values = line.Where(vocabulary.IsValue).Select(vocabulary.ValueOf);
        return cellsRecur && values.Except(cells.SampledCells().Select(vocabulary.ValueOf)).Any();
    }

    /// <summary>Rows that each hold some of the symbols, and use all of them equally often, have no line to spare.</summary>
    private static bool NeedsEveryCell(Frame frame, int orderWithout)
    {
        int[] uses = [.. frame.SampledCells().CountBy(symbol => symbol).Select(symbol => symbol.Value)];
        bool areUsedEqually = uses.All(count => count > 1 && count == uses[0]);
        return uses.Length > orderWithout && areUsedEqually && frame.Sample().All(row => row.RepeatsNothing());
    }
}

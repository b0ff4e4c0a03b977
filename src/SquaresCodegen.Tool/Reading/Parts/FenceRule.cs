using SquaresCodegen.Tool.Reading.Bytes;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Parts.Lists;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sheets;
using SquaresCodegen.Tool.Reading.Sniffing.Grids;
using SquaresCodegen.Tool.Reading.Syntaxes;

namespace SquaresCodegen.Tool.Reading.Parts;

/// <summary>The lines of a page that are to be read.</summary>
/// <param name="Parts">None means the whole page.</param>
/// <param name="Margin">All other lines, for the audit.</param>
/// <param name="Ambiguity">Where the page has several tables.</param>
internal sealed record Excerpt(LineRange[] Parts, TextLine[] Margin, Ambiguity? Ambiguity = null);

/// <summary>Fence: on a short page, a pipe table, a code block or a tabular is the table, and the text round it is prose.</summary>
internal static class FenceRule
{
    public static Excerpt Apply(Input page, ReadOptions options)
    {
        LineRange[] fences = page.IsAllInHead ? [.. Fences.In(page.Head)] : [];
        FencedTable[] tables = [.. fences.Select(fence => TableIn(fence, page, options)).OfType<FencedTable>()];
        LineRange[] parts = Array.ConvertAll(tables, table => table.Lines);
        if (tables.Length > 1 && !AreOneStack(tables, options))
        {
            return new Excerpt([], [], SeveralTables.Ask(parts, options, "line"));
        }

        return new Excerpt(parts, tables.Length == 0 ? [] : ProseOutside(parts, page));
    }

    /// <summary>A table with a fault in its cells counts, or it would be lost. Text that its syntax refuses is taken for other code.</summary>
    private static FencedTable? TableIn(LineRange fence, Input page, ReadOptions options)
    {
        var cut = new Sheet(new Vocabulary());
        if (SyntaxTable.Read(page.Only([fence]), cut, new RecordBuilder(cut).Add) is not null)
        {
            return null;
        }

        if ((cut.Lists is null ? cut : ListChoice.Of(cut, options).Sheet) is not { } sheet)
        {
            return null;
        }

        Table? table = SheetReader.Glance(sheet, options);
        return table is not null || RowRule.FindsMostlyCells(sheet) ? new FencedTable(fence, table?.Grid) : null;
    }

    /// <summary>Each is whole squares, and all have one order. Two sheets of orders are two studies.</summary>
    private static bool AreOneStack(FencedTable[] tables, ReadOptions options)
    {
        int? firstOrder = tables[0].Grid?.Order;
        bool IsSquaresLikeTheFirst(Grid? grid) => grid is not null && grid.Order == firstOrder && grid.SquareCount > 0;
        return !options.AsksAboutOrders && tables.All(table => IsSquaresLikeTheFirst(table.Grid));
    }

    private static TextLine[] ProseOutside(LineRange[] parts, Input page) =>
    [
        .. page.Head.ReplaceLineEndings("\n").Split('\n')
            .Select((text, index) => new TextLine(index + 1, text, IsProse: true))
            .Where(line => !parts.Any(part => part.Contains(line.Line))),
    ];

    private sealed record FencedTable(LineRange Lines, Grid? Grid);
}

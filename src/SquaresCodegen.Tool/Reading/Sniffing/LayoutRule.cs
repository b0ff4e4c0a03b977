using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Grids;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;
using SquaresCodegen.Tool.Reading.Sniffing.Lines;
using SquaresCodegen.Tool.Reading.Sniffing.Long;
using SquaresCodegen.Tool.Reading.Sniffing.Runs;

namespace SquaresCodegen.Tool.Reading.Sniffing;

/// <summary>Layout: the first layout that fits is taken. With <c>--layout</c>, only that one is tried.</summary>
internal static class LayoutRule
{
    private static readonly (Layout Layout, Func<Sheet, ReadOptions, Guess?> Sniff)[] Sniffers =
    [
        (Layout.Long, LongSniffer.ByHeadings),
        (Layout.Pairs, PairsSniffer.Sniff),
        (Layout.Lines, LinesRule.Sniff),
        (Layout.Grid, PackedRows.Sniff),
        (Layout.Grid, RunsSniffer.Sniff),
        (Layout.Long, LongSniffer.ByCrossing),
        (Layout.Long, TrialList.Sniff),
        (Layout.Long, LongSniffer.ByRepeatedKeys),
        (Layout.Grid, GridSniffer.Sniff),
    ];

    public static Guess? Guess(Sheet sheet, ReadOptions options)
    {
        if (sheet.Records.Count == 0)
        {
            return null;
        }

        Layout? known = options.Layout ?? (sheet.HasOnlyCells ? Layout.Grid : null);
        return Sniffers
            .Where(sniffer => known is null || sniffer.Layout == known)
            .Select(sniffer => sniffer.Sniff(sheet, options))
            .FirstOrDefault(guess => guess is not null);
    }
}

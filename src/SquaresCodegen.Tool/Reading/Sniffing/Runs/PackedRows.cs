using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Grids;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing.Runs;

/// <summary>Rows with nothing between their cells, as 123456789 or "123 456 789". Once cut into characters, they are a grid.</summary>
internal static partial class PackedRows
{
    public static Guess? Sniff(Sheet sheet, ReadOptions options)
    {
        if (RunSample.Of(sheet, options) is not { } sample || !(IsPackedInBoxes(sheet, sample.Width) || IsOneRunToALine(sheet, sample)))
        {
            return null;
        }

        return GridSniffer.FindCells(Unpack(sheet), options) switch
        {
            null => null,
            { Doubt: { } doubt } => doubt,
            var draft => new Choice(new GridSelection(draft.Frame) { Counted = draft.Counted }),
        };
    }

    /// <summary>Letters, digits and the dots of an unsolved puzzle.</summary>
    public static bool IsRun(string text) => text.Length is > 1 and <= Cut.LongestPackedRow && Run().IsMatch(text);

    /// <summary>Such lines can be nothing else, unless they are too repetitive to be rows.</summary>
    private static bool IsOneRunToALine(Sheet sheet, RunSample sample)
    {
        IEnumerable<Field> loneFields = sample.Lines.Where(line => line.Count == 1).Select(line => line[0]);
        string[] runs = [.. loneFields.Select(sheet.Vocabulary.TextOf).Where(IsRun)];
        if (sample.Width != 1 || runs is not [.., var before, var last])
        {
            return false;
        }

        bool haveMoreSymbolsThanASquare = runs.Most(run => run.CountDistinct() > Math.Sqrt(run.Length));
        bool makeASquare = runs.Length == last.Length;
        bool areOfOneLength = runs.TakeLast(Math.Max(before.Length, last.Length)).Most(run => Math.Abs(run.Length - last.Length) <= 1);
        return (haveMoreSymbolsThanASquare || makeASquare) && areOfOneLength;
    }

    /// <summary>A sudoku with blanks between its boxes: most of its rows have the same symbols, in one run to a box.</summary>
    private static bool IsPackedInBoxes(Sheet sheet, int boxSide)
    {
        int order = boxSide * boxSide;
        if (boxSide < 2 || sheet.Records.Count < order)
        {
            return false;
        }

        IEnumerable<string> symbolsOfRows =
            from line in sheet.Records.TakeLast(order)
            let runs = line.Fields.Select(sheet.Vocabulary.TextOf)
            where runs.All(run => run.Length == boxSide)
            select string.Concat(string.Concat(runs).Distinct().Order());
        return symbolsOfRows.CountBy(symbols => symbols).Any(alike => alike.Key.Length == order && 2 * alike.Value > order);
    }

    /// <summary>A line with more fields than the rows have, or with other text, is a title and stays whole.</summary>
    private static Sheet Unpack(Sheet sheet)
    {
        int runsInARow = Record.UsualWidth(sheet.Records[^2..]);
        bool IsPacked(Record line) => line.Count <= runsInARow && line.Fields.Select(sheet.Vocabulary.TextOf).All(IsRun);
        Record Unpacked(Record line) => IsPacked(line) ? Cut.IntoCharacters.Apply(line, Enumerable.Range(0, line.Count), sheet) : line;
        return sheet.With(sheet.Records.Select(Unpacked)) with { IsDelimited = false, IsUnpacked = true };
    }

    [GeneratedRegex(@"^[\p{L}0-9.]+$")]
    private static partial Regex Run();
}

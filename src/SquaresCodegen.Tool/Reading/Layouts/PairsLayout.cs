using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Framing;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Verification;

namespace SquaresCodegen.Tool.Reading.Layouts;

/// <summary>A Graeco-Latin square. Its cells, such as Aα, seldom recur, but each half of them does in other rows and columns.</summary>
internal static partial class PairsLayout
{
    private const int MostFields = 1 << 21;

    public static Table? Claim(Sheet sheet, ReadOptions options)
    {
        bool isAsked = options.Layout == Layout.Pairs;
        bool hasWords = 2 * sheet.Records.Count(record => record.HasOnlyNaturalNumbers) < sheet.Records.Count;
        if (!isAsked && (!hasWords || sheet.Records.Sum(record => record.Count) > MostFields))
        {
            return null;
        }

        Dictionary<Field, (Field First, Field Second)> pairs = FindPairs(sheet, splitsNumbers: isAsked);
        if (pairs.Count == 0)
        {
            return isAsked ? throw sheet.ErrorAt(sheet.Records[0].Line, "no cells here are pairs, such as Aα, A1 or (1, 2).") : null;
        }

        Record FirstHalves(Record record) =>
            new(record.Line, [.. record.Fields.Select(field => pairs.TryGetValue(field, out var pair) ? pair.First : field)]);
        Sheet halves = sheet.With(
            sheet.Records.Select(FirstHalves), "Read each cell as a pair: its first halves are square 1, and its second halves square 2.");
        ReadOptions ofOneSquare = options with { Required = SquareProperties.None };
        bool isMostlyPairs = 2 * pairs.Count > sheet.Records.Sum(record => record.Count);
        if ((isAsked || isMostlyPairs ? Framer.Find(halves, ofOneSquare) : GridLayout.Try(halves, ofOneSquare)) is not { } found)
        {
            return null;
        }

        Dictionary<Record, Record> written = halves.Records.Zip(sheet.Records).ToDictionary();
        Frame frame = found with { Records = [.. found.Records.Select(record => written[record])] };

        // With as many cells as symbols to a half, the pairs are just the names of a Latin square's symbols.
        bool isEvident = frame.IsSquare && Frame.Most(frame.SampledCells, pairs.ContainsKey) && frame.SymbolCount > frame.Order + 1;
        return isEvident || isAsked ? Read(frame, pairs, options) : null;
    }

    private static Table Read(Frame frame, Dictionary<Field, (Field First, Field Second)> pairs, ReadOptions options)
    {
        int n = frame.Order;
        if (!frame.IsSquare)
        {
            throw frame.Sheet.ErrorAt(frame.Records[0].Line, $"the pairs that start here make {frame.Shape}, which is no square.");
        }

        foreach ((int row, int column) in Enumerable.Range(0, n * n).Select(offset => Math.DivRem(offset, n)))
        {
            Field cell = frame[row, column];
            pairs[cell] = Halves(frame.Sheet, cell, splitsNumbers: true)
                ?? throw frame.ErrorAt(row, column, $"{frame.Sheet.Quote(cell)} is no pair, as the other cells are.");
        }

        // Each half is numbered by itself, since the two may differ only in case, as in Aa.
        Table Half(bool isFirst) => Numbering.Number(
            Frame.Gather(
                frame.Sheet.With([]),
                n,
                n,
                (row, column) => (frame.Records[row], frame.Columns[column]),
                field => isFirst ? pairs[field].First : pairs[field].Second),
            options);
        Table stack = Overlay.Stack([Half(isFirst: true), Half(isFirst: false)], Places.Of(frame, Notation.Plain, options));
        return stack with { Notes = [.. frame.Sheet.Notes.Sentences] };
    }

    /// <summary>The fields whose halves both stand in more than one row and more than one column.</summary>
    private static Dictionary<Field, (Field First, Field Second)> FindPairs(Sheet sheet, bool splitsNumbers)
    {
        Dictionary<Field, (Field First, Field Second)> split =
            (from field in sheet.Records.SelectMany(record => record.Fields).Distinct().ToList()
             let halves = Halves(sheet, field, splitsNumbers)
             where halves is not null
             select (field, halves.Value)).ToDictionary();
        (int Row, int Column, (Field First, Field Second) Pair)[] uses =
        [
            .. from record in sheet.Records.Index()
               from field in record.Item.Fields.Index()
               where split.ContainsKey(field.Item)
               select (record.Index, field.Index, split[field.Item]),
        ];
        HashSet<Field> Moving(Func<(Field First, Field Second), Field> half) =>
        [
            .. uses.GroupBy(use => half(use.Pair))
                .Where(alike => alike.Any(use => use.Row != alike.First().Row) && alike.Any(use => use.Column != alike.First().Column))
                .Select(alike => alike.Key),
        ];

        (HashSet<Field> firsts, HashSet<Field> seconds) = (Moving(pair => pair.First), Moving(pair => pair.Second));
        return firsts.Count < 2 || seconds.Count < 2
            ? []
            : split.Where(each => firsts.Contains(each.Value.First) && seconds.Contains(each.Value.Second)).ToDictionary();
    }

    private static (Field First, Field Second)? Halves(Sheet sheet, Field field, bool splitsNumbers)
    {
        string text = sheet.Vocabulary.TextOf(field);
        bool isNumber = sheet.Vocabulary.KindOf(field) == FieldKind.Number;
        if (isNumber && splitsNumbers && text.Length % 2 == 0)
        {
            return (sheet.Vocabulary.Parse(text.AsSpan(0, text.Length / 2)), sheet.Vocabulary.Parse(text.AsSpan(text.Length / 2)));
        }

        return !isNumber && Pair().Match(text) is { Success: true } pair
            ? (sheet.Vocabulary.Parse(pair.Groups["first"].ValueSpan), sheet.Vocabulary.Parse(pair.Groups["second"].ValueSpan))
            : null;
    }

    [GeneratedRegex(@"^(?:\(?(?<first>\w+) ?[,;:/ _-] ?(?<second>\w+)\)?|(?<first>\p{L}+)(?<second>\d+)|(?<first>\d+)(?<second>\p{L}+)|(?<first>\w)(?<second>.))$")]
    private static partial Regex Pair();
}

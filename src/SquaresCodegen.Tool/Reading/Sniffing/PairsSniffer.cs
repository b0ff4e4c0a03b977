using SquaresCodegen.Tool.Reading.Contract;
using SquaresCodegen.Tool.Reading.Layouts;
using SquaresCodegen.Tool.Reading.Records;
using SquaresCodegen.Tool.Reading.Sniffing.Grids;
using SquaresCodegen.Tool.Reading.Sniffing.Guesses;

namespace SquaresCodegen.Tool.Reading.Sniffing;

/// <summary>A Graeco-Latin square. Its cells, such as Aα, seldom recur, but each half of them does in other rows and columns.</summary>
internal static class PairsSniffer
{
    /// <summary>Every field is cut in two, which would slow a larger table of names down for nothing.</summary>
    private const int MostFieldsUnasked = 1 << 21;

    public static Guess? Sniff(Sheet sheet, ReadOptions options)
    {
        bool isAsked = options.Layout == Layout.Pairs;
        int fields = sheet.Records.Sum(record => record.Count);
        bool hasWords = sheet.Records.Most(record => !record.HasOnlyNaturalNumbers);
        if (!isAsked && (!hasWords || fields > MostFieldsUnasked))
        {
            return null;
        }

        Dictionary<Field, Field[]> pairs = FindPairs(sheet, cutsNumbers: isAsked);
        if (pairs.Count == 0 || FindGridOfFirstHalves(sheet, pairs, options) is not { Frame: var frame } draft)
        {
            return null;
        }

        var selection = new PairsSelection(frame) { Counted = draft.Counted };
        if (draft.Doubt is not null || RaggedRows.AreIn(frame))
        {
            bool isMostlyPairs = 2 * pairs.Count > fields;
            return isAsked || isMostlyPairs ? (Guess?)draft.Doubt ?? new Choice(selection) : null;
        }

        // With as few different cells as a row is long, they are just the names of a Latin square's symbols.
        bool isEvident = frame.IsSquare && frame.SampledCells().Most(pairs.ContainsKey) && frame.SymbolCount() > frame.Order + 1;
        return isAsked || isEvident ? new Choice(selection) : null;
    }

    /// <summary>The first halves make an ordinary square, so the rules for grids can find it. The draft has the whole cells again.</summary>
    private static Draft? FindGridOfFirstHalves(Sheet sheet, Dictionary<Field, Field[]> pairs, ReadOptions options)
    {
        Field FirstHalf(Field field) => pairs.GetValueOrDefault(field)?[0] ?? field;
        Sheet halves = sheet.With(sheet.Records.Select(record => new Record(record.Line, [.. record.Fields.Select(FirstHalf)])));
        if (GridSniffer.FindCells(halves, options with { Required = SquareProperties.None }) is not { } draft)
        {
            return null;
        }

        Dictionary<Record, Record> written = halves.Records.Zip(sheet.Records).ToDictionary();
        return draft.With(draft.Frame with { Sheet = sheet, Records = draft.Frame.Records.ConvertAll(record => written[record]) });
    }

    /// <summary>The fields whose halves both stand in more than one row and more than one column.</summary>
    private static Dictionary<Field, Field[]> FindPairs(Sheet sheet, bool cutsNumbers)
    {
        Dictionary<Field, Field[]> halves = sheet.Records
            .SelectMany(record => record.Fields)
            .Distinct()
            .Where(field => cutsNumbers || sheet.Vocabulary.KindOf(field) != FieldKind.Number)
            .Select(field => KeyValuePair.Create(field, Cut.IntoHalves.PartsOf(field, sheet)))
            .Where(cut => cut.Value.Length == 2)
            .ToDictionary();
        Use[] uses =
        [
            .. from record in sheet.Records.Index()
               from field in record.Item.Fields.Index()
               where halves.ContainsKey(field.Item)
               select new Use(record.Index, field.Index, halves[field.Item]),
        ];

        HashSet<Field> firsts = MovingHalves(uses, half: 0);
        HashSet<Field> seconds = MovingHalves(uses, half: 1);
        bool BothMove(Field[] pair) => firsts.Contains(pair[0]) && seconds.Contains(pair[1]);
        return firsts.Count < 2 || seconds.Count < 2 ? [] : halves.Where(cut => BothMove(cut.Value)).ToDictionary();
    }

    private static HashSet<Field> MovingHalves(Use[] uses, int half) =>
        Sequences.Moving(uses.Select(use => (use.Row, use.Column, use.Halves[half])));

    private readonly record struct Use(int Row, int Column, Field[] Halves);
}

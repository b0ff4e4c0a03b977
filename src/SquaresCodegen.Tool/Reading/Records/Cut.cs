using System.Text.RegularExpressions;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>A way to cut one field into several cells.</summary>
internal sealed partial class Cut
{
    /// <summary>A row of single characters has no more symbols than ten digits and the letters of one case.</summary>
    public const int LongestPackedRow = 36;

    /// <summary>Room for the longest row of long names. The parts of a longer text would only fill the memory.</summary>
    private const int LongestRow = 1 << 20;

    /// <summary>A mark that can stand inside a name comes after those that cannot.</summary>
    private static readonly string[] Joiners = ["->", "→", ";", ",", ">", "|", "/", " - ", "-", "_"];

    private readonly Func<string, string[]> _split;

    private Cut(Func<string, string[]> split) => _split = split;

    public static Cut IntoCharacters { get; } = new(text => [.. text.Select(each => $"{each}")]);

    /// <summary>As in Aα, A1, (1, 2) or 23.</summary>
    public static Cut IntoHalves { get; } = new(Halves);

    public static Cut AtBlanks { get; } = At(" ", StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Every way to write an order in one field.</summary>
    public static IReadOnlyList<Cut> OfOrders { get; } = [.. Joiners.Select(joiner => At(joiner)), AtBlanks, IntoCharacters];

    /// <summary>A field that this cut does not part is its own only part.</summary>
    public Field[] PartsOf(Field field, Sheet sheet)
    {
        string[] parts = TextsOf(field, sheet);
        return parts.Length > 1 ? Array.ConvertAll(parts, part => sheet.Vocabulary.Parse(part)) : [field];
    }

    /// <summary>For trying a cut without adding its parts to the vocabulary.</summary>
    public string[] TextsOf(Field field, Sheet sheet)
    {
        string text = sheet.Vocabulary.TextOf(field);
        return sheet.Vocabulary.IsBroken(field) || text.Length > LongestRow ? [text] : _split(text);
    }

    /// <summary>The parts of these fields, as a record in which each part knows its place in the line.</summary>
    public Record Apply(Record record, IEnumerable<int> columns, Sheet sheet)
    {
        List<Field> cells = [];
        List<int> characters = [];
        int step = this == IntoCharacters ? 1 : 0;
        foreach (int column in columns.Where(column => record[column] != Field.Empty))
        {
            Field[] parts = PartsOf(record[column], sheet);
            cells.AddRange(parts);
            characters.AddRange(parts.Select((_, index) => record.CharacterOf(column) + (step * index)));
        }

        characters.Add(record.CharacterOf(record.Count));
        return new Record(record.Line, [.. cells], record.KnowsCharacters ? [.. characters] : []);
    }

    private static Cut At(string joiner, StringSplitOptions options = StringSplitOptions.TrimEntries) =>
        new(text => text.Trim('[', ']', '(', ')').Split(joiner, options));

    private static string[] Halves(string text)
    {
        if (FieldText.ParseInteger(text) is not null)
        {
            return text.Length % 2 == 0 ? [text[..(text.Length / 2)], text[(text.Length / 2)..]] : [text];
        }

        Match pair = Pair().Match(text);
        return pair.Success ? [pair.Groups["first"].Value, pair.Groups["second"].Value] : [text];
    }

    [GeneratedRegex("""
        ^(?: \(? (?<first>\w+) [ ]? [,;:/ _-] [ ]? (?<second>\w+) \)?
           | (?<first>\p{L}+) (?<second>\d+)
           | (?<first>\d+) (?<second>\p{L}+)
           | (?<first>\w) (?<second>.) )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pair();
}

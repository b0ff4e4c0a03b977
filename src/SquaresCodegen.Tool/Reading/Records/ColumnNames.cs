using System.Globalization;
using System.Text.RegularExpressions;

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>What the user's headings say about their columns. They are only ever evidence: other headings work too.</summary>
internal static partial class ColumnNames
{
    private const string OrdinalSeries = "ordinal";

    private static readonly string[] People =
        ["participant", "subject", "subj", "sub", "pid", "id", "who", "name", "person", "user", "patient", "panelist", "observer"];
    private static readonly string[] Others =
        ["no", "nr", "index", "row", "group", "sequence", "seq", "note", "comment", "remark", "age", "sex", "gender", "date", "square"];
    private static readonly string[] Positions =
        ["col", "column", "period", "position", "pos", "order", "trial", "session", "visit", "day", "time", "round", "step", "block"];
    private static readonly string[] Treatments =
        ["trt", "treatment", "treat", "condition", "cond", "symbol", "value", "variety", "entry", "letter"];
    private static readonly string[] Squares = ["square", "rep", "replicate", "location", "group"];
    private static readonly string[] Ordinals =
        ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth", "eleventh", "twelfth", "last"];
    private static readonly string[] Weekdays = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
    private static readonly string[] RomanNumerals = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];

    public static bool IsPerson(string heading) => IsOneOf(People, heading);

    /// <summary>An id, a group or a note.</summary>
    public static bool IsNoCell(string heading) => IsPerson(heading) || IsOneOf(Others, heading) || heading == "#";

    public static bool IsRowKey(string heading) => IsPerson(heading) || IsOneOf(["row", "sequence", "seq"], heading);

    public static bool IsRowOfAField(string heading) => IsOneOf(["row"], heading);

    public static bool IsGroup(string heading) => IsOneOf(["group", "square"], heading);

    public static bool IsColumnKey(string heading) => IsOneOf(Positions, heading);

    public static bool IsTreatment(string heading) => IsOneOf(Treatments, heading);

    public static bool IsOrder(string heading) => IsOneOf(["order", "sequence", "seq"], heading);

    /// <summary>As "device order" does.</summary>
    public static bool MentionsAnOrder(string heading) =>
        heading.Contains("order", StringComparison.OrdinalIgnoreCase) || heading.Contains("seq", StringComparison.OrdinalIgnoreCase);

    public static bool IsTotal(string label) => IsOneOf(["total", "sum"], label);

    public static bool IsSquareKey(string heading) => IsOneOf(Squares, heading);

    /// <summary>Such as P3 or "Subject 3".</summary>
    public static bool IsNumberedPerson(string heading) => SeriesOf(heading) is { } series && (series is "p" or "s" || IsPerson(series));

    /// <summary>Such as "second" or "Period 2".</summary>
    public static bool IsPosition(string heading) =>
        SeriesOf(heading) is { } series && (series == OrdinalSeries || Positions.Contains(series));

    /// <summary>A numbered heading that names a place in an order, as t2 and "Condition 2" do and score2 does not.</summary>
    public static bool IsStep(string heading) =>
        IsPosition(heading) || SeriesOf(heading) is "" or "t" or "c" or "p" or "task" || Treatments.Contains(SeriesOf(heading));

    /// <summary>What t1, t2 and t3 have in common, or first, second and third. Null for a heading that is not numbered.</summary>
    public static string? SeriesOf(string heading)
    {
        string letters = new([.. Bare(heading).Where(char.IsLetter)]);
        bool isNumbered = heading.Any(char.IsAsciiDigit);
        bool isOrdinal = isNumbered
            ? letters is "st" or "nd" or "rd" or "th"
            : Ordinals.Any(ordinal => letters.StartsWith(ordinal, StringComparison.Ordinal));
        return isOrdinal ? OrdinalSeries : isNumbered ? letters : null;
    }

    /// <summary>Where a key stands among its like, if its text tells: 3, C, third, III, Wed and "Period 3" all do.</summary>
    public static decimal? RankOf(Field key, Vocabulary vocabulary, bool amongRomanNumerals)
    {
        string text = vocabulary.TextOf(key);
        string bare = Bare(text);
        int word = amongRomanNumerals
            ? Array.IndexOf(RomanNumerals, bare)
            : Math.Max(
                Array.IndexOf(Ordinals, bare),
                Array.FindIndex(Weekdays, day => bare.Length >= 3 && day.StartsWith(bare, StringComparison.Ordinal)));
        return word >= 0 ? word : vocabulary.IsValue(key) ? vocabulary.ValueOf(key) : NumberIn(text);
    }

    public static bool IsOrdinal(string text) => Ordinals.Contains(Bare(text));

    public static bool IsRomanNumeral(string text) => RomanNumerals.Contains(Bare(text));

    /// <summary>Numbered headings count up by one, unlike the numbers in a title.</summary>
    public static bool AreInTurn(string[] series) =>
        series.Neighbours().All(pair => DigitsOf(pair.After) - DigitsOf(pair.Before) is null or 1);

    /// <summary>The one number in "-0.5 h", or else all the digits, which puts dates such as 2024-03-01 in order.</summary>
    private static decimal? NumberIn(string text) => Number().Matches(text) is [var only] ? Parse(only.Value) : DigitsOf(text);

    private static decimal? DigitsOf(string text) => Parse(string.Concat(text.Where(char.IsAsciiDigit)));

    private static decimal? Parse(string number) =>
        decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) ? value : null;

    private static bool IsOneOf(string[] names, string heading)
    {
        string bare = Bare(heading);
        return names.Any(name =>
            bare.StartsWith(name, StringComparison.Ordinal)
                && bare[name.Length..] is "" or "s" or "id" or "no" or "nr" or "num" or "number");
    }

    private static string Bare(string heading) => new([.. heading.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant)]);

    [GeneratedRegex(@"(?:^-)?[0-9]+(?:\.[0-9]+)?")]
    private static partial Regex Number();
}

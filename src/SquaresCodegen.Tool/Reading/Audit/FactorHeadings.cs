using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Headings say what is a second factor: its columns are headed as a series, such as device1, device2 or first, second.</summary>
internal static partial class FactorHeadings
{
    private static readonly string[] Results = ["rank", "ranks", "ranking", "rating", "score", "pref", "preference", "date"];

    private static readonly string[] NumberWords = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

    /// <summary>The sets of columns whose headings differ only in a counter, if at all.</summary>
    public static IEnumerable<Frame> Series(Frame frame) =>
        from column in frame.Columns
        where !IsUnheaded(column, frame)
        group column by StemOf(frame.Header[column]) into series
        where series.Count() > 1
        select frame.With(series);

    /// <summary>A heading with an empty one after it may be meant for both columns.</summary>
    public static bool IsUnheaded(int column, Frame frame)
    {
        int next = column + 1;
        bool MayShareItsHeading() => frame.Header[next] == "" && frame.Columns.Contains(next);
        return frame.Header[column] == "" || MayShareItsHeading();
    }

    /// <summary>Not an id or a note, and not what came of the study.</summary>
    public static bool MayHeadOrders(string heading)
    {
        bool isANote = ColumnNames.IsNoCell(heading) && !ColumnNames.IsOrder(heading);
        return !isANote && !WordsOf(heading).Intersect(Results).Any();
    }

    /// <summary>"2nd device", device_B and "Device 1 (own)" all have the stem "device".</summary>
    private static string StemOf(string heading)
    {
        // In "Effort (pen)", the brackets hold no remark, but all that tells the columns apart.
        string[] beforeBrackets = [.. WordsOf(heading.Split('(')[0])];
        IEnumerable<string> words = beforeBrackets.Any(IsACounter) ? beforeBrackets : WordsOf(heading);
        return string.Concat(words.Where(word => !IsACounter(word)));
    }

    private static bool IsACounter(string word)
    {
        bool isANumber = char.IsAsciiDigit(word[0]) || NumberWords.Contains(word) || ColumnNames.IsRomanNumeral(word);

        // Letters count from A. X and Y are axes.
        bool isAnEarlyLetter = word is [>= 'a' and <= 'l'];
        return isANumber || isAnEarlyLetter || ColumnNames.IsOrdinal(word);
    }

    private static IEnumerable<string> WordsOf(string heading) => Word().Matches(heading).Select(word => word.Value.ToLowerInvariant());

    /// <summary>A capital starts a word, as in firstDevice.</summary>
    [GeneratedRegex(@"[0-9]+(?:st|nd|rd|th)?|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{L}-[\p{Lu}]]+")]
    private static partial Regex Word();
}

using System.Text.RegularExpressions;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Dates and times come in the same order for everyone, and are no factor.</summary>
internal static partial class Dates
{
    private const string Month =
        "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sept?(?:ember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?)";

    private const string Weekday = "(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?";

    public static bool IsDateOrTime(string text) => DateOrTime().IsMatch(text);

    [GeneratedRegex($$"""
        ^ \d{4} [-/.] \d\d? [-/.] \d\d? (?![\d-])            # 2026-03-02
        | ^ \d\d? [-/.] \d\d? [-/.] \d{4} \b                 # 2.3.2026
        | ^ \d\d? [/.] \d\d? [/.] \d\d \b                    # 2/3/26
        | ^ (?: \d\d/\d\d | \d\d?\.\d\d?\. | 20\d{6} ) $     # 02/03, 2.3., 20260302
        | \b \d\d? (?: [:h][0-5]\d | [ ]?[ap]m\b )           # 9:30, 9am
        | \d (?:st|nd|rd|th)? [-. ]* {{Month}} (?![a-z])     # 2-Mar
        | \b {{Month}} [-. ]+ \d                             # March 2
        | ^ {{Weekday}} \b                                   # Tue
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DateOrTime();
}

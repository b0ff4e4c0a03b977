using System.Text.RegularExpressions;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>Dates and times come in the same order for everyone, and are no factor.</summary>
internal static partial class Dates
{
    private const string Month =
        "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sept?(?:ember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?)";

    private const string Weekday = "(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?";

    private const string Year = @"\d{4}";
    private const string DayOrMonth = @"\d\d?";
    private const string Hour = @"\d\d?";
    private const string Mark = "[-/.]";

    public static bool IsDateOrTime(string text) => DateOrTime().IsMatch(text);

    [GeneratedRegex($$"""
        ^ {{Year}} {{Mark}} {{DayOrMonth}} {{Mark}} {{DayOrMonth}} (?![\d-])  # 2026-03-02
        | ^ {{DayOrMonth}} {{Mark}} {{DayOrMonth}} {{Mark}} {{Year}} \b       # 2.3.2026
        | ^ {{DayOrMonth}} [/.] {{DayOrMonth}} [/.] \d\d \b                   # 2/3/26
        | ^ \d\d / \d\d $                                                     # 02/03
        | ^ {{DayOrMonth}} \. {{DayOrMonth}} \. $                             # 2.3.
        | ^ 20 \d{6} $                                                        # 20260302
        | \b {{Hour}} [:h] [0-5]\d                                            # 9:30
        | \b {{Hour}} [ ]? [ap]m \b                                           # 9am
        | \d (?:st|nd|rd|th)? [-. ]* {{Month}} (?![a-z])                      # 2-Mar
        | \b {{Month}} [-. ]+ \d                                              # March 2
        | ^ {{Weekday}} \b                                                    # Tue
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DateOrTime();
}

using System.Globalization;

namespace SquaresCodegen.Tool.Reading.Workbooks.Tabs;

/// <summary>A saved number, as Excel takes it.</summary>
internal static class CellNumber
{
    /// <summary>Excel keeps 15 digits, so a formula's 3.0000000000000004 is 3.</summary>
    private const string ExcelsDigits = "G15";

    private const double DaysUpToTheYear9999 = 2_958_000;
    private const double DaysFrom1900To1904 = 1462;

    /// <summary>A date is saved as a number of days, but it is no number to add up.</summary>
    public static string TextOf(double number, bool isDate, bool countsFrom1904 = false)
    {
        double days = countsFrom1904 ? number + DaysFrom1900To1904 : number;
        return isDate && days is >= 0 and < DaysUpToTheYear9999
            ? TextOf(DateTime.FromOADate(days))
            : number.ToString(ExcelsDigits, CultureInfo.InvariantCulture);
    }

    /// <summary>With any fraction of a second, or two times would be one name.</summary>
    public static string TextOf(DateTime time) => time.ToString("MM/dd/yyyy HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture);

    /// <summary>The number formats that a file need not spell out, from ECMA-376, part 1, 18.8.30.</summary>
    public static bool IsBuiltInDateFormat(int id)
    {
        bool isOfEveryLanguage = id is (>= 14 and <= 22) or (>= 45 and <= 47);
        bool isChineseJapaneseOrKorean = id is (>= 27 and <= 36) or (>= 50 and <= 58);
        bool isThai = id is >= 71 and <= 81;
        return isOfEveryLanguage || isChineseJapaneseOrKorean || isThai;
    }
}

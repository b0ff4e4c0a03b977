using System.Globalization;

namespace SquaresCodegen.Studies;

/// <summary>How a level is written in a sheet, a paragraph or a message.</summary>
internal static class LevelText
{
    /// <summary>A tuple or a record takes no culture as an argument, so the thread's own is changed for the moment.</summary>
    public static string Of(object level)
    {
        CultureInfo culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return level.ToString() ?? "";
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    /// <summary>A text that two levels have, as all do if their class has no <c>ToString</c>. Null if there is none.</summary>
    public static string? FindShared(IEnumerable<string> texts)
    {
        var seen = new HashSet<string>();
        return texts.FirstOrDefault(text => !seen.Add(text));
    }
}

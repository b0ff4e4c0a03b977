using System.Globalization;

namespace SquaresCodegen.Studies;

/// <summary>How a level is written in a sheet, a paragraph or a message.</summary>
internal static class LevelText
{
    /// <summary>
    /// A thread whose culture was once set no longer follows the program's default, even if it is set back. So that is done in a
    /// copy of the thread's context.
    /// </summary>
    public static string Of(object level)
    {
        if (ExecutionContext.Capture() is not { } copy)
        {
            return InInvariantCulture(level);
        }

        string text = "";
        ExecutionContext.Run(copy, _ => text = InInvariantCulture(level), state: null);
        return text;
    }

    /// <summary>A text that two levels have, as all do if their class has no <c>ToString</c>. Null if there is none.</summary>
    public static string? FindShared(IEnumerable<string> texts)
    {
        var seen = new HashSet<string>();
        return texts.FirstOrDefault(text => !seen.Add(text));
    }

    /// <summary>A tuple or a record takes no culture as an argument, so the thread's own is changed for the moment.</summary>
    private static string InInvariantCulture(object level)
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
}

namespace SquaresCodegen.Tool.Reading.Records;

/// <summary>A name that is written as C# prints a tuple, such as (pen, map). It names two factors, as pen+map does.</summary>
internal static class TupleName
{
    /// <summary>Null for any other text.</summary>
    public static JoinedName? Parse(string text)
    {
        if (text is not ['(', .. var inside, ')'])
        {
            return null;
        }

        string[] elements = inside.Split(',', count: 2, StringSplitOptions.TrimEntries);
        return elements is [var first, var rest] ? new JoinedName(first, rest) : null;
    }
}

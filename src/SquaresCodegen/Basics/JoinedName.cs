using System.Globalization;

namespace SquaresCodegen;

/// <summary>A cell that names a level of each of two factors, as pen+map does. It is one cell for every property.</summary>
/// <param name="First">The name before the first plus.</param>
/// <param name="Second">All that follows, which may join further factors.</param>
internal readonly record struct JoinedName(string First, string Second)
{
    public const char Joiner = '+';

    /// <summary>Null for any other text. The plus in +3 or 1e+12 joins nothing.</summary>
    public static JoinedName? Parse(string text)
    {
        int plus = text.Length > 2 ? text.IndexOf(Joiner, 1, text.Length - 2) : -1;
        bool joins = plus > 0 && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        return joins ? new JoinedName(text.Substring(0, plus), text.Substring(plus + 1)) : null;
    }

    /// <param name="quote">How a witness writes either name.</param>
    public LevelPair AsLevels(Func<string, string> quote)
    {
        Level LevelOf(string name) => new(name, () => quote(name));
        return new LevelPair(LevelOf(First), LevelOf(Second));
    }
}

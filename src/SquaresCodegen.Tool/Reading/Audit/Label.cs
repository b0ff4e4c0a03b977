using System.Globalization;
using System.Text.RegularExpressions;
using SquaresCodegen.Tool.Reading.Records;

namespace SquaresCodegen.Tool.Reading.Audit;

/// <summary>What names a row. P04 has the pattern "P#" and the number 4, C counts like a number, and Ann has neither.</summary>
internal readonly partial record struct Label(string Pattern, long? Number)
{
    private const string OfALetter = "@";

    /// <summary>As in P4, which can be nothing but an id. A bare 4 or D may start a sentence.</summary>
    public bool HasAPrefix => Pattern.Any(char.IsLetter);

    public bool HasDigits => Number is not null && Pattern != OfALetter;

    public static Label Of(Field field, Vocabulary vocabulary)
    {
        string text = vocabulary.TextOf(field).TrimEnd(':');
        if (text is [var letter] && char.IsAsciiLetter(letter))
        {
            return new Label(OfALetter, letter);
        }

        Match digits = LastNumber().Match(text);
        if (!digits.Success)
        {
            return new Label("", null);
        }

        string pattern = $"{text[..digits.Index]}#{text[(digits.Index + digits.Length)..]}";
        return new Label(pattern.ToUpperInvariant(), long.Parse(digits.ValueSpan, CultureInfo.InvariantCulture));
    }

    public Label Plus(int step) => this with { Number = Number + step };

    [GeneratedRegex("[0-9]{1,18}", RegexOptions.RightToLeft)]
    private static partial Regex LastNumber();
}
